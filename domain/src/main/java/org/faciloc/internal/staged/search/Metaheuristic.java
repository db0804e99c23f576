package org.faciloc.internal.staged.search;

import java.util.Optional;
import org.faciloc.internal.staged.instance.Solution;

/** A search that gets past local optima, and can be carried on in stints. */
public interface Metaheuristic {
  /**
   * Walks on for about this much work.
   *
   * @param incumbent the best plan known, if any, to which the walk may return
   * @return the best plan met, if it beats the incumbent
   */
  Optional<Solution> advance(long work, Optional<Solution> incumbent);
}
