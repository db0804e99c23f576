package org.faciloc.planner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Forecast;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.analysis.Sweep;
import org.faciloc.internal.analysis.FailureStudy;
import org.faciloc.internal.analysis.Regret;
import org.faciloc.internal.analysis.ScenarioStudy;
import org.faciloc.internal.analysis.Solver;
import org.faciloc.internal.analysis.Study;
import org.faciloc.internal.analysis.SweepStudy;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.objective.Requests;
import org.faciloc.internal.sampling.HoldOut;
import org.faciloc.internal.sampling.OutageSampler;
import org.faciloc.internal.sampling.ScenarioSampler;
import org.faciloc.internal.sampling.ScenarioSampler.Purpose;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.solve.SolveOptions;

/**
 * Answers the questions that follow a plan. It holds no state, so it can serve many threads.
 *
 * <p>An analysis is several solves, and throws what {@link Planner#solve} throws. The time limit
 * and the cancellation cover them all: stopping early widens the intervals and never falsifies
 * them. The listener hears the main solves in turn. Small problems are solved past the default gap,
 * because a difference of two costs magnifies it.
 */
public final class Analyst {
  private final Solver solver;
  private final SweepStudy.WarmSolver warmSolver;

  /** Creates an analyst whose solves this planner does. */
  public Analyst(Planner planner) {
    solver = requireNonNull(planner)::run;
    warmSolver =
        (problem, start, options, explain) -> planner.run(problem, null, options, explain, start);
  }

  /**
   * Costs a first stage with its best recourse, and finds how far that is from the optimum. Where
   * coverage or the longest trip has no limit on sites, that is the optimum with as many sites.
   */
  public Evaluation evaluate(Problem problem, FirstStage given, SolveOptions options) {
    try (Study study = new Study(solver, options)) {
      return Regret.of(study, Requests.withLimitOf(requireNonNull(given), problem), given);
    }
  }

  /** Compares planning for the scenarios with planning for their mean and with foresight. */
  public ScenarioComparison compareScenarios(Problem problem, SolveOptions options) {
    try (Study study = new Study(solver, options)) {
      return ScenarioStudy.of(study, problem);
    }
  }

  /** Finds a plan for each number of failures from 0 up to the problem's. */
  public Frontier frontier(Problem problem, SolveOptions options) {
    try (Study study = new Study(solver, options)) {
      return FailureStudy.of(study, problem);
    }
  }

  /**
   * Finds a plan and a bound for each value of a parameter. Each solve starts from what the others
   * have found. A value that has no plan is a point like any other; only if none has one is the
   * most lenient value's exception thrown.
   */
  public Sweep sweep(
      Problem problem, Parameter parameter, List<? extends Number> values, SolveOptions options) {
    return SweepStudy.of(
        warmSolver,
        problem,
        parameter,
        values.stream().mapToDouble(Number::doubleValue).toArray(),
        options);
  }

  /**
   * The problem with equally likely scenarios, drawn around its clients' demands, in place of any
   * that it has. Failure probabilities become outages in them. Of the options, only the seed and
   * the threads count.
   */
  public Problem sample(Problem problem, Forecast forecast, int count, SolveOptions options) {
    List<Scenario> drawn = draw(problem, forecast, count, Purpose.PLANNING, options);
    return OutageSampler.withScenarios(problem, drawn);
  }

  /**
   * Estimates the true expected cost of a plan's first stage from newly drawn scenarios, which are
   * independent of those that {@link #sample} draws with the same seed. The time limit starts once
   * they are drawn.
   *
   * @throws InvalidProblemException if the plan was made for outages and the forecast has none
   */
  public OutOfSample test(Plan plan, Forecast forecast, int count, SolveOptions options) {
    if (plan.problem().hasOutages() && forecast.outages().isEmpty()) {
      throw new InvalidProblemException(
          "the plan was made for outages, but the forecast has no failure probabilities to draw fresh ones from");
    }
    return test(plan, draw(plan.problem(), forecast, count, Purpose.TESTING, options), options);
  }

  /** The same from given scenarios: two or more independent, equally likely draws. */
  public OutOfSample test(Plan plan, List<Scenario> fresh, SolveOptions options) {
    try (Study study = new Study(solver, options)) {
      return HoldOut.test(study, plan, fresh);
    }
  }

  private static List<Scenario> draw(
      Problem problem, Forecast forecast, int count, Purpose purpose, SolveOptions options) {
    try (Run run = new Run(options)) {
      return new ScenarioSampler(problem, forecast).draw(count, purpose, run);
    }
  }
}
