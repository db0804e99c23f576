package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.faciloc.internal.robust.instance.SiteLimits;

/** What the covering rows, the regions and the rules on sites decide in a node. */
public final class Propagation {
  private Propagation() {}

  /** The fixings with those sites decided; empty if it breaks a rule. */
  public static Optional<Fixings> applied(RelaxationSetup setup, Fixings given) {
    BitSet needed = new BitSet();
    BitSet barred = new BitSet();
    List<int[]> rows = new ArrayList<>(Arrays.asList(setup.rows));
    for (RegionCount region : given.regions()) {
      int room = setup.instance.failures - region.countIn(given.open());
      if (!region.canFail()) {
        rows.add(region.sites());
      } else if (room < 0) {
        return Optional.empty();
      } else if (room == 0) {
        Arrays.stream(region.sites()).filter(given.undecided()::get).forEach(barred::set);
      }
    }
    for (int[] row : rows) {
      int[] left = Arrays.stream(row).filter(i -> !given.isClosed(i)).toArray();
      if (left.length <= setup.instance.failures) {
        return Optional.empty();
      }
      if (left.length == setup.instance.failures + 1) {
        Arrays.stream(left).forEach(needed::set);
      }
    }
    if (needed.intersects(barred)) {
      return Optional.empty();
    }
    Fixings fixings = given.deciding(needed, barred);
    SiteLimits rules = setup.instance.rules;
    int open = fixings.open().cardinality();
    int limit = rules.limits.most;
    if (open == limit) {
      fixings = fixings.deciding(new BitSet(), fixings.undecided());
    }
    return open <= limit && isPossible(setup, fixings) ? Optional.of(fixings) : Optional.empty();
  }

  private static boolean isPossible(RelaxationSetup setup, Fixings fixings) {
    SiteLimits rules = setup.instance.rules;
    BitSet widest = (BitSet) fixings.open().clone();
    widest.or(fixings.undecided());
    BitSet cheapest = (BitSet) fixings.open().clone();
    fixings.undecided().stream().filter(i -> rules.spend[i] < 0).forEach(cheapest::set);
    return widest.cardinality() >= setup.fewestSites
        && rules.haveRoom(widest)
        && setup
            .limitPrices(0)
            .arePossible(fixings.open()::get, widest::get, rules.spendOf(cheapest));
  }
}
