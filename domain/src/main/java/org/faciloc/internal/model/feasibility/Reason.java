package org.faciloc.internal.model.feasibility;

import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;

/**
 * Why a problem has no plan, found without a search.
 *
 * @param fact what cannot be, with its figures
 * @param advice what it takes to end that; other rules may ask for more
 */
record Reason(String fact, String advice) {
  /** The advice to let some clients go unserved: all of them, or those that are named. */
  static String leaveOut(Problem problem, String whom, String who) {
    return problem.objective() == Objective.COST
        ? "give " + whom + " a penalty, so that " + who + " may go unserved"
        : "use the objective coverage, under which " + who + " may go unserved";
  }

  static String leaveOut(Problem problem) {
    return leaveOut(
        problem, "the clients", problem.objective() == Objective.COST ? "they" : "some");
  }
}
