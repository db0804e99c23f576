package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * Tabu search among sets of sites on their {@link Appraisal}. A step adds a site, drops one, or
 * swaps one for a rival nearby. What a move costs changes little from step to step, so only those
 * that lately looked best are appraised again. For one thread.
 */
final class Scout {
  private static final int RIVALS = 3;
  private static final int MOVES_PER_STEP = 24;
  private static final int MOST_NEW_MOVES = 400;
  private static final int TENURE = 4;

  /** What a step leaves of a remembered rise, so that every move gets its turn again. */
  private static final double FADING = 0.95;

  /** A site that opens or closes, and a rival that closes in its place; or the same site twice. */
  private record Flip(int first, int second, boolean opens) {
    BitSet appliedTo(BitSet open) {
      BitSet after = (BitSet) open.clone();
      after.clear(second);
      after.set(first, opens);
      return after;
    }
  }

  private final RobustInstance plain;
  private final Appraisal appraisal;
  private final Patience patience;

  /** By move: what it added when last appraised. */
  private final Map<Flip, Double> rises = new HashMap<>();

  Scout(RobustInstance plain, Patience patience) {
    this.plain = plain;
    this.patience = patience;
    appraisal = new Appraisal(plain);
  }

  /** Walks from some sites for about so much work; returns the sets met, in any order. */
  List<SiteChoice> explore(BitSet start, long work) {
    Map<BitSet, SiteChoice> met = new LinkedHashMap<>();
    int[] freeFrom = new int[plain.sites];
    long end = work() + work;
    BitSet open = start;
    double lowest = Double.POSITIVE_INFINITY;
    for (int step = 0; step < plain.sites && work() < end; step++) {
      double here = appraisal.centreOn(open);
      if (here == Double.POSITIVE_INFINITY) {
        break;
      }
      lowest = Math.min(lowest, here);
      Flip best = null;
      double least = Double.POSITIVE_INFINITY;
      for (Flip flip : promising(open)) {
        BitSet after = flip.appliedTo(open);
        if (patience.isExhausted() || met.containsKey(after) || after.equals(start)) {
          continue;
        }
        double cost = appraisal.cost(after);
        rises.put(flip, Math.min(here, cost - here));
        met.put(after, new SiteChoice(after, cost));
        boolean isFree = Math.max(freeFrom[flip.first], freeFrom[flip.second]) <= step;
        if (cost < least && (isFree || cost < lowest)) {
          least = cost;
          best = flip;
        }
      }
      if (best == null) {
        break;
      }
      freeFrom[best.first] = step + 1 + TENURE;
      freeFrom[best.second] = step + 1 + TENURE;
      open = best.appliedTo(open);
      rises.replaceAll((flip, rise) -> FADING * rise);
    }
    return met.values().stream().filter(SiteChoice::isFeasible).toList();
  }

  long work() {
    return appraisal.work();
  }

  /** The moves from the centre that are new, or else looked best. */
  private List<Flip> promising(BitSet open) {
    List<Flip> flips = new ArrayList<>();
    for (int i = 0; i < plain.sites; i++) {
      if (plain.isOptional(i)) {
        flips.add(new Flip(i, i, !open.get(i)));
        for (int rival : open.get(i) ? new int[0] : appraisal.rivals(i, RIVALS)) {
          flips.add(new Flip(i, rival, true));
        }
      }
    }
    flips.sort(Comparator.comparingDouble(flip -> rises.getOrDefault(flip, -Double.MAX_VALUE)));
    long unknown = flips.stream().filter(flip -> !rises.containsKey(flip)).count();
    return flips.subList(
        0, (int) Math.min(flips.size(), MOVES_PER_STEP + Math.min(unknown, MOST_NEW_MOVES)));
  }
}
