package org.faciloc.planner;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.faciloc.internal.anywhere.ReformulationSearch;
import org.faciloc.internal.framework.run.HeadStart;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.feasibility.Probe;
import org.faciloc.internal.model.feasibility.Verdict;
import org.faciloc.internal.objective.Requests;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpUnavailableException;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.jspecify.annotations.Nullable;

/** Solves problems of every model. It holds no state, so one planner can serve many threads. */
public final class Planner {
  private final LpBackend backend;

  /** Creates a planner that solves its LPs, when it needs any, on this back end. */
  public Planner(LpBackend backend) {
    this.backend = requireNonNull(backend);
  }

  /** Solves with {@link SolveOptions#defaults}. */
  public Result solve(Problem problem) {
    return solve(problem, SolveOptions.defaults());
  }

  /**
   * Finds a plan and a lower bound. With sites {@link Problem#anywhere}, the plan is for a problem
   * that lists its {@link Problem#newSites} too, and the bound is 0.
   *
   * @throws InfeasibleProblemException if it is proved that no plan obeys the rules
   * @throws NoPlanFoundException if the solve ends with neither a plan nor that proof
   * @throws InvalidProblemException if the paper's algorithm is asked for a rule that it lacks, or
   *     an objective lacks the limit that gives it a meaning, or a demand or a capacity is too
   *     small to compute with
   */
  public Result solve(Problem problem, SolveOptions options) {
    return run(problem, null, options, true);
  }

  /**
   * Finds the best recourse and assignments for a given first stage. The lower bound is on plans
   * with that first stage. It throws what {@link #solve(Problem, SolveOptions)} throws.
   *
   * @throws InvalidProblemException if a given site does not exist, or the algorithm is the paper's
   */
  public Result evaluate(Problem problem, FirstStage given, SolveOptions options) {
    return run(problem, requireNonNull(given), options, true);
  }

  Result run(Problem problem, @Nullable FirstStage given, SolveOptions options, boolean explain) {
    return run(problem, given, options, explain, HeadStart.NONE);
  }

  Result run(
      Problem problem,
      @Nullable FirstStage given,
      SolveOptions options,
      boolean explain,
      HeadStart start) {
    if (problem.anywhere().isPresent() && given == null) {
      return ReformulationSearch.solve(problem, options, this::run);
    }
    if (problem.isPlaced()) {
      return run(problem.toBuilder().build(), given, options, explain);
    }
    Network network = given == null ? Network.of(problem) : Network.of(problem, given);
    Requests.check(network, options.algorithm());
    return Solve.run(network, options, backend, explain ? this::anyPlan : Probe.NONE, start);
  }

  private Verdict anyPlan(Network network, SolveOptions options) {
    AtomicBoolean found = new AtomicBoolean();
    SolveOptions untilFound =
        options
            .withAlgorithm(options.algorithm() == Algorithm.MIP ? Algorithm.MIP : Algorithm.EXACT)
            .withGap(1)
            .withListener(now -> found.set(Double.isFinite(now.cost())))
            .withCancellation(() -> found.get() || options.cancellation().getAsBoolean());
    try {
      Solve.run(network, untilFound, backend, Probe.NONE);
      return Verdict.FEASIBLE;
    } catch (InfeasibleProblemException e) {
      return Verdict.INFEASIBLE;
    } catch (NoPlanFoundException | LpUnavailableException e) {
      return Verdict.UNKNOWN;
    }
  }

  /**
   * The exact cost of a plan as it stands.
   *
   * @throws InfeasiblePlanException if the plan breaks a rule of its problem
   */
  public Cost cost(Plan plan) {
    return Costing.of(plan);
  }

  /**
   * The limits that a plan has reached: loosening one of them may make a cheaper plan possible.
   *
   * @throws InfeasiblePlanException if the plan breaks a rule of its problem
   */
  public List<BindingLimit> bindingLimits(Plan plan) {
    return Costing.bindingLimits(plan);
  }
}
