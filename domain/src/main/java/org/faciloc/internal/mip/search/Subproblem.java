package org.faciloc.internal.mip.search;

import org.faciloc.internal.mip.program.Program;
import org.jspecify.annotations.Nullable;

/** A part of the search: its parent's, with one variable held to a range. */
record Subproblem(@Nullable Subproblem parent, int variable, double least, double most) {
  static final Subproblem ROOT = new Subproblem(null, -1, 0, 0);

  Subproblem with(int held, double from, double to) {
    return new Subproblem(this, held, from, to);
  }

  /** The ranges in the program as it now stands. */
  Box box(Program program) {
    Box box = new Box(program);
    for (Subproblem node = this; node.parent != null; node = node.parent) {
      box.restrict(node.variable, node.least, node.most);
    }
    return box;
  }
}
