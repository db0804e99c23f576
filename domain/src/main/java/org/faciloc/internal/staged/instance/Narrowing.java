package org.faciloc.internal.staged.instance;

import java.util.HashMap;
import java.util.Map;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Neighbours;

/**
 * An instance with only some of its sites in the lists, so that a scan skips the rest. Its plans
 * are plans of the whole, at the same cost. Its bounds hold for nothing but itself.
 */
public final class Narrowing {
  private Narrowing() {}

  /** The instance in which only the kept sites, which include all that must open, can serve. */
  public static StagedInstance of(StagedInstance whole, boolean[] kept, Run run) {
    Map<Neighbours, Neighbours> lists = new HashMap<>();
    Map<ServiceCosts, ServiceCosts> narrowed = new HashMap<>();
    ServiceCosts[][] serviceCosts = new ServiceCosts[whole.stages][];
    for (int t = 0; t < whole.stages; t++) {
      serviceCosts[t] = new ServiceCosts[whole.serving[t].length];
      for (int k = 0; k < serviceCosts[t].length; k++) {
        Neighbours shorter =
            lists.computeIfAbsent(
                whole.costs(t, k).lists,
                all ->
                    new Neighbours(
                        whole.sites,
                        whole.clients,
                        (i, j) -> kept[i] ? all.rate(i, j) : Double.POSITIVE_INFINITY,
                        run::checkpoint));
        serviceCosts[t][k] =
            narrowed.computeIfAbsent(
                whole.costs(t, k),
                costs -> new ServiceCosts(shorter, costs.surcharge, costs.distances));
      }
    }
    StagedInstance instance = whole.withServiceCosts(serviceCosts);
    for (int f = 0; f < whole.facilities; f++) {
      instance.most[f] = kept[f % whole.sites] ? whole.most[f] : 0;
    }
    return instance;
  }
}
