package org.faciloc.internal.robust.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.problem.StraightLines;

/**
 * The rule that a client without a penalty has α + 1 open sites that may serve it, as rows: the
 * distinct sets of such sites. Immutable.
 */
public final class CoveringRows {
  private static final int MOST_ROWS_SCORED = 500;

  private final RobustInstance instance;
  private final List<BitSet> rows = new ArrayList<>();
  private final int need;

  /** Finds the rows. */
  public CoveringRows(RobustInstance instance) {
    this.instance = instance;
    need = instance.failures + 1;
    boolean unrestricted = allowsEveryPair(instance);
    Set<BitSet> seen = new HashSet<>();
    for (int c = 0; c < instance.clients && (rows.isEmpty() || !unrestricted); c++) {
      if (instance.penalty[c] == Double.POSITIVE_INFINITY) {
        BitSet row = allowedSites(instance.network, instance.position(c));
        if (seen.add(row)) {
          rows.add(row);
        }
      }
    }
  }

  private static BitSet allowedSites(Network network, int j) {
    BitSet row = new BitSet(network.sites);
    for (int i = 0; i < network.sites; i++) {
      if (network.mayOpen(i)
          && network.travelAtLeast(i, j) < Double.POSITIVE_INFINITY
          && network.travel(i, j) < Double.POSITIVE_INFINITY) {
        row.set(i);
      }
    }
    return row;
  }

  /** Only coordinates are known to, without a look at every pair. */
  private static boolean allowsEveryPair(RobustInstance instance) {
    return instance.network.problem.maxDistance().isEmpty()
        && instance.network.problem.distances() instanceof StraightLines;
  }

  /** The rows, which must not be changed. */
  public List<BitSet> rows() {
    return rows;
  }

  /** Whether a row is too short, or the sites that must be open too many, for any plan. */
  public boolean isHopeless() {
    int limit = instance.maxSites;
    return instance.required().cardinality() > limit
        || rows.stream().anyMatch(row -> Math.min(limit, row.cardinality()) < need);
  }

  /**
   * Tries to bring some sites within the rows and the site limit, by changing few of them.
   *
   * @param swaps how many exchanges to try once the limit is reached
   * @return whether it worked; the rules on sites are obeyed either way
   */
  public boolean repair(BitSet open, int swaps, SplittableRandom random, Patience patience) {
    return new Repair(open, random).run(swaps, patience);
  }

  /** Greedy covering in which rows that stay short weigh more and more. */
  private final class Repair {
    private final BitSet open;
    private final SplittableRandom random;
    private final int[] count = new int[rows.size()];
    private final long[] weight = new long[rows.size()];
    private final long[] score = new long[instance.sites];

    Repair(BitSet open, SplittableRandom random) {
      this.open = open;
      this.random = random;
      Arrays.fill(weight, 1);
      for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
        tally(i, 1);
      }
    }

    boolean run(int swaps, Patience patience) {
      int added = -1;
      int left = swaps;
      while (true) {
        while (open.cardinality() > instance.maxSites) {
          int out = leastNeeded(added);
          open.clear(out);
          tally(out, -1);
          left--;
        }
        int[] shortRows = IntStream.range(0, count.length).filter(r -> count[r] < need).toArray();
        if (shortRows.length == 0) {
          return true;
        }
        added = mostNeeded(shortRows);
        if (added < 0 || left < 0 || (left < swaps && patience.isExhausted())) {
          return false;
        }
        open.set(added);
        tally(added, 1);
      }
    }

    private void tally(int i, int change) {
      for (int r = 0; r < count.length; r++) {
        count[r] += rows.get(r).get(i) ? change : 0;
      }
    }

    private int mostNeeded(int[] shortRows) {
      Arrays.fill(score, 0);
      for (int k = 0; k < shortRows.length; k += 1 + shortRows.length / MOST_ROWS_SCORED) {
        int r = shortRows[k];
        BitSet row = rows.get(r);
        for (int i = row.nextSetBit(0); i >= 0; i = row.nextSetBit(i + 1)) {
          score[i] += weight[r];
        }
        weight[r]++;
      }
      BitSet candidates = (BitSet) rows.get(shortRows[random.nextInt(shortRows.length)]).clone();
      candidates.andNot(open);
      return highestScoring(candidates);
    }

    private int leastNeeded(int justAdded) {
      BitSet candidates = (BitSet) open.clone();
      candidates.andNot(instance.required());
      if (justAdded >= 0 && candidates.cardinality() > 1) {
        candidates.clear(justAdded);
      }
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        score[i] = 0;
        for (int r = 0; r < count.length; r++) {
          score[i] -= count[r] <= need && rows.get(r).get(i) ? weight[r] : 0;
        }
      }
      return highestScoring(candidates);
    }

    private int highestScoring(BitSet candidates) {
      int best = -1;
      int ties = 0;
      for (int i = candidates.nextSetBit(0); i >= 0; i = candidates.nextSetBit(i + 1)) {
        if (best < 0 || score[i] > score[best]) {
          best = i;
          ties = 1;
        } else if (score[i] == score[best] && random.nextInt(++ties) == 0) {
          best = i;
        }
      }
      return best;
    }
  }
}
