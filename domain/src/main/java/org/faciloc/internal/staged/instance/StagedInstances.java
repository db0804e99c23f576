package org.faciloc.internal.staged.instance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.jspecify.annotations.Nullable;

/** Makes instances: of a whole problem, and of one scenario once the first stage is decided. */
public final class StagedInstances {
  /**
   * The least probability. A scenario with none must still be served, so its demands need a weight.
   */
  static final double NEGLIGIBLE = 1e-60;

  private StagedInstances() {}

  /** The instance of a problem without failures. */
  public static StagedInstance of(Network network, Run run) {
    Shape shape =
        switch (network.uncertainty) {
          case NONE, FAILURES, FAILURE_PROBABILITIES -> Shape.SINGLE;
          case SCENARIOS -> Shape.SCENARIOS;
          case PERIODS -> Shape.PERIODS;
        };
    SharedServiceCosts source = new SharedServiceCosts(network, run);
    int[][] serving = new int[network.stages][];
    ServiceCosts[][] serviceCosts = new ServiceCosts[network.stages][];
    for (int stage = 0; stage < network.stages; stage++) {
      int t = stage;
      serving[t] = servingLayers(shape, t);
      serviceCosts[t] =
          Arrays.stream(serving[t]).mapToObj(l -> source.of(l, t)).toArray(ServiceCosts[]::new);
    }
    return filled(network, shape, network.weight, serving, serviceCosts, null);
  }

  /**
   * A whole problem's instance with other weights on its scenarios.
   *
   * @param risk what plans are costed by, which must never be below their cost at these weights;
   *     null for that cost
   */
  public static StagedInstance reweighted(
      StagedInstance whole, double[] weights, @Nullable RiskMeasure risk) {
    ServiceCosts[][] serviceCosts = new ServiceCosts[whole.stages][];
    Arrays.setAll(serviceCosts, t -> new ServiceCosts[] {whole.costs(t, 0), whole.costs(t, 1)});
    return filled(whole.network, whole.shape, weights, whole.serving, serviceCosts, risk);
  }

  private static StagedInstance filled(
      Network network,
      Shape shape,
      double[] weights,
      int[][] serving,
      ServiceCosts[][] serviceCosts,
      @Nullable RiskMeasure risk) {
    double[] probability = Arrays.stream(weights).map(p -> Math.max(p, NEGLIGIBLE)).toArray();
    StagedInstance instance =
        new StagedInstance(
            network, network.limits, shape, network.demand, probability, serving, serviceCosts);
    instance.risk = risk;
    double[] load =
        Arrays.stream(network.demand).mapToDouble(d -> Arrays.stream(d).sum()).toArray();
    double peak = Arrays.stream(load).max().orElse(0);
    fillUpFront(instance, peak);
    for (int t = 0; t < instance.stages; t++) {
      if (shape == Shape.SCENARIOS) {
        fillScenario(instance, t, load[t]);
      } else if (shape == Shape.PERIODS) {
        fillPeriod(instance, t, peak);
      }
    }
    return instance;
  }

  private static int[] servingLayers(Shape shape, int t) {
    return switch (shape) {
      case SINGLE -> new int[] {0};
      case SCENARIOS -> new int[] {0, 1 + t};
      case PERIODS -> IntStream.rangeClosed(0, 1 + t).toArray();
    };
  }

  private static void fillUpFront(StagedInstance instance, double peakLoad) {
    Network network = instance.network;
    for (int i = 0; i < instance.sites; i++) {
      instance.price[i] = network.opening[i];
      instance.running[i] = network.running[i];
      instance.closing[i] = network.closing[i];
      instance.free[i] = network.existing[i] ? 1 : 0;
      if (instance.shape == Shape.PERIODS) {
        boolean keptFirst = network.mustOpen[i] && network.existing[i];
        instance.least[i] = keptFirst ? 1 : 0;
        instance.most[i] =
            network.mayClose(i) && network.mayOpen(i) ? instance.stages : instance.least[i];
        continue;
      }
      instance.least[i] = Math.max(network.givenCopies[i], network.mustOpen[i] ? 1 : 0);
      boolean scenarios = instance.shape == Shape.SCENARIOS;
      // An elastic copy bought early costs the same as a top-up, which may not be needed.
      int useful = scenarios && !network.committed ? 1 : network.copiesFor(i, peakLoad);
      useful = instance.isConstrained() ? Math.max(1, useful) : useful;
      boolean settled = !network.mayOpen(i) || (scenarios && network.givenCopies[i] > 0);
      int most = settled ? instance.least[i] : Math.max(instance.least[i], useful);
      instance.most[i] = Math.min(most, network.limits.maxCopies[i]);
    }
  }

