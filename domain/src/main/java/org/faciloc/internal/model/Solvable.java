package org.faciloc.internal.model;

import java.util.Arrays;
import java.util.List;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Stage;
import org.faciloc.problem.Uncertainty;

/** Refuses a problem that may be built, written and changed, but not solved as it stands. */
final class Solvable {
  private static final double MOST_COPIES = 1e9;

  private Solvable() {}

  static void requireComplete(Problem problem) {
    if (problem.anywhere().isPresent()) {
      throw new InvalidProblemException(
          "this needs a list of sites, but new sites may stand anywhere; solve first, and list the points that it finds as sites");
    }
    if (problem.risk().isPresent() && problem.uncertainty() != Uncertainty.SCENARIOS) {
      throw new InvalidProblemException(
          "risk weighs the dearest scenarios, but there are no scenarios; list or draw some, or leave the risk out");
    }
  }

  /** Kernels divide by demands, and count copies in an {@code int}. */
  static void requireWithinRange(Network network) {
    double peak = 0;
    for (int t = 0; t < network.stages; t++) {
      requireWeighable(network, t);
      peak = network.capacitated ? Math.max(peak, Arrays.stream(network.demand[t]).sum()) : 0;
    }
    for (int i = 0; i < network.sites; i++) {
      if (peak / network.capacity[i] > MOST_COPIES) {
        throw new InvalidProblemException(
            "capacity of site \"%s\" is %s, but it must be at least a billionth of the total demand, %s"
                .formatted(network.siteId(i), network.capacity[i], peak));
      }
    }
  }

  private static void requireWeighable(Network network, int t) {
    double[] demand = network.demand[t];
    for (int j = 0; j < demand.length; j++) {
      if (demand[j] > 0 && demand[j] < Network.SMALLEST_DEMAND) {
        List<Stage> stages = network.problem.stages();
        String where = stages.isEmpty() ? "" : " in \"" + stages.get(t).id() + '"';
        throw new InvalidProblemException(
            "demand of client \"%s\"%s is %s, but it must be 0 or at least 1e-100"
                .formatted(network.clientId(j), where, demand[j]));
      }
    }
  }
}
