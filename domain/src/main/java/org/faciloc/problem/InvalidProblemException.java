package org.faciloc.problem;

/** A problem, or a request about one, breaks a rule. The message names the value and the rule. */
public final class InvalidProblemException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message meant for the user. */
  public InvalidProblemException(String message) {
    super(message);
  }
}
