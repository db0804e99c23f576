package org.faciloc.planner;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;

/** Holds every answer to one tiny problem to brute force. */
final class Referee {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double ROUNDING = 1e-9;
  private static final double PROVED = 1e-6;

  /** How a solve ended. */
  enum Outcome {
    PROVED,
    GAP_LEFT,
    INFEASIBLE,
    NO_PLAN,
    STOPPED,
    REFUSED,
    CRASHED
  }

  /** An outcome, and all that was wrong with it. */
  record Ruling(Outcome outcome, List<String> faults) {}

  private final Problem problem;
  private final FirstStage given;
  private final Network network;

  /** Rankings cannot do all that a bound must allow for, so a gap may remain. */
  private final boolean rankingsBind;

  private final double optimum;
  private final double bestPlan;

  /** The first stage may be null. */
  Referee(Problem problem, FirstStage given) {
    this.problem = problem;
    this.given = given;
    network = given == null ? Network.of(problem) : Network.of(problem, given);
    rankingsBind =
        network.failures > 0
            && problem.reassignment() == Reassignment.RANKED
            && (network.capacitated || network.limits.constrainsService());
    optimum = BruteForce.optimum(network);
    bestPlan = rankingsBind && optimum < NEVER ? BruteForce.rankedOptimum(network) : optimum;
  }

  /** Whether the algorithm may call on an LP back end. */
  boolean usesBackend(Algorithm algorithm) {
    return algorithm == Algorithm.MIP
        || algorithm == Algorithm.PAPER
        || (network.failures > 0 && network.limits.constrainsService());
  }

  /** Solves until the stop comes. */
  Ruling judge(Planner planner, SolveOptions options, Stop stop) {
    List<String> faults = new ArrayList<>();
    Outcome outcome;
    try {
      Result result = planner.run(problem, given, stop.applyTo(options), false);
      faults.addAll(faultsOf(result));
      checkEnding(result, options, stop, faults);
      Outcome unproved = stop.hasCome() ? Outcome.STOPPED : Outcome.GAP_LEFT;
      outcome = result.status() == Status.OPTIMAL ? Outcome.PROVED : unproved;
    } catch (InfeasibleProblemException e) {
      expect(bestPlan == NEVER, "falsely infeasible: " + e.getMessage(), faults);
      outcome = Outcome.INFEASIBLE;
    } catch (NoPlanFoundException e) {
      boolean unseen = options.algorithm() == Algorithm.MIP && hasTermsThatDrown();
      boolean excused = stop.hasCome() || unseen || (rankingsBind && bestPlan == NEVER);
      expect(excused, "unsettled: " + e.getMessage(), faults);
      outcome = stop.hasCome() ? Outcome.STOPPED : Outcome.NO_PLAN;
    } catch (InvalidProblemException e) {
      expect(mayRefuse(options.algorithm()), "refused: " + e.getMessage(), faults);
      outcome = Outcome.REFUSED;
    } catch (RuntimeException | AssertionError e) {
      expect(false, "crashed: " + e + " at " + e.getStackTrace()[0], faults);
      outcome = Outcome.CRASHED;
    }
    return new Ruling(outcome, faults);
  }

  boolean hasPlan() {
    return bestPlan < NEVER;
  }

  boolean allowsBound(double bound) {
    return bound >= 0 && (bound <= optimum * (1 + 2 * ROUNDING) || (bound == NEVER && !hasPlan()));
  }

  /** What is untrue in a result, however its search ended. */
  List<String> faultsOf(Result result) {
    List<String> faults = new ArrayList<>();
    double cost = result.cost().total();
    double bound = result.lowerBound();
    String figures = ": bound " + bound + ", cost " + cost;
    expect(Costing.of(network, result.plan()).total() == cost, "miscosted" + figures, faults);
    expect(allowsBound(bound), "false bound" + figures, faults);
    boolean possible =
        cost >= bestPlan * (1 - ROUNDING)
            || ((network.split || network.limits.hasBudget())
                && cost >= BruteForce.lenientOptimum(network) * (1 - BruteForce.TOLERANCE));
    expect(possible, "too cheap" + figures, faults);
    if (result.status() == Status.OPTIMAL || result.rankingsProved()) {
      expect(cost <= bestPlan * (1 + PROVED), "falsely optimal" + figures, faults);
    }
    if (result.guarantee() instanceof Guarantee.Holds holds) {
      boolean ruled = network.split || !network.rules.isEmpty() || network.hasFixedCosts();
      expect(!ruled && cost <= holds.factor() * optimum, "false factor" + figures, faults);
    }
    return faults;
  }

  private void checkEnding(Result result, SolveOptions options, Stop stop, List<String> faults) {
    Algorithm algorithm = options.algorithm();
    double cost = result.cost().total();
    String figures = ": " + result.status() + ", bound " + result.lowerBound() + ", cost " + cost;
    if (result.status() == Status.INTERRUPTED || result.status() == Status.TIME_LIMIT) {
      expect(stop.hasCome() && result.status() == stop.status(), "wrong status" + figures, faults);
    } else if (result.status() == Status.GAP_REACHED) {
      expect(result.gap() <= options.gap() + ROUNDING, "gap not reached" + figures, faults);
    } else if (algorithm == Algorithm.EXACT || algorithm == Algorithm.MIP) {
      double proved = rankingsBind ? bestPlan : result.lowerBound();
      boolean excused =
          (result.algorithm() == Algorithm.MIP || network.split) && hasTermsThatDrown();
      expect(excused || cost <= proved * (1 + PROVED), "gave up" + figures, faults);
    }
  }

  /**
   * An honest gap may remain where terms lie a million times apart: an LP engine is not shown the
   * small ones, and the bound on split demand allows for the tolerance of the large ones.
   */
  private boolean hasTermsThatDrown() {
    DoubleSummaryStatistics demands = new DoubleSummaryStatistics();
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    for (int t = 0; t < network.stages && network.periodCosts == null; t++) {
      for (int i = 0; i < network.sites; i++) {
        note(network.stageOpening[t][i], costs);
        for (int j = 0; j < network.clients; j++) {
          note(network.demand[t][j], demands);
          note(network.demand[t][j] * network.rate(t, i, j), costs);
        }
      }
    }
    return demands.getMax() > 1e6 * demands.getMin() || costs.getMax() > 1e6 * costs.getMin();
  }

  private static void note(double term, DoubleSummaryStatistics terms) {
    if (term > 0 && term < NEVER) {
      terms.accept(term);
    }
  }

  private boolean mayRefuse(Algorithm algorithm) {
    boolean onlyMip = algorithm == Algorithm.MIP || network.limits.constrainsService();
    return algorithm == Algorithm.PAPER
        || (onlyMip && rankingsBind && network.capacitated)
        || (onlyMip && network.uncertainty == Uncertainty.FAILURE_PROBABILITIES);
  }

  private void expect(boolean holds, String fault, List<String> faults) {
    if (!holds) {
      faults.add(
          fault + "; the optimum is " + optimum + (rankingsBind ? ", ranked " + bestPlan : ""));
    }
  }
}
