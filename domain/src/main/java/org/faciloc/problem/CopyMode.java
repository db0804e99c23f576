package org.faciloc.problem;

/** Whether the copies of an open site may follow its load. */
public enum CopyMode {
  /** The paper's: an open site adds copies at its first-stage price whenever they are needed. */
  ELASTIC,
  /** Later copies cost the scenario's price, and none can be added after a failure. */
  COMMITTED
}
