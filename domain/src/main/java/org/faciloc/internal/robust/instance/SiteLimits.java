package org.faciloc.internal.robust.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.selection.SiteTally;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Limits;

/**
 * What a set of open sites must obey, whoever they serve: the counts, the budget, and room for all
 * demand without a penalty when the α roomiest have failed. Immutable.
 */
public final class SiteLimits {
  public final Limits limits;

  /** By site: how much more of the budget it takes open than closed. */
  public final double[] spend;

  /** What is spent if nothing is open. */
  public final double closingSpend;

  /** About what one site takes of the budget. */
  public final double usualSpend;

  private final int failures;
  private final double firmDemand;
  private final double[] room;

  /** The roomiest first; empty if room cannot run short. */
  private final int[] byRoom;

  SiteLimits(Network network, Limits limits) {
    this.limits = limits;
    failures = network.failures;
    spend = new double[network.sites];
    Arrays.setAll(
        spend, i -> network.priceOfCopies(i, network.leastCopies(i)) - network.closing[i]);
    closingSpend = Arrays.stream(network.closing).sum();
    usualSpend = Arrays.stream(spend).map(Math::abs).average().orElse(0);
    firmDemand =
        IntStream.range(0, network.clients)
            .filter(j -> network.penalty[j] == Double.POSITIVE_INFINITY)
            .mapToDouble(j -> network.demand[0][j])
            .sum();
    room = new double[network.sites];
    Arrays.setAll(
        room,
        i ->
            Math.min(
                firmDemand,
                network.capacity[i] * limits.maxCopies[i] * (1 + 2 * Network.LOAD_SLACK)));
    boolean mayRunShort = Arrays.stream(room).anyMatch(units -> units < firmDemand);
    byRoom = IntStream.range(0, mayRunShort ? network.sites : 0).toArray();
    KeySort.sort(Arrays.stream(room).map(units -> -units).toArray(), byRoom, byRoom.length);
  }

  /** Whether these sites obey every rule. */
  public boolean admit(BitSet open) {
    return (limits.constrainsSites()
            ? tally(open).excess() == 0
            : open.cardinality() <= limits.most)
        && haveRoom(open);
  }

  /** How these sites stand against the counts and the budget. */
  public SiteTally tally(BitSet open) {
    SiteTally tally = new SiteTally(limits, closingSpend, usualSpend);
    open.stream().forEach(i -> tally.move(i, SiteTally.NONE, spend[i]));
    return tally;
  }

  /** What these sites take of the budget, with their fewest copies. */
  public double spendOf(BitSet open) {
    return closingSpend + open.stream().mapToDouble(i -> spend[i]).sum();
  }

  /** Whether some sets of sites lack room. */
  public boolean limitRoom() {
    return byRoom.length > 0;
  }

  /** False if no choice among these sites, of at most the site limit, has room enough. */
  public boolean haveRoom(BitSet sites) {
    double surviving = 0;
    for (int k = 0, taken = 0; k < byRoom.length && taken < limits.most; k++) {
      if (sites.get(byRoom[k]) && taken++ >= failures) {
        surviving += room[byRoom[k]];
      }
    }
    return !limitRoom() || surviving >= firmDemand;
  }

  /** The most that a site can serve of the demand without a penalty. */
  double room(int i) {
    return room[i];
  }
}
