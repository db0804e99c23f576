package org.faciloc.internal.paper.primaldual;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Run;

/**
 * Turns any duals into a valid bound: their weighted sum, less whatever they overpay the
 * facilities. So duals need no trust, wherever they come from.
 */
final class DualBound {
  /** So many connections are checked even after the deadline; later points then count as 0. */
  private static final long GRACE_STEPS = 20_000_000;

  private static final double ROUNDING = 1e-12;

  private final DynamicProblem problem;
  private final Run run;

  DualBound(DynamicProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
  }

  /** The bound that these duals prove, each per unit of its point's weight. */
  double of(double[] duals) {
    double[] unpaid = problem.price.clone();
    double total = 0;
    long steps = 0;
    for (int p = 0; p < problem.points; p++) {
      if (p % 64 == 0 && steps > GRACE_STEPS && run.mustStop()) {
        break;
      }
      double weight = problem.weight[p];
      double dual = Math.min(duals[p], problem.penalty(p));
      if (weight > 0 && dual > 0) {
        total += weight * dual;
        steps += problem.forEachFacility(p, dual, (f, cost) -> unpaid[f] -= weight * (dual - cost));
      }
    }
    double overpaid = -Arrays.stream(unpaid).filter(rest -> rest < 0).sum();
    double bound = total - overpaid - ROUNDING * (total + overpaid);
    return bound > 0 ? bound : 0;
  }
}
