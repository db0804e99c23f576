package org.faciloc.internal.framework.run;

/** Unwinds a step that cannot be left half done, because the run must stop. The score stands. */
public final class StoppedException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  StoppedException() {
    super("the run must stop", null, false, false);
  }
}
