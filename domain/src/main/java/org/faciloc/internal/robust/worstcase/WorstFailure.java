package org.faciloc.internal.robust.worstcase;

import static org.faciloc.internal.robust.worstcase.RankingTree.TOP;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the dearest set of at most so many failures in a {@link RankingTree}, exactly.
 *
 * <p>This is branch and bound. Each site's threat is the most that the clients it now serves can
 * lose by its failure and the other failures still to come. The largest threats together bound what
 * is left to find, and the search either fails or spares the site with the largest of all.
 */
public final class WorstFailure {
  private static final byte UNDECIDED = 0;
  private static final byte FAILED = 1;
  private static final byte SPARED = 2;
  private static final double ROUNDING = 1e-13;
  private static final long WORK_BETWEEN_CHECKS = 1 << 20;

  private final byte[] fate;
  private final double[] threat;
  private final int[] failed;
  private final int[] spared;
  private final double[] largest;
  private RankingTree tree = new RankingTree(0);
  private @Nullable TopUps topUps;
  private Patience patience = Patience.ENDLESS;
  private Failure worst = Failure.UNKNOWN;
  private Set<BitSet> exempt = Set.of();
  private double highest;
  private double enough;
  private int sparedCount;
  private long work;
  private long workBefore;
  private long nextCheck = WORK_BETWEEN_CHECKS;

  /** Creates a search, to be used again and again by one thread. */
  public WorstFailure(int sites, int failures) {
    fate = new byte[sites];
    threat = new double[sites];
    spared = new int[sites];
    failed = new int[failures];
    largest = new double[failures];
  }

  /**
   * The worst failure, or else the first found that costs at least {@code enough}; {@link
   * Failure#UNKNOWN} if patience runs out.
   */
  public Failure find(RankingTree rankings, double enough, Patience patience) {
    workBefore = work;
    nextCheck = work + WORK_BETWEEN_CHECKS;
    return findNext(rankings, null, enough, patience);
  }

  /** The same, but patience takes it for part of the search before. */
  Failure findNext(
      RankingTree rankings, @Nullable TopUps copies, double enough, Patience patience) {
    this.tree = rankings;
    this.topUps = copies;
    this.enough = enough;
    this.patience = patience;
    highest = Double.NEGATIVE_INFINITY;
    search(0);
    if (work - workBefore > WORK_BETWEEN_CHECKS && highest < enough) {
      patience.endedAfter(work - workBefore);
    }
    return worst;
  }

  /** Passes over these failures, but not over those that hold them. */
  public void exempt(Set<BitSet> failures) {
    exempt = failures;
  }

  /** The steps taken by all searches so far. */
  public long work() {
    return work;
  }

  private void search(int depth) {
    int left = failed.length - depth;
    int sparedBefore = sparedCount;
    double cost = survey(left);
    if (cost > highest && !isExempt(depth)) {
      highest = cost;
      worst = new Failure(Arrays.copyOf(failed, depth), cost);
    }
    while (left > 0 && goesOn()) {
      int i = greatestThreat(left, highest + ROUNDING * Math.abs(highest) - cost);
      if (i < 0) {
        break;
      }
      fate[i] = FAILED;
      failed[depth] = i;
      search(depth + 1);
      fate[i] = SPARED;
      spared[sparedCount++] = i;
      if (left > 1) {
        survey(left);
      }
    }
    while (sparedCount > sparedBefore) {
      fate[spared[--sparedCount]] = UNDECIDED;
    }
  }

  private boolean isExempt(int depth) {
    return !exempt.isEmpty() && exempt.contains(SiteSets.asBits(Arrays.copyOf(failed, depth)));
  }

  private boolean goesOn() {
    if (work >= nextCheck && highest < enough) {
      nextCheck = work + WORK_BETWEEN_CHECKS;
      if (patience.givesUpAfter(work - workBefore)) {
        worst = Failure.UNKNOWN;
        highest = Double.POSITIVE_INFINITY;
      }
    }
    return highest < enough;
  }

  /** The cost of the failures so far. If more are to come, it also works out the threats. */
  private double survey(int left) {
    for (int k = 0; k < tree.rankedCount && left > 0; k++) {
      threat[tree.ranked[k]] = 0;
    }
    work += tree.rankedCount;
    if (topUps == null) {
      return tree.normalCost + lossBelow(TOP, left);
    }
    topUps.reset();
    double cost = tree.normalCost + lossBelow(TOP, left) + topUps.cost();
    for (int k = 0; k < tree.rankedCount && left > 0; k++) {
      int i = tree.ranked[k];
      if (fate[i] == UNDECIDED) {
        for (int node = topUps.firstServed(i); node != TOP; node = topUps.nextServed(node)) {
          spill(topUps, node, left);
        }
        threat[i] += topUps.threat(i, left);
      }
    }
    return cost;
  }

  /** The losses under a node whose sites have all failed. */
  private double lossBelow(int parent, int left) {
    double loss = 0;
    for (int node = tree.firstChild[parent]; node != TOP; node = tree.nextSibling[node]) {
      int i = tree.site[node];
      work++;
      if (fate[i] == FAILED) {
        loss += tree.loss[node] + lossBelow(node, left);
        continue;
      }
      if (topUps != null) {
        topUps.serve(node);
      }
      if (fate[i] == UNDECIDED && left > 0) {
        threat[i] += threatAt(node, left);
      }
    }
    return loss;
  }

  /** The most that a node's clients lose if its site is one of {@code left} to fail. */
  private double threatAt(int parent, int left) {
    double certain = tree.loss[parent];
    double all = 0;
    double most = 0;
    for (int node = tree.firstChild[parent]; node != TOP; node = tree.nextSibling[node]) {
      byte state = fate[tree.site[node]];
      work++;
      if (state == FAILED) {
        certain += threatAt(node, left);
      } else if (state == UNDECIDED && left > 1) {
        double further = threatAt(node, left - 1);
        if (further > 0) {
          all += further;
          most = further > most ? further : most;
        }
      }
    }
    return certain + Math.min(all, (left - 1) * most);
  }

  /** Notes everywhere that a node's demand can end up if its site is one of those to fail. */
  private void spill(TopUps copies, int parent, int left) {
    for (int node = tree.firstChild[parent]; node != TOP; node = tree.nextSibling[node]) {
      byte state = fate[tree.site[node]];
      work += 2;
      if (state == FAILED) {
        spill(copies, node, left);
        continue;
      }
      copies.receive(node);
      if (state == UNDECIDED && left > 1) {
        spill(copies, node, left - 1);
      }
    }
  }

  /** The site to decide next; -1 if no {@code left} sites can add more than is needed. */
  private int greatestThreat(int left, double needed) {
    Arrays.fill(largest, 0, left, 0);
    int greatest = -1;
    for (int k = 0; k < tree.rankedCount; k++) {
      int i = tree.ranked[k];
      if (fate[i] == UNDECIDED && threat[i] > largest[left - 1]) {
        int at = left - 1;
        for (; at > 0 && largest[at - 1] < threat[i]; at--) {
          largest[at] = largest[at - 1];
        }
        largest[at] = threat[i];
        greatest = at == 0 ? i : greatest;
      } else if (greatest < 0 && fate[i] == UNDECIDED) {
        // Added to an exempt failure, even a harmless site makes one that counts.
        greatest = i;
      }
    }
    double together = 0;
    for (int k = 0; k < left; k++) {
      together += largest[k];
    }
    return together > needed ? greatest : -1;
  }
}