  private static void fillScenario(StagedInstance instance, int t, double load) {
    Network network = instance.network;
    for (int i = 0, f = (1 + t) * instance.sites; i < instance.sites; i++, f++) {
      instance.price[f] = instance.probability[t] * network.stageOpening[t][i];
      instance.topUp[f] =
          network.committed ? instance.price[f] : instance.probability[t] * network.opening[i];
      instance.running[f] = instance.probability[t] * network.running[i];
      instance.most[f] =
          network.isDown(t, i)
              ? 0
              : Math.min(network.copiesFor(i, load), network.limits.maxCopies[i]);
    }
  }

  private static void fillPeriod(StagedInstance instance, int t, double peakLoad) {
    Network network = instance.network;
    for (int i = 0, f = (1 + t) * instance.sites; i < instance.sites; i++, f++) {
      instance.price[f] = network.stageOpening[t][i];
      instance.topUp[f] = instance.price[f];
      boolean addsUp = network.capacity[i] < Double.POSITIVE_INFINITY;
      int room = addsUp ? network.limits.maxCopies[i] - instance.free[i] : 1;
      instance.most[f] = Math.min(room, Math.max(1, network.copiesFor(i, peakLoad)));
      if (t == 0 && network.firstStageGiven && (addsUp || !network.existing[i])) {
        int held = addsUp ? network.givenCopies[i] : 0;
        instance.least[f] = network.mustOpen[i] ? Math.max(1, held) - instance.free[i] : 0;
        instance.most[f] =
            network.mustOpen[i] ? Math.min(room, Math.max(instance.least[f], instance.most[f])) : 0;
      }
    }
  }

  /**
   * A stand-in for searches that ignore capacities. A load needs its share of copies and, on
   * average, half a copy more; so each unit pays its share, and opening pays the half.
   */
  public static StagedInstance linear(StagedInstance whole) {
    double[] capacity = whole.network.capacity;
    ServiceCosts[][] serviceCosts = new ServiceCosts[whole.stages][];
    for (int t = 0; t < whole.stages; t++) {
      serviceCosts[t] = new ServiceCosts[whole.serving[t].length];
      for (int k = 0; k < serviceCosts[t].length; k++) {
        ServiceCosts plain = whole.costs(t, k);
        double[] price = k == 0 ? whole.network.opening : whole.network.stageOpening[t];
        double[] surcharge = new double[whole.sites];
        Arrays.setAll(surcharge, i -> plain.surcharge[i] + price[i] / capacity[i]);
        serviceCosts[t][k] = new ServiceCosts(plain.lists, surcharge, plain.distances);
      }
    }
    StagedInstance instance = whole.withServiceCosts(serviceCosts);
    instance.risk = null;
    Arrays.fill(instance.topUp, 0);
    for (int f = 0; f < whole.facilities; f++) {
      instance.price[f] /= capacity[f % whole.sites] < Double.POSITIVE_INFINITY ? 2 : 1;
    }
    return instance;
  }

  /**
   * What is left to decide in one stage, given the decisions of the tree, whose copies are free
   * here. Its costs are not weighted by a scenario's probability. Sites that are down can have no
   * copy in it.
   */
  public static StagedInstance recourse(StagedInstance whole, int t, int[] decided, Run run) {
    boolean period = whole.shape == Shape.PERIODS;
    ServiceCosts costs =
        period
            ? SharedServiceCosts.cheapest(whole, t, decided)
            : SharedServiceCosts.mixed(whole, t, decided, run);
    Limits limits =
        period
            ? whole.limits.onService()
            : whole.limits.withinScenario(i -> decided[i] > 0 && whole.network.isDown(t, i));
    StagedInstance instance =
        new StagedInstance(
            whole.network,
            limits,
            Shape.SINGLE,
            new double[][] {whole.amount[t]},
            new double[] {1},
            new int[][] {{0}},
            new ServiceCosts[][] {{costs}});
    for (int i = 0; i < whole.sites; i++) {
      if (whole.network.isDown(t, i)) {
        continue;
      }
      int f = (1 + t) * whole.sites + i;
      int held = period ? Holdings.in(whole, decided, t, i) : decided[i];
      boolean settled = period || (held == 0 && whole.network.existing[i]);
      instance.price[i] = (held > 0 ? whole.topUp[f] : whole.price[f]) / whole.probability[t];
      instance.running[i] = held > 0 ? 0 : whole.network.running[i];
      instance.free[i] = held;
      instance.least[i] = held;
      instance.most[i] = settled ? held : Math.max(held, whole.most[f]);
    }
    return instance;
  }
}
