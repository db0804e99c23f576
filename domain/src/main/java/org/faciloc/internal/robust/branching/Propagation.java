package org.faciloc.internal.robust.branching;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.faciloc.internal.robust.instance.SiteLimits;
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.Formulation;

/** What the covering rows and the rules on sites decide in a node. */
final class Propagation {
  private Propagation() {}

  /** The fixings with those sites decided; empty if it breaks a rule. */
  static Optional<Fixings> applied(Formulation formulation, Fixings given) {
    BitSet needed = new BitSet();
    for (int[] row : formulation.rows) {
      int[] left = Arrays.stream(row).filter(i -> !given.isClosed(i)).toArray();
      if (left.length <= formulation.instance.failures) {
        return Optional.empty();
      }
      if (left.length == formulation.instance.failures + 1) {
        Arrays.stream(left).forEach(needed::set);
      }
    }
    Fixings fixings = given.deciding(needed, new BitSet());
    SiteLimits rules = formulation.instance.rules;
    int open = fixings.open().cardinality();
    int limit = rules.limits.most;
    if (open == limit) {
      fixings = fixings.deciding(new BitSet(), fixings.undecided());
    }
    return open <= limit && isPossible(formulation, fixings)
        ? Optional.of(fixings)
        : Optional.empty();
  }

  private static boolean isPossible(Formulation formulation, Fixings fixings) {
    SiteLimits rules = formulation.instance.rules;
    BitSet widest = (BitSet) fixings.open().clone();
    widest.or(fixings.undecided());
    BitSet cheapest = (BitSet) fixings.open().clone();
    fixings.undecided().stream().filter(i -> rules.spend[i] < 0).forEach(cheapest::set);
    return widest.cardinality() >= formulation.fewestSites
        && rules.haveRoom(widest)
        && formulation
            .limitPrices(0)
            .arePossible(fixings.open()::get, widest::get, rules.spendOf(cheapest));
  }
}
