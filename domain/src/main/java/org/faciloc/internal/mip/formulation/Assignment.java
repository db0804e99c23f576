package org.faciloc.internal.mip.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.faciloc.internal.mip.formulation.ServiceVariables.Arc;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;

/** Who serves whom in one stage, read from an engine's values and cleaned of its tolerances. */
final class Assignment {
  /** A share below this is rounding noise. */
  private static final double NOISE = 1e-11;

  /** A load that misses its limit by a smaller part of it needs no mending. */
  private static final double EXACT = 1e-10;

  /** Mending moves a client's shares by at most this, well within what counts as adding up to 1. */
  private static final double NUDGE = 4e-8;

  /** By client: its site, if it is served whole. */
  final int[] siteOf;

  private final Network network;
  private final ServiceVariables flows;
  private final double[] values;
  private final double[] demand;
  private final double[] load;
  private final List<Map<Integer, Double>> parts = new ArrayList<>();

  Assignment(Network network, ServiceVariables flows, double[] values) {
    this.network = network;
    this.flows = flows;
    this.values = values;
    demand = network.demand[flows.stage];
    load = new double[network.sites];
    siteOf = new int[network.clients];
    Arrays.fill(siteOf, Plan.UNSERVED);
    boolean independent = !network.capacitated && !network.limits.constrainsService();
    for (int j = 0; j < network.clients; j++) {
      parts.add(new TreeMap<>());
      if (independent) {
        takeCheapest(j);
      } else {
        takeShares(j);
      }
    }
    for (int i = 0; i < network.sites && network.split; i++) {
      if (flows.sites.isOpen(i, values)) {
        mendOverload(i);
        mendShortfall(i);
      }
    }
  }

  /** The copies that a site's load needs. */
  int copiesNeeded(int i) {
    return network.copiesFor(i, load[i]);
  }

  /** The shares of the clients, if demand may be split. */
  List<Share> shares() {
    List<Share> shares = new ArrayList<>();
    for (int j = 0; j < network.clients && network.split; j++) {
      int client = j;
      parts.get(j).forEach((i, share) -> shares.add(new Share(flows.stage, client, i, share)));
    }
    return shares;
  }

  private void takeCheapest(int j) {
    flows.usable(j, values).stream()
        .min(Comparator.comparingDouble(arc -> arc.source().rate().applyAsDouble(j)))
        .ifPresent(arc -> setShare(j, arc.source().site(), 1));
  }

  private void takeShares(int j) {
    Map<Integer, Double> raw = new TreeMap<>();
    for (Arc arc : flows.usable(j, values)) {
      if (values[arc.variable()] > NOISE) {
        raw.merge(arc.source().site(), values[arc.variable()], Double::sum);
      }
    }
    double unserved = flows.unserved[j] == ServiceVariables.NONE ? 0 : values[flows.unserved[j]];
    double all =
        raw.values().stream().mapToDouble(Double::doubleValue).sum()
            + (unserved > NOISE ? unserved : 0);
    raw.forEach((i, share) -> setShare(j, i, Math.min(1, share / all)));
  }

  private void setShare(int j, int i, double share) {
    load[i] += demand[j] * (share - shareOf(j, i));
    parts.get(j).put(i, share);
    siteOf[j] = share == 1 ? i : siteOf[j];
  }

  private double shareOf(int j, int i) {
    return parts.get(j).getOrDefault(i, 0.0);
  }

  private void mendOverload(int i) {
    double room = flows.sites.copies()[i].at(values) * network.capacity[i];
    if (load[i] > room + EXACT * network.capacity[i] && load[i] <= room * (1 + NUDGE)) {
      double kept = room / load[i];
      for (int j = 0; j < network.clients; j++) {
        if (shareOf(j, i) > 0) {
          setShare(j, i, shareOf(j, i) * kept);
        }
      }
    }
  }

  private void mendShortfall(int i) {
    double least = network.limits.minLoad[i];
    for (int j = 0; j < network.clients && load[i] < least * (1 - EXACT); j++) {
      double more = (least - load[i]) / demand[j];
      if (more <= NUDGE
          && shareOf(j, i) + more <= 1
          && flows.usable(j, values).stream().anyMatch(arc -> arc.source().site() == i)) {
        setShare(j, i, shareOf(j, i) + Math.max(more, Double.MIN_NORMAL));
      }
    }
  }
}
