package org.faciloc.internal.staged.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.internal.framework.selection.LimitPrices;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.Holdings;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/**
 * The multipliers that follow those of the demands, and what they charge: for the counts in each
 * stage, the counts and the budget that hold once, the service level in each stage, and each site's
 * least load in each stage. The last two are per unit of demand, as the demands' own are.
 */
final class SidePrices {
  /** By stage, then site: charged if the site is open then. */
  final double[][] inStage;

  /** By site: charged if it is open up front, or in the last period. */
  final double[] once;

  /** By stage, then site: paid to it for each unit that it serves. */
  final double[][] loadBonus;

  /** By stage: the largest of those. */
  final double[] highestBonus;

  /** By stage: charged for each unit that is served from far away, or not at all. */
  final double[] farPrice;

  /** What a price that counts towards the budget is multiplied by. */
  double spendFactor = 1;

  private final StagedInstance instance;
  private final LimitPrices[] stageLimits;
  private final LimitPrices onceLimits;
  private final double[] farAllowance;
  private final int farFrom;
  private final int loadsFrom;

  /** The length of the whole array of multipliers. */
  final int size;

  SidePrices(StagedInstance instance) {
    this.instance = instance;
    Limits limits = instance.limits;
    List<Limits.Count> upper = new ArrayList<>(limits.withinScenario().counts);
    // The site selection holds the number of sites at one moment only.
    if (instance.limited() && (instance.shape == Shape.SCENARIOS || instance.closesOverTime())) {
      upper.add(new Limits.Count(IntStream.range(0, instance.sites).toArray(), limits.most, true));
    }
    stageLimits = new LimitPrices[instance.stages];
    int next = instance.demands();
    for (int t = 0; t < instance.stages; t++) {
      stageLimits[t] = new LimitPrices(upper, Double.POSITIVE_INFINITY, next);
      next = stageLimits[t].end();
    }
    onceLimits =
        new LimitPrices(
            limits.counts.stream().filter(count -> !count.upper()).toList(), limits.budget, next);
    farFrom = onceLimits.end();
    loadsFrom = farFrom + (limits.nearShare > 0 ? instance.stages : 0);
    size = loadsFrom + (limits.hasMinLoads ? instance.stages * instance.sites : 0);
    once = new double[instance.sites];
    inStage = rows(!upper.isEmpty() || limits.hasMinLoads);
    loadBonus = rows(limits.hasMinLoads);
    highestBonus = new double[instance.stages];
    farPrice = new double[instance.stages];
    farAllowance =
        IntStream.range(0, loadsFrom - farFrom).mapToDouble(instance::farAllowance).toArray();
  }

  /** Rows that stay 0 are one array. */
  private double[][] rows(boolean used) {
    double[] zeros = new double[instance.sites];
    return Stream.generate(() -> used ? zeros.clone() : zeros)
        .limit(instance.stages)
        .toArray(double[][]::new);
  }

  boolean isEmpty() {
    return size == instance.demands();
  }

  /** Works out the charges, and returns what the bound gets back for them. */
  double read(double[] multipliers, Fixings fixings) {
    if (isEmpty()) {
      return 0;
    }
    Arrays.fill(once, 0);
    double refund = onceLimits.charge(multipliers, once);
    spendFactor = 1 + onceLimits.spendPrice(multipliers);
    for (int t = 0; t < instance.stages; t++) {
      Arrays.fill(inStage[t], 0);
      refund += stageLimits[t].charge(multipliers, inStage[t]);
      if (loadsFrom > farFrom) {
        farPrice[t] = multipliers[farFrom + t];
        refund += instance.probability[t] * farPrice[t] * (farAllowance[t] - fixings.tiedFar);
      }
      highestBonus[t] = 0;
      for (int i = 0; i < instance.sites && size > loadsFrom; i++) {
        double bonus = multipliers[loadsFrom + t * instance.sites + i];
        loadBonus[t][i] = bonus;
        highestBonus[t] = Math.max(highestBonus[t], bonus);
        inStage[t][i] += instance.probability[t] * bonus * (minLoad(t, i) - fixings.reserved[i]);
      }
    }
    return refund;
  }

  private double minLoad(int t, int i) {
    return instance.minLoad(t, i) * (1 - Limits.SLACK);
  }

