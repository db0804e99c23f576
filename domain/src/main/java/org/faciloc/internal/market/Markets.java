package org.faciloc.internal.market;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.internal.market.Market.Shape;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.run.Run;

/** Makes markets: of a whole problem, and of one scenario once the first stage is decided. */
public final class Markets {
  /**
   * The least probability. A scenario with none must still be served, so its demands need a weight.
   */
  private static final double NEGLIGIBLE = 1e-60;

  private Markets() {}

  /** The market of a problem without failures. */
  public static Market of(Network network, Run run) {
    Shape shape =
        switch (network.uncertainty) {
          case NONE, FAILURES -> Shape.SINGLE;
          case SCENARIOS -> Shape.SCENARIOS;
          case PERIODS -> Shape.PERIODS;
        };
    Tariffs source = new Tariffs(network, run);
    int[][] serving = new int[network.stages][];
    Tariff[][] tariffs = new Tariff[network.stages][];
    for (int stage = 0; stage < network.stages; stage++) {
      int t = stage;
      serving[t] = servingLayers(shape, t);
      tariffs[t] = Arrays.stream(serving[t]).mapToObj(l -> source.of(l, t)).toArray(Tariff[]::new);
    }
    double[] probability =
        Arrays.stream(network.weight).map(p -> Math.max(p, NEGLIGIBLE)).toArray();
    Market market = new Market(network, shape, network.demand, probability, serving, tariffs);
    double[] load =
        Arrays.stream(network.demand).mapToDouble(d -> Arrays.stream(d).sum()).toArray();
    fillUpFront(market, Arrays.stream(load).max().orElse(0));
    for (int t = 0; t < market.stages && shape != Shape.SINGLE; t++) {
      fillStage(market, t, load[t]);
    }
    return market;
  }

  private static int[] servingLayers(Shape shape, int t) {
    return switch (shape) {
      case SINGLE -> new int[] {0};
      case SCENARIOS -> new int[] {0, 1 + t};
      case PERIODS -> IntStream.rangeClosed(0, 1 + t).toArray();
    };
  }

  private static void fillUpFront(Market market, double peakLoad) {
    Network network = market.network;
    for (int i = 0; i < market.sites; i++) {
      market.price[i] = network.opening[i];
      market.free[i] = network.existing[i] ? 1 : 0;
      if (market.shape == Shape.PERIODS) {
        market.least[i] = market.free[i];
        market.most[i] = market.free[i];
        continue;
      }
      market.least[i] = Math.max(network.givenCopies[i], network.mustOpen[i] ? 1 : 0);
      boolean scenarios = market.shape == Shape.SCENARIOS;
      // An elastic copy bought early costs the same as a top-up, which may not be needed.
      int useful = scenarios && !network.committed ? 1 : network.copiesFor(i, peakLoad);
      boolean settled = !network.mayOpen(i) || (scenarios && network.givenCopies[i] > 0);
      market.most[i] = settled ? market.least[i] : Math.max(market.least[i], useful);
    }
  }

  private static void fillStage(Market market, int t, double load) {
    Network network = market.network;
    boolean periods = market.shape == Shape.PERIODS;
    for (int i = 0; i < market.sites; i++) {
      int f = (1 + t) * market.sites + i;
      market.price[f] = market.probability[t] * network.stageOpening[t][i];
      boolean elastic = !periods && !network.committed;
      market.topUp[f] = elastic ? market.probability[t] * network.opening[i] : market.price[f];
      market.most[f] = periods ? 1 : network.copiesFor(i, load);
      if (periods && t == 0 && network.firstStageGiven && !network.existing[i]) {
        market.least[f] = network.mustOpen[i] ? 1 : 0;
        market.most[f] = market.least[f];
      }
    }
  }

  /**
   * A stand-in for searches that ignore capacities. A load needs its share of copies and, on
   * average, half a copy more; so each unit pays its share, and opening pays the half.
   */
  public static Market linear(Market whole) {
    double[] capacity = whole.network.capacity;
    Tariff[][] tariffs = new Tariff[whole.stages][];
    for (int t = 0; t < whole.stages; t++) {
      tariffs[t] = new Tariff[whole.serving[t].length];
      for (int k = 0; k < tariffs[t].length; k++) {
        Tariff plain = whole.tariff(t, k);
        double[] price = k == 0 ? whole.network.opening : whole.network.stageOpening[t];
        double[] surcharge = new double[whole.sites];
        Arrays.setAll(surcharge, i -> plain.surcharge[i] + price[i] / capacity[i]);
        tariffs[t][k] = new Tariff(plain.lists, surcharge);
      }
    }
    Market market =
        new Market(
            whole.network, whole.shape, whole.amount, whole.probability, whole.serving, tariffs);
    for (int f = 0; f < whole.facilities; f++) {
      boolean limited = capacity[f % whole.sites] < Double.POSITIVE_INFINITY;
      market.price[f] = limited ? whole.price[f] / 2 : whole.price[f];
      market.least[f] = whole.least[f];
      market.most[f] = whole.most[f];
    }
    return market;
  }

  /**
   * What is left to decide in one scenario, given the copies bought up front, which are free here.
   * Its costs are not weighted by the scenario's probability.
   */
  public static Market recourse(Market whole, int t, int[] upFront, Run run) {
    Tariff tariff = Tariffs.mixed(whole, t, upFront, run);
    Market market =
        new Market(
            whole.network,
            Shape.SINGLE,
            new double[][] {whole.amount[t]},
            new double[] {1},
            new int[][] {{0}},
            new Tariff[][] {{tariff}});
    for (int i = 0; i < whole.sites; i++) {
      int f = (1 + t) * whole.sites + i;
      market.price[i] = (upFront[i] > 0 ? whole.topUp[f] : whole.price[f]) / whole.probability[t];
      market.free[i] = upFront[i];
      market.least[i] = upFront[i];
      market.most[i] = Math.max(upFront[i], whole.most[f]);
    }
    return market;
  }
}
