package org.faciloc.planner;

import java.util.Optional;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.HeadStart;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.mip.MipSolver;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.feasibility.Feasibility;
import org.faciloc.internal.model.feasibility.Probe;
import org.faciloc.internal.objective.ObjectiveSolver;
import org.faciloc.internal.paper.chain.PaperChain;
import org.faciloc.internal.paper.guarantee.Conditions;
import org.faciloc.internal.reliable.ReliableSolver;
import org.faciloc.internal.robust.RobustSolver;
import org.faciloc.internal.staged.branching.StagedSolver;
import org.faciloc.lp.LpBackend;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Objective;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;

/** One solve, from the choice of algorithm to the checked result. */
final class Solve {
  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final LpBackend backend;
  private final Probe probe;
  private final HeadStart start;

  private Solve(Network network, Run run, LpBackend backend, Probe probe, HeadStart start) {
    this.probe = probe;
    this.network = network;
    this.run = run;
    this.bounds = new Bounds(run);
    this.start = start;
    this.backend = backend;
  }

  /** If there is no plan, the probe tries changed problems to explain that. */
  static Result run(Network network, SolveOptions options, LpBackend backend, Probe probe) {
    return run(network, options, backend, probe, HeadStart.NONE);
  }

  static Result run(
      Network network, SolveOptions options, LpBackend backend, Probe probe, HeadStart start) {
    try (Run run = new Run(options)) {
      return new Solve(network, run, backend, probe, start).result();
    }
  }

  private Result result() {

    Method method = Method.of(network, run.options().algorithm());
    Feasibility.require(network, run, probe);
    Optional<Guarantee> ofPaper = runMethod(method);

    Plan plan = bounds.plan().orElseThrow(this::noPlan);
    Cost cost = Costing.of(network, plan);
    double bound = Math.min(bounds.bound(), cost.total());
    Guarantee guarantee = ofPaper.orElseGet(() -> searchGuarantee(cost.total(), bound));
    return new Result(
        plan,
        cost,
        bound,
        status(cost.total(), bound),
        guarantee,
        run.elapsed(),
        method == Method.MIP ? Algorithm.MIP : run.options().algorithm(),
        bounds.areRankingsProved());
  }

  /** Fills the bounds. Only the paper's algorithm brings a guarantee of its own. */
  private Optional<Guarantee> runMethod(Method method) {
    if (method == Method.PAPER) {
      return Optional.of(PaperChain.solve(network, run, bounds, backend));
    }

    Optional.ofNullable(start.plan())
        .ifPresent(plan -> bounds.offer(Costing.of(network, plan).total(), () -> plan));
    bounds.prove(start.bound());
    // Under the other objectives, a looser limit may still allow less travel.
    if (start.plan() != null && bounds.isProved() && network.objective == Objective.COST) {
      return Optional.empty();
    }
    if (network.objective == Objective.COST) {
      search(network, run, bounds);
    } else {
      ObjectiveSolver.solve(network, run, bounds, this::searchReduced);
    }
    return Optional.empty();
  }

  private void searchReduced(Network reduced, Run part, Bounds found) {
    if (Feasibility.isPlainlyImpossible(reduced, part)) {
      found.prove(Double.POSITIVE_INFINITY);
    } else {
      search(reduced, part, found);
    }
  }

  private void search(Network priced, Run part, Bounds found) {
    switch (Method.of(priced, part.options().algorithm())) {
      case STAGED -> StagedSolver.solve(priced, part, found);
      case ROBUST -> RobustSolver.solve(priced, part, found);
      case RELIABLE -> ReliableSolver.solve(priced, part, found);
      case MIP -> MipSolver.solve(priced, part, found, backend);
      case PAPER -> throw new IllegalStateException("the paper's algorithm is no search");
    }
  }

  /** The paper's factor holds for a searched plan too, where the bound proves it. */
  private Guarantee searchGuarantee(double cost, double bound) {
    Guarantee guarantee = Conditions.checkQuickly(network, run);
    if (guarantee instanceof Guarantee.Holds holds && cost > holds.factor() * bound) {
      return new Guarantee.None("the search ended before its bound could prove the factor");
    }
    return guarantee;
  }

  private RuntimeException noPlan() {
    if (bounds.areRankingsProved()) {
      return new InfeasibleProblemException(
          "no rankings keep every site within its capacity in every failure, but a plan exists that also moves clients whose own site survives; set reassignment to free (--reassignment free)");
    }
    if (bounds.bound() == Double.POSITIVE_INFINITY) {
      return Feasibility.provedBySearch(network, run, probe);
    }
    return Feasibility.noneFound(network, run);
  }

  private Status status(double cost, double bound) {
    if (bound >= cost * (1 - Bounds.OPTIMAL_GAP)) {
      return Status.OPTIMAL;
    }
    if (run.options().algorithm() != Algorithm.PAPER && bound >= cost * (1 - run.options().gap())) {
      return Status.GAP_REACHED;
    }
    return run.ending();
  }
}
