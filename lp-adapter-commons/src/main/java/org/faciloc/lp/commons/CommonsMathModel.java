package org.faciloc.lp.commons;

import java.util.Optional;
import org.faciloc.internal.lpcheck.Certificates;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.commons.Inequalities.Solution;

/** Solves from scratch each time, trying one way after another until an answer checks out. */
final class CommonsMathModel extends AbstractLpModel {
  /** In scaled units: a violation, or a slope, beyond this is real and not rounding. */
  private static final double CLEARLY = 1e-7;

  CommonsMathModel(LpBackend backend) {
    super(backend);
  }

  @Override
  protected LpOutcome solve(LpProgram program, LpLimit limit) {
    RunningLimit running = new RunningLimit(limit);
    StandardForm form = new StandardForm(program);
    Scaling scaling = new Scaling(form.inequalities());
    Inequalities problem = scaling.scaled();
    Optional<LpOutcome> feasible = Optional.empty();
    boolean diagnosed = false;
    for (Simplex simplex : Simplex.ATTEMPTS) {
      if (running.isHit()) {
        break;
      }
      Optional<LpOutcome> outcome =
          simplex
              .solve(problem, running)
              .flatMap(s -> check(program, form, scaling.unscale(s), running));
      if (outcome.isEmpty() && !diagnosed) {
        diagnosed = true;
        outcome = whyNoOptimum(problem, running);
      }
      if (outcome.isPresent() && outcome.get().status() != LpStatus.FEASIBLE) {
        return outcome.get();
      }
      feasible = feasible.isPresent() ? feasible : outcome;
    }
    return feasible
        .map(
            f -> LpOutcome.feasible(f.objective(), f.values(), running.stop()).withBound(f.bound()))
        .orElseGet(() -> LpOutcome.unknown(running.stop()));
  }

  private static Optional<LpOutcome> check(
      LpProgram program, StandardForm form, Solution found, RunningLimit limit) {
    double[] values = form.values(found.values());
    return Certificates.snapToFeasible(program, values)
        ? Optional.of(Certificates.judge(program, values, form.duals(found.duals()), limit))
        : Optional.empty();
  }

  /** The engine also cries infeasible or unbounded when it has only drifted, so seek a proof. */
  private static Optional<LpOutcome> whyNoOptimum(Inequalities problem, RunningLimit limit) {
    Optional<Double> violation = optimum(problem.leastViolation(), limit);
    if (violation.isEmpty()) {
      return Optional.empty();
    }
    if (violation.get() > CLEARLY) {
      return Optional.of(LpOutcome.infeasible());
    }
    return optimum(problem.steepestRay(), limit)
        .filter(slope -> slope < -CLEARLY)
        .map(slope -> LpOutcome.unbounded());
  }

  private static Optional<Double> optimum(Inequalities problem, RunningLimit limit) {
    for (Simplex simplex : Simplex.ATTEMPTS) {
      if (limit.isHit()) {
        break;
      }
      Optional<Solution> found = simplex.solve(problem, limit);
      if (found.isPresent() && problem.isSolvedBy(found.get(), CLEARLY / 10)) {
        return Optional.of(problem.costOf(found.get().values()));
      }
    }
    return Optional.empty();
  }
}
