package org.faciloc.internal.analysis;

import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.jspecify.annotations.Nullable;

/** What the analyses need of a planner. */
@FunctionalInterface
public interface Solver {
  /**
   * Solves a problem, keeping to a first stage if one is given. To {@code explain} why there is no
   * plan takes further searches.
   */
  Result solve(Problem problem, @Nullable FirstStage given, SolveOptions options, boolean explain);
}
