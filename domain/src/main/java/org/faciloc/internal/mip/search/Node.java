package org.faciloc.internal.mip.search;

import org.faciloc.internal.mip.program.Program;
import org.jspecify.annotations.Nullable;

/** A part of the search: its parent's, with one variable held to a range. */
record Node(@Nullable Node parent, int variable, double least, double most) {
  static final Node ROOT = new Node(null, -1, 0, 0);

  Node with(int held, double from, double to) {
    return new Node(this, held, from, to);
  }

  /** The ranges in the program as it now stands. */
  Box box(Program program) {
    Box box = new Box(program);
    for (Node node = this; node.parent != null; node = node.parent) {
      box.restrict(node.variable, node.least, node.most);
    }
    return box;
  }
}
