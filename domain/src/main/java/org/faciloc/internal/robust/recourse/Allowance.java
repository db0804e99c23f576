package org.faciloc.internal.robust.recourse;

import org.faciloc.internal.robust.worstcase.Patience;

/** The work that a depth-first search may do. It also ends when patience does. */
final class Allowance {
  private static final long WORK_BETWEEN_CHECKS = 1 << 21;

  private final long allowed;
  private final Patience patience;
  private long spent;
  private long nextCheck;
  private boolean lasts = true;

  Allowance(long allowed, Patience patience) {
    this.allowed = allowed;
    this.patience = patience;
    nextCheck = Math.min(allowed, WORK_BETWEEN_CHECKS);
  }

  void spend(long work) {
    spent += work;
    if (spent >= nextCheck) {
      nextCheck = Math.min(allowed, spent + WORK_BETWEEN_CHECKS);
      lasts &= spent < allowed && !patience.isExhausted();
    }
  }

  void end() {
    lasts = false;
  }

  boolean lasts() {
    return lasts;
  }

  long spent() {
    return spent;
  }
}
