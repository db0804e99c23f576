package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.analysis.Sweep;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.internal.objective.Requests;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.AnyProblems;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.junit.jupiter.api.Test;

/**
 * An analysis hands plans and bounds from one solve to another. They must stay true under any mix
 * of rules, wherever it is stopped. {@code -Dfaciloc.mixes=N} tries more.
 */
class AnyMixAnalysesTest {
  private static final int MIXES = Integer.getInteger("faciloc.mixes", 60);
  private static final Analyst ANALYST = new Analyst(new Planner(new OrToolsBackend()));

  private final List<String> faults = new ArrayList<>();
  private int answered;
  private int seed;

  @Test
  void holdTheTruthWhereverTheyAreStopped() {
    for (seed = 0; seed < MIXES; seed++) {
      Problem problem = AnyProblems.tiny(seed);
      sweep(problem);
      if (new Referee(problem, null).hasPlan()) {
        evaluate(problem);
        if (problem.uncertainty() == Uncertainty.SCENARIOS) {
          attempt("compare", false, options -> compare(problem, options));
        } else if (problem.failures() > 0) {
          attempt("frontier", false, options -> frontier(problem, options));
        }
      }
    }
    assertThat(faults).isEmpty();
    assertThat(answered).isGreaterThan(MIXES * 3 / 4);
  }

  private void sweep(Problem problem) {
    SplittableRandom random = new SplittableRandom(seed);
    Network net = Network.of(problem);
    Parameter parameter =
        problem.risk().isPresent() && random.nextBoolean()
            ? Parameter.RISK_WEIGHT
            : problem.failures() > 0 && random.nextBoolean()
                ? Parameter.FAILURES
                : Parameter.values()[random.nextInt(net.periodCosts == null ? 3 : 1)];
    List<Double> values = new ArrayList<>();
    for (int k = 0; k < 3; k++) {
      int i = random.nextInt(net.sites);
      values.add(
          switch (parameter) {
            case MAX_SITES -> k + 1.0;
            case BUDGET -> k * net.opening[i];
            case MAX_DISTANCE -> Math.min(1e30, net.distance(i, random.nextInt(net.clients)));
            case FAILURES -> (double) Math.min(k, problem.failures());
            case RISK_WEIGHT -> k / 2.0;
          });
    }
    if (parameter == Parameter.BUDGET && needsManyCopies(net)) {
      return;
    }
    boolean noPlan =
        values.stream().noneMatch(v -> new Referee(parameter.set(problem, v), null).hasPlan());
    attempt(
        "sweep of " + parameter,
        noPlan,
        options -> {
          for (Sweep.Point point : ANALYST.sweep(problem, parameter, values, options).points()) {
            Referee referee = new Referee(parameter.set(problem, point.value()), null);
            point.result().ifPresent(result -> check("a point", referee, result));
            expect(referee.allowsBound(point.lowerBound()), "a false bound at " + point.value());
          }
        });
  }

  /** Under a budget, brute force counts them one by one. */
  private static boolean needsManyCopies(Network net) {
    return net.problem.sites().stream()
        .mapToDouble(Site::capacity)
        .anyMatch(capacity -> Arrays.stream(net.demand[0]).sum() > 20 * capacity);
  }

  private void evaluate(Problem problem) {
    FirstStage given = ExtremeProblems.firstStage(problem, seed);
    Referee kept = new Referee(problem, given);
    attempt(
        "evaluate",
        !kept.hasPlan(),
        options -> {
          Evaluation evaluation = ANALYST.evaluate(problem, given, options);
          check("the given sites", kept, evaluation.given());
          check(
              "the best",
              new Referee(Requests.withLimitOf(given, problem), null),
              evaluation.best());
        });
  }

  private void compare(Problem problem, SolveOptions options) {
    ScenarioComparison comparison = ANALYST.compareScenarios(problem, options);
    check("the stochastic plan", new Referee(problem, null), comparison.stochasticPlan());
    double[] known = new double[problem.scenarios().size()];
    for (int t = 0; t < known.length; t++) {
      Scenario certain = problem.scenarios().get(t).withProbability(1);
      known[t] =
          BruteForce.optimum(problem.toBuilder().scenarios(List.of(certain)).withoutRisk().build());
    }
    double foresight = RiskMeasure.of(Network.of(problem)).of(known);
    Interval stated = comparison.waitAndSee();
    expect(
        stated.low() <= foresight * (1 + 1e-5) && foresight <= stated.high() * (1 + 1e-5),
        "foresight costs " + foresight + ", outside " + stated);
  }

  private void frontier(Problem problem, SolveOptions options) {
    for (Frontier.Point point : ANALYST.frontier(problem, options).points()) {
      Problem level = problem.toBuilder().failures(point.failures()).build();
      check(point.failures() + " failures", new Referee(level, null), point.result());
    }
  }

  private void attempt(String name, boolean noPlan, Consumer<SolveOptions> analysis) {
    SplittableRandom random = new SplittableRandom(31L * seed + name.hashCode());
    Status cause = random.nextBoolean() ? Status.INTERRUPTED : Status.TIME_LIMIT;
    Stop stop = new Stop(cause, (long) Math.pow(20_000, random.nextDouble()) - 1);
    int known = faults.size();
    try {
      analysis.accept(stop.applyTo(SolveOptions.defaults().withThreads(1)));
      answered++;
    } catch (InfeasibleProblemException e) {
      expect(noPlan, "falsely infeasible: " + e.getMessage());
    } catch (NoPlanFoundException e) {
      expect(noPlan || stop.hasCome(), "unsettled: " + e.getMessage());
    } catch (InvalidProblemException e) {
      expect(
          e.getMessage().matches(".*(free reassignment|a frontier).*"),
          "refused: " + e.getMessage());
    } catch (RuntimeException e) {
      expect(false, "crashed: " + e + " at " + e.getStackTrace()[0]);
    }
    faults.subList(known, faults.size()).replaceAll(f -> "seed " + seed + ", " + name + ": " + f);
  }

  private void check(String what, Referee referee, Result result) {
    referee.faultsOf(result).forEach(fault -> faults.add(what + ": " + fault));
  }

  private void expect(boolean holds, String fault) {
    if (!holds) {
      faults.add(fault);
    }
  }
}
