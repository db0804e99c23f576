package org.faciloc.internal.robust.recourse;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.selection.LimitPrices;
import org.faciloc.internal.framework.selection.SiteSelection;
import org.faciloc.internal.framework.volume.Relaxation;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.lagrangian.RegionCount;
import org.faciloc.internal.robust.lagrangian.RegionPrices;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.jspecify.annotations.Nullable;

/**
 * A Lagrangian bound with whole copies. The worst case is at least the mean over any weighted
 * failures, and that is a problem over scenarios in which "every client is served" is relaxed.
 *
 * <p>The multipliers are the weights, then the limits' and the regions' prices, then a block of
 * clients for each scenario. A block is per unit of weight, so that it stays right when the weights
 * move. The bound is then not concave, but it is valid everywhere.
 */
final class ScenarioRelaxation implements Relaxation {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double WEIGHT_SCALE = 1.5;
  private static final double LIMIT_SCALE = 0.3;

  /** A scenario's block moves as if it had at least this weight. */
  private static final double LEAST_STAKE = 0.1;

  /** A multiplier moves in proportion to its size, and by this share to the usual size. */
  private static final double USUAL_SHARE = 0.1;

  // By site: the running averages of being open, and of the copies bought.
  final double[] openShare;
  final double[] meanCopies;

  private final RobustInstance plain;
  private final RelaxationSetup setup;
  private final Scenarios start;
  private final int count;
  private final LimitPrices limits;
  private final RegionPrices regions;
  private final SiteSelection selection;
  private final int[] possible;
  private final @Nullable ScenarioSite[] sites;

  /** By scenario and client: its multiplier for a unit of demand. */
  private final double[][] offer;

  /** By scenario: room for the site at hand. */
  private final Offers[] offers;

  /** By client: how many sites of its list have it in their catchment, and the rate of the next. */
  private final int[] reached;

  private final double[] nextRate;
  private final Near[] lists;
  private final double[] stake;
  private final double[] charged;
  private final double[] credited;
  private final boolean[] isSolved;
  private double value;
  private long work;

  ScenarioRelaxation(
      RobustInstance plain,
      RelaxationSetup setup,
      CopyRange range,
      List<RegionCount> decided,
      Scenarios start) {
    this.plain = plain;
    this.setup = setup;
    this.start = start;
    count = start.list.size();
    limits = setup.limitPrices(count);
    regions = new RegionPrices(decided, plain.failures, limits.end());
    selection = new SiteSelection(plain.sites, setup.fewestSites, plain.rules.limits.most);
    possible = IntStream.range(0, plain.sites).filter(i -> range.high[i] > 0).toArray();
    sites = new ScenarioSite[plain.sites];
    offer = new double[count][plain.clients];
    offers = new Offers[count];
    Arrays.setAll(offers, a -> new Offers());
    reached = new int[plain.clients];
    nextRate = new double[plain.clients];
    Arrays.fill(nextRate, -NEVER);
    Arrays.fill(selection.open, NEVER);
    Arrays.setAll(selection.closed, i -> range.low[i] > 0 ? NEVER : plain.closing[i]);
    double usualDemand = Arrays.stream(plain.demand).map(d -> d / plain.totalDemand * d).sum();
    for (int i : possible) {
      sites[i] = new ScenarioSite(plain, i, range, start.list, usualDemand);
    }
    lists = new Near[plain.clients];
    Arrays.setAll(lists, c -> plain.near(c, plain.sites, plain.penalty[c]));
    stake = start.list.stream().mapToDouble(one -> Math.max(LEAST_STAKE, one.weight())).toArray();
    charged = new double[plain.sites];
    credited = new double[plain.sites];
    isSolved = new boolean[plain.sites];
    openShare = new double[plain.sites];
    meanCopies = new double[plain.sites];
  }

  private ScenarioSite site(int i) {
    return requireNonNull(sites[i]);
  }

  private int block(int a) {
    return regions.end() + a * plain.clients;
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    double spendPrice = limits.spendPrice(multipliers);
    Arrays.setAll(charged, i -> spendPrice * plain.rules.spend[i]);
    value = spendPrice * plain.rules.closingSpend - limits.charge(multipliers, charged);
    Arrays.fill(credited, 0);
    value += regions.credit(multipliers, credited);
    for (int a = 0; a < count; a++) {
      violation[a] = offer(a, multipliers);
      value += multipliers[a] * violation[a];
    }
    for (int i : possible) {
      double price = plain.price[i] + charged[i] - credited[i];
      selection.open[i] =
          selection.closed[i] < NEVER ? price + site(i).estimate(offer, multipliers) : -NEVER;
      isSolved[i] = selection.open[i] < selection.closed[i];
      if (isSolved[i]) {
        selection.open[i] = price + site(i).solve(offer, multipliers, spendPrice, offers);
      }
    }
    value += selection.solve();
    for (int i : possible) {
      if (selection.selected[i] && !isSolved[i]) {
        site(i).solve(offer, multipliers, spendPrice, offers);
      }
    }
    measure(multipliers, violation);
    return value;
  }

  /** Notes the clients' offers in a scenario; returns all that they offer. */
  private double offer(int a, double[] multipliers) {
    double[] offered = offer[a];
    double total = 0;
    for (int c = 0, at = block(a); c < plain.clients; c++, at++) {
      total += multipliers[at];
      offered[c] = multipliers[at] / plain.demand[c];
      if (offered[c] > nextRate[c]) {
        reach(c, offered[c]);
      }
    }
    work += 6L * plain.clients;
    return total;
  }

