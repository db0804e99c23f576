package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * A node of the tree: the choices that agree with the sites decided so far, and whose threshold
 * lies in an interval. A choice's threshold is the α-th largest of its losses from single failures.
 *
 * @param open the sites that are open; never changed
 * @param undecided the sites that may still be open or closed; never changed
 * @param regions the sets of sites whose number is decided
 * @param start where the ascent starts
 */
public record Fixings(
    BitSet open,
    BitSet undecided,
    double low,
    double high,
    List<RegionCount> regions,
    Multipliers start) {

  /** A node that has decided no region. */
  public Fixings(BitSet open, BitSet undecided, double low, double high, Multipliers start) {
    this(open, undecided, low, high, List.of(), start);
  }

  /** A part for each region as the first that can fail whole, and one in which none can. */
  public List<Fixings> splitOn(List<BitSet> inDoubt) {
    List<Fixings> parts = new ArrayList<>();
    Fixings rest = this;
    for (BitSet region : inDoubt) {
      int[] sites = region.stream().toArray();
      parts.add(rest.with(new RegionCount(sites, true)));
      rest = rest.with(new RegionCount(sites, false));
    }
    parts.add(rest);
    return parts;
  }

  private Fixings with(RegionCount region) {
    List<RegionCount> more = Stream.concat(regions.stream(), Stream.of(region)).toList();
    return new Fixings(
        open, undecided, low, high, more, region.canFail() ? start.with(region.sites()) : start);
  }

  /** Whether a site is closed for sure. */
  public boolean isClosed(int i) {
    return !open.get(i) && !undecided.get(i);
  }

  /** These with more sites decided. */
  public Fixings deciding(BitSet opened, BitSet closed) {
    BitSet nowOpen = (BitSet) open.clone();
    BitSet left = (BitSet) undecided.clone();
    nowOpen.or(opened);
    left.andNot(opened);
    left.andNot(closed);
    return new Fixings(nowOpen, left, low, high, regions, start);
  }

  /** These with one more site decided. */
  public Fixings deciding(int i, boolean opens) {
    BitSet one = new BitSet();
    one.set(i);
    return opens ? deciding(one, new BitSet()) : deciding(new BitSet(), one);
  }

  /** These with another interval. */
  public Fixings between(double newLow, double newHigh) {
    return new Fixings(open, undecided, newLow, newHigh, regions, start);
  }

  /** These with other multipliers. */
  public Fixings startingAt(Multipliers newStart) {
    return new Fixings(open, undecided, low, high, regions, newStart);
  }

  /** The sites most open on average, as many as are open on average, up to a limit. */
  public BitSet rounded(double[] share, int most) {
    BitSet rounded = (BitSet) open.clone();
    long wanted = Math.round(undecided.stream().mapToDouble(i -> share[i]).sum());
    undecided.stream()
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -share[i]))
        .limit(Math.min(most - open.cardinality(), wanted))
        .forEach(rounded::set);
    return rounded;
  }
}
