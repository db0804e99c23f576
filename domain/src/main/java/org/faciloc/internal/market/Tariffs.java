package org.faciloc.internal.market;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.network.LowestRates;
import org.faciloc.internal.network.Neighbours;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.network.Rates;
import org.faciloc.internal.run.Run;
import org.faciloc.problem.PeriodCosts;

/** Makes the tariffs of a market, sharing lists wherever distances are shared. */
final class Tariffs {
  private final Network network;
  private final Run run;
  private final double[] lowestUnit;
  private final Neighbours shared;
  private final List<Tariff> made = new ArrayList<>();

  Tariffs(Network network, Run run) {
    this.network = network;
    this.run = run;
    lowestUnit = new double[network.sites];
    Arrays.setAll(lowestUnit, new LowestRates(network)::lowestUnit);
    shared = lists(network, Rates.travelPlus(network, lowestUnit), run);
  }

  /** The tariff of a layer in a stage that it serves. */
  Tariff of(int layer, int t) {
    int opened = Math.max(0, layer - 1);
    PeriodCosts general = network.periodCosts;
    if (general != null) {
      return own(network, (i, j) -> general.perUnit(i, j, opened, t), run);
    }
    if (layer > 0 && network.hasOwnDistances(opened)) {
      return own(network, (i, j) -> network.rate(opened, i, j), run);
    }
    double[] unit = layer == 0 ? network.unit : network.stageUnit[opened];
    double[] surcharge = new double[network.sites];
    Arrays.setAll(surcharge, i -> unit[i] - lowestUnit[i]);
    for (Tariff tariff : made) {
      if (Arrays.equals(tariff.surcharge, surcharge)) {
        return tariff;
      }
    }
    made.add(new Tariff(shared, surcharge));
    return made.get(made.size() - 1);
  }

  /** First-stage rates for the sites open up front, and the scenario's for the others. */
  static Tariff mixed(Market whole, int t, int[] upFront, Run run) {
    Tariff early = whole.tariff(t, 0);
    Tariff late = whole.tariff(t, 1);
    if (!early.lists.equals(late.lists)) {
      return own(whole.network, (i, j) -> (upFront[i] > 0 ? early : late).rate(i, j), run);
    }
    double[] surcharge = new double[whole.sites];
    Arrays.setAll(surcharge, i -> (upFront[i] > 0 ? early : late).surcharge[i]);
    return new Tariff(early.lists, surcharge);
  }

  private static Tariff own(Network network, Rates rates, Run run) {
    return new Tariff(lists(network, rates, run), new double[network.sites]);
  }

  private static Neighbours lists(Network network, Rates rates, Run run) {
    return new Neighbours(network.sites, network.clients, rates, run::checkpoint);
  }
}