  /** Adds a client to the catchments of the sites whose rate is below a limit. */
  private void reach(int c, double limit) {
    Near near = lists[c];
    int k = reached[c];
    for (; k < near.site.length && near.rate[k] < limit; k++) {
      ScenarioSite site = sites[near.site[k]];
      if (site != null) {
        site.catchment.add(c, near.rate[k], plain.demand[c]);
      }
    }
    reached[c] = k;
    nextRate[c] = near.rate[k];
  }

  private void measure(double[] multipliers, double[] violation) {
    Arrays.fill(violation, block(0), block(count), 1);
    double spend = plain.rules.closingSpend;
    for (int i : possible) {
      for (int a = 0; a < count && selection.selected[i]; a++) {
        violation[a] += site(i).balance[a];
        site(i).serve(a, offer[a], violation, block(a));
      }
      int extra = site(i).bought() - plain.network.leastCopies(i);
      spend += selection.selected[i] ? plain.rules.spend[i] + extra * plain.network.opening[i] : 0;
    }
    limits.measure(multipliers, i -> selection.selected[i], spend, violation);
    regions.measure(multipliers, i -> selection.selected[i] ? 1 : 0, violation);
    double mean =
        IntStream.range(0, count)
            .filter(a -> multipliers[a] > 0)
            .mapToDouble(a -> violation[a])
            .average()
            .orElse(0);
    for (int a = 0; a < count; a++) {
      violation[a] = multipliers[a] > 0 ? violation[a] - mean : Math.max(0, violation[a] - mean);
      for (int c = 0, at = block(a); c < plain.clients; c++, at++) {
        boolean held = violation[at] > 0 && multipliers[at] >= plain.demand[c] * plain.penalty[c];
        violation[at] = held ? 0 : stake[a] * violation[at];
      }
    }
  }

  @Override
  public void project(double[] multipliers) {
    projectWeights(multipliers);
    for (int at = count; at < block(0); at++) {
      multipliers[at] = Math.max(0, multipliers[at]);
    }
    for (int a = 0; a < count; a++) {
      for (int c = 0, at = block(a); c < plain.clients; c++, at++) {
        double most = plain.demand[c] * plain.penalty[c];
        multipliers[at] = multipliers[at] < 0 ? 0 : multipliers[at] > most ? most : multipliers[at];
      }
    }
  }

  /** To the nearest that are 0 or more and add up to 1. */
  private void projectWeights(double[] multipliers) {
    double[] sorted = Arrays.copyOf(multipliers, count);
    Arrays.sort(sorted);
    double sum = 0;
    double cut = -NEVER;
    for (int k = 1; k <= count; k++) {
      sum += sorted[count - k];
      cut = Math.max(cut, (sum - 1) / k);
    }
    double total = 0;
    for (int a = 0; a < count; a++) {
      multipliers[a] = Math.max(0, multipliers[a] - cut);
      total += multipliers[a];
    }
    // After a huge step, rounding leaves them far from 1, and the bound would not hold.
    for (int a = 0; a < count; a++) {
      multipliers[a] = total > 0 ? multipliers[a] / total : 1.0 / count;
    }
  }

  @Override
  public double[] scale() {
    double[] scale = new double[block(count)];
    Arrays.fill(scale, 0, count, WEIGHT_SCALE / setup.typicalShare);
    Arrays.fill(scale, limits.end(), regions.end(), LIMIT_SCALE * setup.typicalShare);
    limits.scale(
        scale,
        LIMIT_SCALE * setup.typicalShare * setup.usualOpen,
        setup.usualOpen,
        plain.rules.usualSpend);
    double rate = setup.typicalShare * setup.usualOpen / plain.totalDemand;
    for (int a = 0; a < count; a++) {
      double[] own = start.list.get(a).multipliers();
      for (int c = 0; c < plain.clients; c++) {
        scale[block(a) + c] =
            (USUAL_SHARE * plain.demand[c] * rate + (1 - USUAL_SHARE) * own[c]) / stake[a];
      }
    }
    return scale;
  }

  @Override
  public void blend(double share) {
    for (int i : possible) {
      openShare[i] += share * ((selection.selected[i] ? 1 : 0) - openShare[i]);
      meanCopies[i] += share * ((selection.selected[i] ? site(i).bought() : 0) - meanCopies[i]);
    }
  }

  /** The bound at the multipliers last evaluated, were an undecided site open or closed. */
  double boundIf(int i, boolean opened) {
    return value
        - selection.value(i)
        + (opened ? selection.open : selection.closed)[i]
        + selection.changeInOthers(i, opened);
  }

  /** What a site earns at the multipliers last evaluated, where it earns most. */
  double earnings(int i) {
    return -Arrays.stream(site(i).balance).min().orElse(0);
  }

  /** The multipliers to start from. */
  double[] unpack() {
    double[] multipliers = new double[block(count)];
    System.arraycopy(start.prices, 0, multipliers, count, start.prices.length);
    for (int a = 0; a < count; a++) {
      multipliers[a] = start.list.get(a).weight();
      System.arraycopy(start.list.get(a).multipliers(), 0, multipliers, block(a), plain.clients);
    }
    return multipliers;
  }

  Scenarios pack(double[] multipliers) {
    List<Scenarios.Weighted> list =
        IntStream.range(0, count)
            .mapToObj(
                a ->
                    new Scenarios.Weighted(
                        start.list.get(a).failed(),
                        multipliers[a],
                        Arrays.copyOfRange(multipliers, block(a), block(a + 1))))
            .toList();
    return new Scenarios(list, Arrays.copyOfRange(multipliers, count, block(0)), openShare);
  }

  long work() {
    return work + Arrays.stream(possible).mapToLong(i -> site(i).work()).sum();
  }
}
