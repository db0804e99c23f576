package org.faciloc.internal.framework.volume;

import org.faciloc.internal.framework.run.Workers;

/** A Lagrangian relaxation: any multipliers within its limits give a valid lower bound. */
public interface Relaxation {
  /**
   * Solves the relaxed problem.
   *
   * @param multipliers the prices of the relaxed constraints
   * @param violation filled with a subgradient: how far the solution breaks each constraint
   * @return the bound; infinite if even the relaxed problem has no solution
   */
  double evaluate(double[] multipliers, double[] violation);

  /** Moves multipliers back within their limits. */
  void project(double[] multipliers);

  /** How far each multiplier moves for a unit of violation, relative to the others. */
  double[] scale();

  /** Where work on all the multipliers may go, if there are very many. */
  default Workers workers() {
    return Workers.SERIAL;
  }

  /** Gives the solution just found this share in the running average of solutions. */
  void blend(double share);
}