  /** Writes the subgradient of the limits on sites. */
  void measureSites(double[] multipliers, int[] copies, boolean[] selected, double[] violation) {
    for (int t = 0; t < instance.stages; t++) {
      int stage = t;
      stageLimits[t].measure(
          multipliers, i -> Holdings.in(instance, copies, stage, i) > 0, 0, violation);
    }
    onceLimits.measure(multipliers, i -> selected[i], Holdings.spend(instance, copies), violation);
  }

  /** Writes the subgradient of the rules on service in a stage. */
  void measureService(int t, int[] copies, double[] load, double far, double[] violation) {
    if (loadsFrom > farFrom) {
      violation[farFrom + t] =
          clipped(farPrice[t], instance.probability[t] * (far - farAllowance[t]));
    }
    for (int i = 0; i < instance.sites && size > loadsFrom; i++) {
      double lacking = Holdings.in(instance, copies, t, i) > 0 ? minLoad(t, i) - load[i] : 0;
      violation[loadsFrom + t * instance.sites + i] =
          clipped(loadBonus[t][i], instance.probability[t] * lacking);
    }
  }

  /** A multiplier that cannot fall would only shorten the steps of the others. */
  private static double clipped(double multiplier, double excess) {
    return multiplier > 0 ? excess : Math.max(0, excess);
  }

  /** The far price among multipliers that have not been read. */
  double farPrice(double[] multipliers, int t) {
    return loadsFrom > farFrom ? multipliers[farFrom + t] : 0;
  }

  /** False if the branch leaves no way to obey some count or the budget. */
  boolean arePossible(Branch branch) {
    if (isEmpty()) {
      return true;
    }
    boolean periods = instance.shape == Shape.PERIODS;
    IntFunction<IntPredicate> must = t -> i -> Holdings.in(instance, branch.least, t, i) > 0;
    IntFunction<IntPredicate> may = t -> i -> Holdings.in(instance, branch.most, t, i) > 0;
    int[] thrifty = branch.least.clone();
    for (int i = 0; i < instance.sites; i++) {
      thrifty[i] =
          instance.closing[i] == 0
              ? thrifty[i]
              : periods ? branch.most[i] : Math.max(thrifty[i], Math.min(1, branch.most[i]));
    }
    int last = instance.stages - 1;
    return onceLimits.arePossible(
            must.apply(last), may.apply(last), Holdings.spend(instance, thrifty))
        && IntStream.range(periods ? 0 : last, instance.stages)
            .allMatch(t -> stageLimits[t].arePossible(must.apply(t), may.apply(t), 0));
  }

  /** Writes how fast these multipliers move, where about so many sites are open. */
  void scale(double[] scale, double usualOpen) {
    double whole = 0;
    for (int t = 0; t < instance.stages && !isEmpty(); t++) {
      double weight = 0;
      for (int j = 0; j < instance.clients; j++) {
        weight += instance.weight(t, j);
      }
      whole += weight;
      stageLimits[t].scale(scale, weight, usualOpen, 0);
      if (loadsFrom > farFrom) {
        scale[farFrom + t] =
            weight > 0 ? 1 / (weight * Math.max(0.02, 1 - instance.limits.nearShare)) : 0;
      }
      for (int i = 0; i < instance.sites && size > loadsFrom; i++) {
        double least = instance.probability[t] * minLoad(t, i);
        scale[loadsFrom + t * instance.sites + i] =
            least > 0 ? 1 / Math.max(least, 1e-3 * weight / usualOpen) : 0;
      }
    }
    onceLimits.scale(
        scale,
        whole,
        usualOpen,
        Arrays.stream(instance.price, 0, instance.decisions()).average().orElse(0));
  }

  /** The multipliers of one stage, for the instance of its recourse. */
  double[] ofStage(double[] multipliers, int t, SidePrices recourse) {
    double[] own = new double[recourse.size];
    System.arraycopy(multipliers, t * instance.clients, own, 0, instance.clients);
    if (loadsFrom > farFrom) {
      own[recourse.farFrom] = multipliers[farFrom + t];
    }
    if (size > loadsFrom) {
      System.arraycopy(
          multipliers, loadsFrom + t * instance.sites, own, recourse.loadsFrom, instance.sites);
    }
    return own;
  }
}
