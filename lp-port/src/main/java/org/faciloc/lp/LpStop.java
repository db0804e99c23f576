package org.faciloc.lp;

/** The limit that ended a solve. */
public enum LpStop {
  /** No limit was hit. */
  NONE,
  /** The time budget ran out. */
  TIME,
  /** The caller cancelled. */
  CANCELLED,
  /** The model is too large for the back end. */
  SIZE
}
