package org.faciloc.internal.covering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * Solves a covering problem in rounds that grow longer. In each, a local search runs beside the
 * tree, or beside a second local search while the tree makes no headway.
 */
public final class CoverSearch {
  private static final long SHORTEST_ROUND = 50_000;
  private static final long LONGEST_ROUND = 6_000_000_000L;

  /** A round of the tree makes headway if it cuts the gap by this share. */
  private static final double HEADWAY = 0.05;

  /** Up to this length of a round, the tree always has its turn. */
  private static final long TRIFLE = 400_000_000;

  private final CoverInstance instance;
  private final Run run;
  private final List<CoverHeuristic> heuristics = new ArrayList<>();
  private @Nullable CoverTree tree;
  private int[] best;
  private double value;
  private double bound;
  private long round;
  private long work;
  private int treeRests;

  /** Makes a first cover greedily, from those of some sites that are of use. */
  public CoverSearch(CoverInstance instance, int[] start, Run run) {
    this.instance = instance;
    this.run = run;
    Cover cover = new Cover(instance);
    Arrays.stream(start)
        .filter(i -> instance.rowsOf[i].length > 0)
        .distinct()
        .limit(Math.max(0, instance.room))
        .forEach(cover::open);
    cover.completeGreedily(i -> 1);
    best = cover.sites();
    value = instance.valueOf(best);
    bound = instance.settled;
    work = cover.work;
    round = SHORTEST_ROUND + 4 * instance.pairs;
  }

  /** The open sites of the best cover, the fixed ones included. */
  public int[] best() {
    return IntStream.concat(Arrays.stream(instance.fixed), Arrays.stream(best)).toArray();
  }

  /** Its value; infinite if there is no cover. */
  public double value() {
    return value;
  }

  /** No cover has a lower value. */
  public double bound() {
    return Math.min(bound, value);
  }

  /** The steps that each of the two strands has been given. */
  public long work() {
    return work;
  }

  /**
   * Searches for one round. The bound must be below the value and the cutoff.
   *
   * @param cutoff only a value below this is of use; it must not rise from one call to the next
   * @param enough a value that is low enough to stop at
   */
  public void advance(double cutoff, double enough) {
    double limit = Math.min(cutoff, value);
    double goal = Math.max(enough, bound);
    CoverTree prover = tree == null ? new CoverTree(instance, run) : tree;
    tree = prover;
    boolean proves = treeRests-- <= 0;
    if (heuristics.isEmpty()) {
      SiteRuns runs = instance.coversAll ? null : new SiteRuns(instance);
      for (int strand = 0; strand < 2; strand++) {
        heuristics.add(
            runs == null
                ? new RowWeighting(instance, best, run, run.random(strand))
                : new HeatBath(instance, runs, run, run.random(strand)));
      }
    }
    int[][] found = new int[2][];
    run.workers()
        .forEach(
            2,
            strand ->
                found[strand] =
                    strand == 1 && proves
                        ? prover.advance(best, limit, round)
                        : heuristics.get(strand).improve(best, limit, goal, round));
    for (int[] sites : found) {
      double reached = instance.valueOf(sites);
      if (reached < value) {
        value = reached;
        best = sites;
      }
    }
    if (proves) {
      // A bound on a count rises a whole site at a time, so its headway does not show.
      boolean stuck = round > TRIFLE && prover.bound() - bound < HEADWAY * (limit - bound);
      treeRests = !stuck ? 0 : instance.coversAll ? 1 : 3;
      bound = Math.max(bound, prover.bound());
    }
    work += round;
    round = Math.min(LONGEST_ROUND, 2 * round);
  }
}
