package org.faciloc.solve;

/** It is proved that no plan obeys all the rules. The message says why, and what would mend it. */
public final class InfeasibleProblemException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message meant for the user. */
  public InfeasibleProblemException(String message) {
    super(message);
  }
}
