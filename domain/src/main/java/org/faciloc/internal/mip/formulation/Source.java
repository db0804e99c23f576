package org.faciloc.internal.mip.formulation;

import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;

/**
 * A way in which a site can serve. A site whose rates depend on when it opened has several.
 *
 * @param kind what its variables are called
 * @param site who serves
 * @param available at least 1 if the site can serve in this way, else 0
 * @param rate by client, the cost of a unit; infinite if that is not allowed
 * @param distance by client
 */
record Source(
    String kind, int site, Sum available, IntToDoubleFunction rate, IntToDoubleFunction distance) {
  /** A site at the first stage's distances and unit cost. */
  static Source upFront(Network network, int i, Sum available) {
    return new Source("serve", i, available, j -> network.rate(i, j), j -> network.distance(i, j));
  }

  /** A site at the distances and unit cost of the stage in which it opened. */
  static Source openedIn(Network network, int t, int i, String kind, Sum available) {
    return new Source(
        kind, i, available, j -> network.rate(t, i, j), j -> network.distance(t, i, j));
  }
}
