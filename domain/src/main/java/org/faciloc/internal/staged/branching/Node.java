package org.faciloc.internal.staged.branching;

import org.faciloc.internal.staged.lagrangian.Branch;
import org.jspecify.annotations.Nullable;

/** A branch that waits in a tree, with what its parent has learnt. */
final class Node {
  final Branch branch;
  final double[] multipliers;

  /** The hash of the last choice of copies that was rounded on the way here. */
  final int rounded;

  /** For a fixed first stage: what is known of its scenarios, and the effort that went in. */
  final @Nullable Recourse recourse;

  final long effort;

  Node(Branch branch, double[] multipliers, int rounded) {
    this(branch, multipliers, rounded, null, 0);
  }

  private Node(
      Branch branch, double[] multipliers, int rounded, @Nullable Recourse recourse, long effort) {
    this.branch = branch;
    this.multipliers = multipliers;
    this.rounded = rounded;
    this.recourse = recourse;
    this.effort = effort;
  }

  Node with(Recourse known, long spent) {
    return new Node(branch, multipliers, rounded, known, spent);
  }
}
