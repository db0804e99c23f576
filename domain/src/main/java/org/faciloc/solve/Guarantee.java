package org.faciloc.solve;

/** Whether the paper's approximation factor applies to a result. */
public sealed interface Guarantee {

  /**
   * The cost is at most {@code factor} times the optimum.
   *
   * @param factor the paper's factor for the model
   * @param inExpectation whether that holds only on average over the random rounding
   */
  record Holds(double factor, boolean inExpectation) implements Guarantee {}

  /**
   * No factor is claimed; the lower bound still is.
   *
   * @param reason the condition that fails, as a phrase for the user
   */
  record None(String reason) implements Guarantee {}
}
