package org.faciloc.solve;

/** The solve ended before it found a plan that obeys all the rules. One may still exist. */
public final class NoPlanFoundException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Status ending;

  /** Creates the exception for a search that ended by itself, with a message meant for the user. */
  public NoPlanFoundException(String message) {
    this(message, Status.FINISHED);
  }

  private NoPlanFoundException(String message, Status ending) {
    super(message);
    this.ending = ending;
  }

  /**
   * Says how the search ended and what may help.
   *
   * @param otherAdvice what else the user may try, to follow ", or "; empty if nothing
   */
  public static NoPlanFoundException after(Status ending, String otherAdvice) {
    String cause =
        switch (ending) {
          case INTERRUPTED -> "the search was interrupted";
          case TIME_LIMIT -> "time ran out";
          case FINISHED -> "the search ended";
          case OPTIMAL, GAP_REACHED ->
              throw new IllegalArgumentException(ending + " is the status of a plan");
        };
    return new NoPlanFoundException(
        cause
            + " before a plan was found; one may still exist, so "
            + (ending == Status.FINISHED ? "try the algorithm exact or mip" : "allow more time")
            + (otherAdvice.isEmpty() ? "" : ", or " + otherAdvice),
        ending);
  }

  /** {@link Status#TIME_LIMIT}, {@link Status#INTERRUPTED}, or else {@link Status#FINISHED}. */
  public Status ending() {
    return ending;
  }
}
