package org.faciloc.solve;

/** The solve ended before it found a plan that obeys all the rules. One may still exist. */
public final class NoPlanFoundException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message meant for the user. */
  public NoPlanFoundException(String message) {
    super(message);
  }
}
