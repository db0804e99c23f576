package org.faciloc.internal.robust.worstcase;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Site;

/**
 * The worst that can happen to clients with given rankings, in any order, with or without
 * capacities. The rankings must be feasible: only allowed sites, and too few only with a penalty.
 */
public final class RankedService {
  private static final double NEVER_ENOUGH = Double.POSITIVE_INFINITY;

  /** With no more than this, the sites' heaviest loads take longer to find than they save. */
  private static final int FEW_FAILURES = 2;

  private final Network network;
  private final int[][] rankings;
  private final Patience patience;
  private final RankingTree tree;
  private final WorstFailure search;
  private final double[] rates;
  private final Map<Integer, Failure> heaviest = new HashMap<>();
  private int[] open = new int[0];
  private int[][] rankedBy = new int[0][];

  /** Takes each client's ranking, and does not copy it. */
  public RankedService(Network network, int[][] rankings, Patience patience) {
    this.network = network;
    this.rankings = rankings;
    this.patience = patience;
    tree = new RankingTree(network.sites);
    search = new WorstFailure(network.sites, network.failures);
    rates = new double[network.failures + 2];
  }

  /** From now on, passes over these failures of the sites that have copies. */
  public void exempt(Set<BitSet> failures, int[] copies) {
    search.exempt(failures);
    open =
        failures.isEmpty()
            ? new int[0]
            : IntStream.range(0, copies.length).filter(i -> copies[i] > 0).toArray();
    heaviest.clear();
  }

  /** The failure with the highest cost of service, penalties and elastic copies beyond these. */
  public Failure dearest(int[] copies) {
    boolean elastic = network.capacitated && !network.committed;
    int[] mostCopies = copies.clone();
    for (int i = 0; i < network.sites && elastic; i++) {
      if (copies[i] > 0) {
        double peak = network.failures > FEW_FAILURES ? heaviest(i).cost() : Double.MAX_VALUE;
        if (peak == Double.POSITIVE_INFINITY) {
          return Failure.UNKNOWN;
        }
        mostCopies[i] = Math.max(copies[i], network.copiesFor(i, peak));
      }
    }
    tree.clear();
    for (int j = 0; j < network.clients; j++) {
      int[] ranking = rankings[j];
      if (network.demand[0][j] > 0) {
        for (int r = 0; r < ranking.length; r++) {
          rates[r] = network.rate(ranking[r], j);
        }
        boolean canRunOut = ranking.length <= network.failures;
        rates[ranking.length] = canRunOut ? network.penalty[j] : rates[network.failures];
        tree.add(ranking, rates, 0, ranking.length, network.demand[0][j]);
      }
    }
    Arrays.stream(open).forEach(tree::note);
    TopUps topUps =
        Arrays.equals(copies, mostCopies) ? null : new TopUps(network, tree, copies, mostCopies);
    return search.findNext(tree, topUps, NEVER_ENOUGH, patience);
  }

  /**
   * The failure that most overloads some site, given the copies bought up front; its cost is that
   * load.
   */
  public Optional<Failure> mostOverloading(int[] copies) {
    Failure worst = null;
    double highest = 0;
    for (int i = 0; i < network.sites; i++) {
      int most = network.committed ? copies[i] : network.limits.maxCopies[i];
      if (copies[i] > 0
          && most < Site.ANY_COPIES
          && network.copiesFor(i, heaviest(i).cost()) > most) {
        double overload = heaviest(i).cost() - most * network.capacity[i];
        worst = overload > highest ? heaviest(i) : worst;
        highest = Math.max(highest, overload);
      }
    }
    return Optional.ofNullable(worst);
  }

  /** The failure that puts the most demand on a site; its cost is that load. */
  public Failure heaviest(int i) {
    return heaviest.computeIfAbsent(i, this::findHeaviest);
  }

  private Failure findHeaviest(int i) {
    tree.clear();
    Arrays.fill(rates, 0);
    if (rankedBy.length == 0) {
      rankedBy = clientsBySite();
    }
    for (int j : rankedBy[i]) {
      int place = 0;
      while (rankings[j][place] != i) {
        place++;
      }
      rates[place] = 1;
      tree.add(rankings[j], rates, 0, place, network.demand[0][j]);
      rates[place] = 0;
    }
    Arrays.stream(open).filter(other -> other != i).forEach(tree::note);
    return search.findNext(tree, null, NEVER_ENOUGH, patience);
  }

  /** The steps taken so far. */
  public long work() {
    return search.work();
  }

  private int[][] clientsBySite() {
    int[] count = new int[network.sites];
    for (int[] ranking : rankings) {
      for (int i : ranking) {
        count[i]++;
      }
    }
    int[][] clients = Arrays.stream(count).mapToObj(int[]::new).toArray(int[][]::new);
    for (int j = rankings.length - 1; j >= 0; j--) {
      for (int i : rankings[j]) {
        clients[i][--count[i]] = j;
      }
    }
    return clients;
  }
}
