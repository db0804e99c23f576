package org.faciloc.internal.staged.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.LowestRates;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.problem.PeriodCosts;

/** Makes the service costs of an instance, sharing lists wherever distances are shared. */
final class SharedServiceCosts {
  private final Network network;
  private final Run run;
  private final double[] lowestUnit;
  private final Neighbours shared;
  private final List<ServiceCosts> made = new ArrayList<>();

  SharedServiceCosts(Network network, Run run) {
    this.network = network;
    this.run = run;
    lowestUnit = new double[network.sites];
    Arrays.setAll(lowestUnit, new LowestRates(network)::lowestUnit);
    shared = lists(network, Rates.travelPlus(network, lowestUnit), run);
  }

  /** The service costs of a layer in a stage that it serves. */
  ServiceCosts of(int layer, int t) {
    int opened = Math.max(0, layer - 1);
    PeriodCosts general = network.periodCosts;
    if (general != null) {
      return own(network, (i, j) -> general.perUnit(i, j, opened, t), (i, j) -> 0, run);
    }
    if (layer > 0 && network.hasOwnDistances(opened)) {
      return own(
          network,
          (i, j) -> network.isDown(t, i) ? Double.POSITIVE_INFINITY : network.rate(opened, i, j),
          (i, j) -> network.distance(opened, i, j),
          run);
    }
    double[] unit = layer == 0 ? network.unit : network.stageUnit[opened];
    double[] surcharge = new double[network.sites];
    Arrays.setAll(
        surcharge, i -> network.isDown(t, i) ? Double.POSITIVE_INFINITY : unit[i] - lowestUnit[i]);
    for (ServiceCosts costs : made) {
      if (Arrays.equals(costs.surcharge, surcharge)) {
        return costs;
      }
    }
    made.add(new ServiceCosts(shared, surcharge, network::distance));
    return made.get(made.size() - 1);
  }

  /** First-stage rates for the sites open up front, and the scenario's for the others. */
  static ServiceCosts mixed(StagedInstance whole, int t, int[] upFront, Run run) {
    ServiceCosts early = whole.costs(t, 0);
    ServiceCosts late = whole.costs(t, 1);
    if (!early.lists.equals(late.lists)) {
      return own(
          whole.network,
          (i, j) -> (upFront[i] > 0 ? early : late).rate(i, j),
          (i, j) -> (upFront[i] > 0 ? early : late).distances.of(i, j),
          run);
    }
    double[] surcharge = new double[whole.sites];
    Arrays.setAll(surcharge, i -> (upFront[i] > 0 ? early : late).surcharge[i]);
    return new ServiceCosts(early.lists, surcharge, early.distances);
  }

  /** In a period, each site's rates at the lowest unit cost of its openings so far. */
  static ServiceCosts cheapest(StagedInstance whole, int t, int[] copies) {
    double[] surcharge = new double[whole.sites];
    Arrays.setAll(
        surcharge, i -> whole.costs(t, Holdings.servingPlace(whole, copies, t, i)).surcharge[i]);
    return new ServiceCosts(whole.costs(t, 0).lists, surcharge, whole.costs(t, 0).distances);
  }

  private static ServiceCosts own(Network network, Rates rates, Rates distances, Run run) {
    return new ServiceCosts(lists(network, rates, run), new double[network.sites], distances);
  }

  private static Neighbours lists(Network network, Rates rates, Run run) {
    return new Neighbours(network.sites, network.clients, rates, run::checkpoint);
  }
}
