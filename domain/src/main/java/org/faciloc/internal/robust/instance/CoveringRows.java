package org.faciloc.internal.robust.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.selection.SiteTally;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.problem.StraightLines;

/**
 * The rule that a client without a penalty has α + 1 open sites that may serve it, as rows: the
 * distinct sets of such sites. Immutable.
 */
public final class CoveringRows {
  private static final int MOST_ROWS_SCORED = 500;

  /** A step that breaks one limit to mend another counts as gaining this much. */
  private static final double LEAST_GAIN = 0.1;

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

  /** Whether it is plain that no plan exists: too few sites, or too many that must be open. */
  public boolean isHopeless() {
    Network network = instance.network;
    int limit = instance.rules.limits.most;
    BitSet possible = new BitSet();
    IntStream.range(0, instance.sites).filter(network::mayOpen).forEach(possible::set);
    return instance.required().cardinality() > limit
        || !instance.rules.haveRoom(possible)
        || possible.stream().anyMatch(i -> network.givenCopies[i] > network.limits.maxCopies[i])
        || rows.stream().anyMatch(row -> Math.min(limit, row.cardinality()) < need);
  }

  /**
   * Tries to bring some sites within the rows and the {@link SiteLimits}, by changing few of them.
   *
   * @param swaps how many exchanges to try once a limit is reached
   * @return whether it worked
   */
  public boolean repair(BitSet open, int swaps, SplittableRandom random, Patience patience) {
    return new WeightedCover(open, random).run(swaps, patience);
  }

  /** Greedy covering in which rows that stay short weigh more and more. */
  private final class WeightedCover {
    private final SiteLimits rules = instance.rules;
    private final SiteTally limits;
    private final BitSet open;
    private final SplittableRandom random;
    private final int[] count = new int[rows.size()];
    private final long[] weight = new long[rows.size()];
    private final double[] score = new double[instance.sites];

    WeightedCover(BitSet open, SplittableRandom random) {
      limits = rules.tally(open);
      this.open = open;
      this.random = random;
      Arrays.fill(weight, 1);
      for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
        tally(i, 1);
      }
    }

    boolean run(int swaps, Patience patience) {
      int last = -1;
      int left = swaps + (int) limits.excess();
      while (true) {
        int[] shortRows = IntStream.range(0, count.length).filter(r -> count[r] < need).toArray();
        if (limits.excess() > 0) {
          last = bestMend(last);
          left--;
        } else if (shortRows.length > 0) {
          last = mostNeeded(shortRows);
        } else if (!rules.haveRoom(open)) {
          last = roomy();
        } else {
          return true;
        }
        if (last < 0 || left < 0 || (left < swaps && patience.isExhausted())) {
          return false;
        }
        toggle(last);
      }
    }

    private void toggle(int i) {
      open.flip(i);
      tally(i, open.get(i) ? 1 : -1);
      if (open.get(i)) {
        limits.move(i, SiteTally.NONE, rules.spend[i]);
      } else {
        limits.move(SiteTally.NONE, i, -rules.spend[i]);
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

    /** The site to open or close that does most for a broken limit and least harm to the rows. */
    private int bestMend(int last) {
      BitSet candidates = new BitSet();
      for (int i = 0; i < instance.sites; i++) {
        boolean opens = !open.get(i);
        double spend = opens ? rules.spend[i] : -rules.spend[i];
        if (instance.isOptional(i) && limits.mends(i, opens, spend)) {
          double gain =
              -limits.excessChange(opens ? i : SiteTally.NONE, opens ? SiteTally.NONE : i, spend);
          score[i] = -(random.nextDouble() + (opens ? 0 : harm(i))) / Math.max(LEAST_GAIN, gain);
          candidates.set(i);
        }
      }
      if (last >= 0 && candidates.cardinality() > 1) {
        candidates.clear(last);
      }
      return highestScoring(candidates);
    }

    private long harm(int i) {
      long harm = 0;
      for (int r = 0; r < count.length; r++) {
        harm += count[r] <= need && rows.get(r).get(i) ? weight[r] : 0;
      }
      return harm;
    }

    private int roomy() {
      BitSet candidates = new BitSet();
      for (int i = open.nextClearBit(0); i < instance.sites; i = open.nextClearBit(i + 1)) {
        score[i] = rules.room(i) * random.nextDouble(1, 2);
        candidates.set(i, instance.isOptional(i));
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
