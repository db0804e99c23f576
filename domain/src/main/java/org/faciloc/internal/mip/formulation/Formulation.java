package org.faciloc.internal.mip.formulation;

import org.faciloc.internal.mip.program.Program;
import org.faciloc.plan.Plan;

/** A problem as a program, with the way back from its values to a plan. */
public interface Formulation {
  /** The program as it stands. */
  Program program();

  /** The plan that some values stand for, whole where they must be. It is yet to be costed. */
  Plan plan(double[] values);

  /**
   * Adds a part of the model that was left out, and that the values of a plan overlook. Returns
   * false if there is none.
   */
  default boolean extend(double[] values) {
    return false;
  }
}
