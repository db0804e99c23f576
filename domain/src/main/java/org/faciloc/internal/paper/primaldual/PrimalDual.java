package org.faciloc.internal.paper.primaldual;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.paper.guarantee.Ending;

/**
 * The 1.86 algorithm for DFL, behind Theorem 1: dual ascent on scaled prices, an independent set of
 * the facilities paid for, and greedy augmentation at the true prices.
 *
 * <p>With metric costs the independent set has 3δF + C at most 3 times the weighted duals, and by
 * Charikar and Guha's analysis augmentation then ends within max(1 + ln 3δ, 1 + 2/(3δ)) = 1.853 of
 * the optimum. It takes O(e log e) time for the e connections that the duals reach, and one pass
 * over the clients for each facility that is paid for or opened.
 */
public final class PrimalDual {
  /** The factor, for metric costs. */
  public static final double FACTOR = 1.86;

  /** δ, which balances the two terms of the factor. */
  static final double SCALING = 0.782;

  /** A feasible schedule, the duals by stage and then client, and the bound that they prove. */
  public record Outcome(Schedule schedule, double[] duals, double bound, Ending ending) {}

  private PrimalDual() {}

  /** Runs the algorithm. */
  public static Outcome solve(DynamicProblem problem, Run run) {
    problem.costs.neighbours().sortAll(run);
    DualAscent ascent = new DualAscent(problem, SCALING);
    boolean complete = ascent.ascend(run);
    Schedule schedule = independentSet(problem, ascent, run);
    complete =
        complete && !run.mustStop() && new GreedyAugmentation(problem, schedule).augment(run);
    double bound = new DualBound(problem, run).of(ascent.duals());
    double[] byStage = new double[problem.points];
    Arrays.setAll(
        byStage, q -> ascent.duals()[q % problem.clients * problem.stages + q / problem.clients]);
    return new Outcome(schedule, byStage, bound, complete ? Ending.COMPLETE : Ending.STOPPED);
  }

  /**
   * The schedule before augmentation. In a hurry, points stay with the facility that they reached.
   */
  static Schedule independentSet(DynamicProblem problem, DualAscent ascent, Run run) {
    Schedule schedule = new Schedule(problem);
    for (int f : ascent.independentFacilities(run)) {
      if (!run.mustStop()) {
        problem.forEachPoint(f, Double.POSITIVE_INFINITY, (p, cost) -> schedule.offer(p, f, cost));
      }
    }
    if (run.mustStop()) {
      for (int p = 0; p < problem.points; p++) {
        if (ascent.witness(p) != Schedule.NONE) {
          schedule.offer(p, ascent.witness(p), problem.cost(ascent.witness(p), p));
        }
      }
    }
    schedule.serveTheRest(run);
    return schedule;
  }
}
