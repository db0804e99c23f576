package org.faciloc.lp;

/** What a back end may offer beyond solving a continuous LP. */
public enum LpCapability {
  /** Optimal outcomes of continuous models carry a dual value for each row. */
  DUALS,
  /** Models may have integer variables. */
  INTEGERS,
  /** Solving again after a small change is much cheaper than the first solve. */
  WARM_START
}
