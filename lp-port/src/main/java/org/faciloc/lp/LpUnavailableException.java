package org.faciloc.lp;

/** Thrown when a back end is unknown or cannot run on this machine. The message is for users. */
public final class LpUnavailableException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Creates the exception with a message that names the back end and the cause. */
  public LpUnavailableException(String message) {
    super(message);
  }

  /** Creates the exception with the failure behind it. */
  public LpUnavailableException(String message, Throwable cause) {
    super(message, cause);
  }
}
