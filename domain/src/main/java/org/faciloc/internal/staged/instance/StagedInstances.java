package org.faciloc.internal.staged.instance;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/** Makes instances: of a whole problem, and of one scenario once the first stage is decided. */
public final class StagedInstances {
  /**
   * The least probability. A scenario with none must still be served, so its demands need a weight.
   */
  private static final double NEGLIGIBLE = 1e-60;

  private StagedInstances() {}

  /** The instance of a problem without failures. */
  public static StagedInstance of(Network network, Run run) {
    Shape shape =
        switch (network.uncertainty) {
          case NONE, FAILURES -> Shape.SINGLE;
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
    double[] probability =
        Arrays.stream(network.weight).map(p -> Math.max(p, NEGLIGIBLE)).toArray();
    StagedInstance instance =
        new StagedInstance(network, shape, network.demand, probability, serving, serviceCosts);
    double[] load =
        Arrays.stream(network.demand).mapToDouble(d -> Arrays.stream(d).sum()).toArray();
    fillUpFront(instance, Arrays.stream(load).max().orElse(0));
    for (int t = 0; t < instance.stages && shape != Shape.SINGLE; t++) {
      fillStage(instance, t, load[t]);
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
      instance.free[i] = network.existing[i] ? 1 : 0;
      if (instance.shape == Shape.PERIODS) {
        instance.least[i] = instance.free[i];
        instance.most[i] = instance.free[i];
        continue;
      }
      instance.least[i] = Math.max(network.givenCopies[i], network.mustOpen[i] ? 1 : 0);
      boolean scenarios = instance.shape == Shape.SCENARIOS;
      // An elastic copy bought early costs the same as a top-up, which may not be needed.
      int useful = scenarios && !network.committed ? 1 : network.copiesFor(i, peakLoad);
      boolean settled = !network.mayOpen(i) || (scenarios && network.givenCopies[i] > 0);
      instance.most[i] = settled ? instance.least[i] : Math.max(instance.least[i], useful);
    }
  }

  private static void fillStage(StagedInstance instance, int t, double load) {
    Network network = instance.network;
    boolean periods = instance.shape == Shape.PERIODS;
    for (int i = 0; i < instance.sites; i++) {
      int f = (1 + t) * instance.sites + i;
      instance.price[f] = instance.probability[t] * network.stageOpening[t][i];
      boolean elastic = !periods && !network.committed;
      instance.topUp[f] =
          elastic ? instance.probability[t] * network.opening[i] : instance.price[f];
      instance.most[f] = periods ? 1 : network.copiesFor(i, load);
      if (periods && t == 0 && network.firstStageGiven && !network.existing[i]) {
        instance.least[f] = network.mustOpen[i] ? 1 : 0;
        instance.most[f] = instance.least[f];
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
        serviceCosts[t][k] = new ServiceCosts(plain.lists, surcharge);
      }
    }
    StagedInstance instance =
        new StagedInstance(
            whole.network,
            whole.shape,
            whole.amount,
            whole.probability,
            whole.serving,
            serviceCosts);
    for (int f = 0; f < whole.facilities; f++) {
      boolean limited = capacity[f % whole.sites] < Double.POSITIVE_INFINITY;
      instance.price[f] = limited ? whole.price[f] / 2 : whole.price[f];
      instance.least[f] = whole.least[f];
      instance.most[f] = whole.most[f];
    }
    return instance;
  }

  /**
   * What is left to decide in one scenario, given the copies bought up front, which are free here.
   * Its costs are not weighted by the scenario's probability.
   */
  public static StagedInstance recourse(StagedInstance whole, int t, int[] upFront, Run run) {
    ServiceCosts costs = SharedServiceCosts.mixed(whole, t, upFront, run);
    StagedInstance instance =
        new StagedInstance(
            whole.network,
            Shape.SINGLE,
            new double[][] {whole.amount[t]},
            new double[] {1},
            new int[][] {{0}},
            new ServiceCosts[][] {{costs}});
    for (int i = 0; i < whole.sites; i++) {
      int f = (1 + t) * whole.sites + i;
      instance.price[i] = (upFront[i] > 0 ? whole.topUp[f] : whole.price[f]) / whole.probability[t];
      instance.free[i] = upFront[i];
      instance.least[i] = upFront[i];
      instance.most[i] = Math.max(upFront[i], whole.most[f]);
    }
    return instance;
  }
}
