package org.faciloc.analysis;

import java.util.List;
import java.util.Optional;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/**
 * The price of resilience: a plan for each number of failures.
 *
 * @param points one for each number of failures, from 0 up to the problem's
 * @param status {@link Status#OPTIMAL} if every solve was exact; else what cut one short
 */
public record Frontier(List<Point> points, Status status) {
  /** Copies the list. */
  public Frontier {
    points = List.copyOf(points);
  }

  /** The plan for the problem as it was posed: the last point's. */
  public Result mostResilient() {
    return points.get(points.size() - 1).result();
  }

  /**
   * The best plan found for one number of failures.
   *
   * @param result the plan, costed in the worst case of that many failures
   * @param underAllFailures its first stage, costed under the problem's full number of failures;
   *     empty if it cannot survive them, or time ran out
   */
  public record Point(Result result, Optional<Result> underAllFailures) {
    /** How many failures the plan is made for. */
    public int failures() {
      return result.plan().problem().failures();
    }

    /** The plan's whole cost when nothing fails. */
    public double normalCost() {
      return result.cost().upFront() + result.cost().stages().get(0).total();
    }
  }
}
