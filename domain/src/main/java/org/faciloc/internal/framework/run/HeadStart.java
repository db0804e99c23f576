package org.faciloc.internal.framework.run;

import org.faciloc.plan.Plan;
import org.jspecify.annotations.Nullable;

/**
 * What a solve takes over from those of neighbouring problems.
 *
 * @param plan a feasible plan for the problem itself, if one is known
 * @param bound a valid bound on it
 */
public record HeadStart(@Nullable Plan plan, double bound) {
  /** Nothing to go by. */
  public static final HeadStart NONE = new HeadStart(null, 0);
}
