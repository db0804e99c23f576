package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.lagrangian.Multipliers.WeightedFailure;

/**
 * Finds regions worth splitting a node on. A fractional choice dodges every failure of α sites by
 * spreading over a town's many candidates. It cannot dodge both halves of "at most α are open
 * there, and all fail" and "more are open there". The estimates here affect only the strength of a
 * split.
 */
public final class RegionSearch {
  private static final int MOST_CENTRES = 150;

  /** A site with less than this share does not end a ball. */
  private static final double SLIGHT = 0.1;

  // A ball is tried if its shares add up to α, less the first or plus the second.
  private static final double MOST_SHORT = 0.7;
  private static final double MOST_OVER = 0.8;

  /** Once a region is sure to fail, the sites around it open by about this much more. */
  private static final double DODGE = 0.18;

  private static final int MOST_REGIONS = 3;

  // A region must promise this part of one open site's cost, and this part of the best promise.
  private static final double LEAST_PROMISE = 0.5;
  private static final double LEAST_OF_BEST = 0.3;

  private record Candidate(BitSet sites, double promise) {}

  private final RobustInstance instance;
  private final ClientSubproblems clients;
  private final double[] share;
  private final double threshold;
  private final double unit;

  /** By site, and one more that is sure: how much of a client it takes if it survives. */
  private final double[] refuge;

  /** By site: the first client that it mainly serves, and by client the next such; then -1. */
  private final int[] firstServed;

  private final int[] nextServed;
  private final double[] normalCost;

  /** Looks at a fractional choice. */
  RegionSearch(
      RelaxationSetup setup, ClientSubproblems clients, double[] openShare, double threshold) {
    instance = setup.instance;
    unit = setup.typicalShare;
    this.clients = clients;
    this.threshold = threshold;
    share = Arrays.copyOf(openShare, instance.sites + 1);
    share[instance.sites] = 1;
    refuge = Arrays.stream(share).map(y -> y + DODGE).toArray();
    normalCost = new double[instance.clients];
    firstServed = new int[instance.sites + 1];
    nextServed = new int[instance.clients];
    Arrays.fill(firstServed, -1);
    for (int c = 0; c < instance.clients; c++) {
      normalCost[c] = cost(c, share);
      int k = clients.first[c];
      for (double mass = share[clients.site[k]]; mass < 0.5; mass += share[clients.site[k]]) {
        k++;
      }
      nextServed[c] = firstServed[clients.site[k]];
      firstServed[clients.site[k]] = c;
    }
  }

  /** The regions worth a split where a bound rests on a mix of whole failures alone. */
  public static List<BitSet> inDoubt(
      RelaxationSetup setup, Fixings fixings, double[] openShare, List<WeightedFailure> mix) {
    Adversary idle = new Adversary(setup.instance.sites, List.of());
    RegionSearch search =
        new RegionSearch(setup, new ClientSubproblems(setup, fixings, idle), openShare, 0);
    return search.best(
        fixings.regions(),
        mix.stream().mapToDouble(one -> one.weight * search.loss(one.sites)).sum());
  }

  /**
   * A few regions that share no site and are not settled yet, the most promising first.
   *
   * @param excess by how much the worst loss exceeds α times the threshold
   */
  List<BitSet> best(List<RegionCount> decided, double excess) {
    List<Candidate> balls = balls(excess);
    balls.sort(Comparator.comparingDouble(ball -> -ball.promise));
    List<BitSet> found = new ArrayList<>();
    double least = LEAST_PROMISE * unit;
    for (Candidate ball : balls) {
      if (found.size() < MOST_REGIONS
          && ball.promise > least
          && found.stream().noneMatch(ball.sites::intersects)
          && decided.stream().noneMatch(region -> region.settles(ball.sites))) {
        found.add(ball.sites);
        least = Math.max(least, LEAST_OF_BEST * ball.promise);
      }
    }
    return found;
  }

  /** The beginnings of some clients' lists in which about α sites are open. */
  private List<Candidate> balls(double excess) {
    List<Candidate> balls = new ArrayList<>();
    Set<BitSet> seen = new HashSet<>();
    for (int c = 0; c < instance.clients; c += 1 + instance.clients / MOST_CENTRES) {
      BitSet ball = new BitSet();
      double mass = 0;
      for (int k = clients.first[c];
          mass < instance.failures + MOST_OVER && k < clients.first[c + 1];
          k++) {
        int i = clients.site[k];
        if (share[i] > SLIGHT && mass > instance.failures - MOST_SHORT && !seen.contains(ball)) {
          BitSet sites = (BitSet) ball.clone();
          seen.add(sites);
          balls.add(new Candidate(sites, promise(sites, excess)));
        }
        mass += share[i];
        ball.set(i);
      }
    }
    return balls;
  }

  /** What one half would add to the worst loss, times what the other would add to the count. */
  private double promise(BitSet region, double excess) {
    int[] sites = region.stream().toArray();
    double missing = instance.failures + 1;
    for (int i : sites) {
      missing -= share[i];
    }
    return (loss(sites) - excess) * missing * Math.sqrt(missing);
  }

  /** What is lost if all these fail, beyond the threshold for each that is open. */
  private double loss(int[] sites) {
    double loss = 0;
    for (int i : sites) {
      loss += (instance.writeOff[i] - threshold) * share[i];
      refuge[i] = 0;
    }
    for (int i : sites) {
      for (int c = firstServed[i]; c >= 0; c = nextServed[c]) {
        loss += cost(c, refuge) - normalCost[c];
      }
    }
    for (int i : sites) {
      refuge[i] = share[i] + DODGE;
    }
    return loss;
  }

  /** What a client pays if each site in its list takes up to a part of it. */
  private double cost(int c, double[] part) {
    double left = 1;
    double cost = 0;
    int k = clients.first[c];
    for (; part[clients.site[k]] < left; k++) {
      cost += part[clients.site[k]] * clients.cost[k];
      left -= part[clients.site[k]];
    }
    return cost + left * clients.cost[k];
  }
}
