package org.faciloc.problem;

/** Whether distances are made whole numbers before anything is done with them. */
public enum DistanceRounding {
  /** They stay as they are. */
  NONE,
  /** Down. */
  DOWN,
  /** To the nearest, and a half up. */
  NEAREST;

  /** A distance, rounded. */
  public double apply(double distance) {
    return this == NONE ? distance : Math.floor(this == DOWN ? distance : distance + 0.5);
  }
}
