package org.faciloc.internal.robust.branching;

import org.faciloc.internal.robust.instance.SiteChoice;

/** Takes the choices of sites that a tree comes upon, on the searching thread. */
@FunctionalInterface
public interface Findings {
  /** A choice met on the way, feasible or not. */
  void met(SiteChoice choice);

  /** A leaf, which obeys the rules and costs at least the bound. It may come more than once. */
  default void reached(SiteChoice leaf, double bound) {
    met(leaf);
  }
}
