package org.faciloc.internal.model.feasibility;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.Smallest;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Uncertainty;

/** Which sites could serve which clients, if every site that may open did. */
final class Reach {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** Looking at this many pairs takes no time to speak of, so it is done even when time is up. */
  private static final long PAIRS_PER_CHECK = 2_000_000;

  private final Network network;
  private final double limit;
  private final boolean stagesDiffer;
  private long pairs;

  Reach(Network network) {
    this.network = network;
    limit = network.problem.maxDistance().orElse(Double.MAX_VALUE);
    stagesDiffer =
        network.periodCosts != null
            || IntStream.range(0, network.stages)
                .anyMatch(t -> network.hasOwnDistances(t) || network.hasOutage(t));
  }

  /** Whether the site may be open in a stage. Once closed, an existing one stays so. */
  boolean isUsable(int t, int i) {
    boolean later =
        network.uncertainty == Uncertainty.SCENARIOS
            || (network.uncertainty == Uncertainty.PERIODS && t > 0);
    return network.mayOpen(i) || (later && !network.existing[i]);
  }

  /** Whether the site is open in a stage in every plan. */
  boolean isForced(int t, int i) {
    return network.mustOpen[i]
        && !(network.uncertainty == Uncertainty.PERIODS && t > 0 && network.mayClose(i));
  }

  /** Whether the site may serve the client in a stage, from no further than a distance. */
  boolean isWithin(int t, int i, int j, double most) {
    return distance(t, i, j) <= Math.min(limit, most);
  }

  /** The fewest sites that are open in a stage, for minSites and for the clients. */
  int fewestOpen(int t) {
    boolean floorHolds = network.uncertainty != Uncertainty.PERIODS || t == network.stages - 1;
    boolean needed = IntStream.range(0, network.clients).anyMatch(j -> mustServe(t, j));
    return Math.max(floorHolds ? network.limits.fewest : 0, needed ? network.failures + 1 : 0);
  }

  boolean mustServe(int t, int j) {
    return network.penalty[j] == NEVER && network.demand[t][j] > 0;
  }

  /** The clients that have demand and no penalty. */
  IntStream dependentClients() {
    return IntStream.range(0, network.clients)
        .filter(j -> network.penalty[j] == NEVER && firstStage(j) < network.stages);
  }

  /** The dependent clients with too few sites in range, as far as the run has time to look. */
  List<Integer> strandedClients(Run run) {
    List<Integer> stranded = new ArrayList<>();
    for (int j : dependentClients().toArray()) {
      if (isOutOfTime(run)) {
        break;
      }
      if (isStranded(j)) {
        stranded.add(j);
      }
    }
    return stranded;
  }

  /** A loop, as a stream for every client would be felt in a large solve. */
  private boolean isStranded(int j) {
    for (int t = firstStage(j); t < network.stages; t = stageAfter(j, t)) {
      if (sitesInRange(t, j) <= network.failures) {
        return true;
      }
    }
    return false;
  }

  /**
   * The first stage with an outage that leaves a client no site, if every stage without one leaves
   * it some.
   */
  OptionalInt outageStranding(int j) {
    int[] stranding = stagesOf(j).filter(t -> sitesInRange(t, j) == 0).toArray();
    return Arrays.stream(stranding).allMatch(network::hasOutage)
        ? Arrays.stream(stranding).findFirst()
        : OptionalInt.empty();
  }

  boolean isOutOfTime(Run run) {
    return pairs > PAIRS_PER_CHECK && run.mustStop();
  }

  /** The lowest distance limit that leaves a client enough sites; infinite if none does. */
  double distanceNeeded(int j) {
    return stagesOf(j).mapToDouble(t -> distanceNeeded(t, j)).max().orElse(0);
  }

  private double distanceNeeded(int t, int j) {
    Smallest nearest = new Smallest(network.failures + 1);
    for (int i = 0; i < network.sites; i++) {
      nearest.offer(i, distance(t, i, j));
    }
    return nearest.sort() > network.failures ? nearest.keys()[network.failures] : NEVER;
  }

  private IntStream stagesOf(int j) {
    return IntStream.iterate(firstStage(j), t -> t < network.stages, t -> stageAfter(j, t));
  }

  private int firstStage(int j) {
    return nextWithDemand(j, 0);
  }

  /** Where all stages have the same distances, the first with demand stands for the rest. */
  private int stageAfter(int j, int t) {
    return stagesDiffer ? nextWithDemand(j, t + 1) : network.stages;
  }

  /** The first stage from this one on in which a client has demand; past the last if none. */
  private int nextWithDemand(int j, int from) {
    int t = from;
    while (t < network.stages && network.demand[t][j] == 0) {
      t++;
    }
    return t;
  }

  /** Counts no further than is needed. */
  int sitesInRange(int t, int j) {
    int found = 0;
    for (int i = 0; i < network.sites && found <= network.failures; i++) {
      found += distance(t, i, j) <= limit ? 1 : 0;
    }
    return found;
  }

  /** The shortest distance over all the ways in which the site may be open in a stage. */
  private double distance(int t, int i, int j) {
    pairs++;
    if (network.isDown(t, i)) {
      return NEVER;
    }
    PeriodCosts general = network.periodCosts;
    if (general != null) {
      IntStream openings = IntStream.rangeClosed(network.mayOpen(i) ? 0 : 1, t);
      return openings.allMatch(s -> general.perUnit(i, j, s, t) == NEVER) ? NEVER : 0;
    }

    boolean laterPeriod = network.uncertainty == Uncertainty.PERIODS && isUsable(t, i);
    double distance = network.mayOpen(i) || laterPeriod ? network.distance(i, j) : NEVER;
    if (network.uncertainty == Uncertainty.SCENARIOS
        && !network.mustOpen[i]
        && !network.existing[i]) {
      distance = Math.min(distance, network.distance(t, i, j));
    }
    return distance;
  }
}
