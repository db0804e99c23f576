package org.faciloc.internal.mip.formulation;

import java.util.function.Consumer;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Size;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Reassignment;

/**
 * Writes the textbook model of a problem. Each method takes a watcher, which sees the program grow
 * and may throw to end that.
 */
public final class Formulations {
  /** An estimate looks at about this many pairs of a site and a client. */
  private static final double SAMPLE = 300_000;

  private Formulations() {}

  /**
   * Refuses a problem that has no model here.
   *
   * @throws InvalidProblemException with the reason
   */
  public static void requireOffered(Network network) {
    if (network.objective == Objective.FARTHEST) {
      throw new InvalidProblemException(
          "the objective farthest is a search over distances, not one model; write the objective sites with a maxDistance instead");
    }
    if (network.failures > 0
        && network.capacitated
        && network.problem.reassignment() == Reassignment.RANKED) {
      throw new InvalidProblemException(
          "with failures and capacities the MIP moves clients whose own site survives, which rankings cannot say; set reassignment to free (--reassignment free), or use the algorithm auto");
    }
  }

  /** The model whose bounds hold for every plan, however clients are reassigned after a failure. */
  public static Formulation of(Network network, Consumer<Size> watcher) {
    requireOffered(network);
    ModelBuilder draft = new ModelBuilder(network, watcher);
    return switch (network.uncertainty) {
      case NONE -> new CertainDemand(draft);
      case SCENARIOS -> new TwoStages(draft);
      case PERIODS -> new Periods(draft);
      case FAILURES -> new FailureSets(draft, false);
      case FAILURE_PROBABILITIES ->
          throw new InvalidProblemException(
              "the expected cost is not linear in the open sites, so there is no MIP for failure probabilities");
    };
  }

  /** The model with failures in which clients follow rankings, as they do in a plan. */
  public static Formulation ranked(Network network, Consumer<Size> watcher) {
    requireOffered(network);
    return new FailureSets(new ModelBuilder(network, watcher), true);
  }

  /** The program with nothing left to generate, whose optimum is the cost of the best plan. */
  public static Program whole(Network network, Consumer<Size> watcher) {
    Formulation model =
        network.failures > 0 && network.problem.reassignment() == Reassignment.RANKED
            ? ranked(network, watcher)
            : of(network, watcher);
    if (model instanceof FailureSets failures) {
      failures.listAll();
    }
    return model.program();
  }

  /**
   * The size of the services alone, from a sample of the clients.
   *
   * @param everyFailure whether all failure sets count, or only the normal day
   */
  public static Size estimate(Network network, boolean everyFailure) {
    long demands = (long) network.stages * network.clients;
    long step = (long) Math.max(1, (double) demands * network.sites / SAMPLE);
    PeriodCosts general = network.periodCosts;
    double pairs = 0;
    for (long k = 0; k < demands; k += step) {
      // Off the beat, so that no pattern in the list of clients decides the estimate.
      long place = Math.min(demands - 1, k + Math.floorMod((k * 0x9E3779B97F4A7C15L) >> 20, step));
      int t = (int) (place / network.clients);
      int j = (int) (place % network.clients);
      for (int i = 0; i < network.sites && network.demand[t][j] > 0; i++) {
        double rate = general == null ? network.rate(i, j) : general.perUnit(i, j, 0, t);
        boolean usable = network.stages > 1 || network.mayOpen(i);
        pairs += usable && ServiceVariables.isOfUse(network, j, rate) ? step : 0;
      }
    }
    double sets = 1;
    for (int k = 0; k < network.failures && everyFailure; k++) {
      sets *= (network.sites - k) / (k + 1.0);
    }
    long count = (long) Math.min(1e18, pairs * sets);
    return new Size(count, count, 3 * count);
  }
}
