package org.faciloc.plan;

/** A plan breaks a rule of its problem, so it has no cost. The message says which. */
public final class InfeasiblePlanException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message meant for the user. */
  public InfeasiblePlanException(String message) {
    super(message);
  }
}
