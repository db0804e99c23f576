package org.faciloc.analysis;

import java.util.List;
import java.util.Optional;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/**
 * The best plan found for each value of a parameter.
 *
 * @param problem the problem as it was posed
 * @param parameter what was varied
 * @param points by rising value; at least one has a plan
 * @param status {@link Status#OPTIMAL} if every point is settled; else the least conclusive ending
 *     of any
 */
public record Sweep(Problem problem, Parameter parameter, List<Point> points, Status status) {
  /** Copies the list. */
  public Sweep {
    points = List.copyOf(points);
  }

  /** The points that have a plan. */
  public List<Point> planned() {
    return points.stream().filter(point -> point.result().isPresent()).toList();
  }

  /**
   * One value's answer.
   *
   * @param value of the parameter
   * @param result the best plan found, if any
   * @param lowerBound no plan does better at this value; infinite if it is proved that there is
   *     none
   * @param reason why there is no plan; empty if there is one
   */
  public record Point(double value, Optional<Result> result, double lowerBound, String reason) {
    /** Whether it is proved that no plan exists. */
    public boolean isInfeasible() {
      return lowerBound == Double.POSITIVE_INFINITY;
    }
  }
}
