package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankingTree;
import org.faciloc.internal.robust.worstcase.SiteSets;
import org.faciloc.internal.robust.worstcase.WorstFailure;

/**
 * Finds the failures that cost a fractional choice of sites most, for a relaxation to take in. For
 * one thread.
 */
public final class Separation {
  private static final double NEARLY_CLOSED = 0.01;
  private static final double GOLDEN_RATIO = 1.618033988749895;

  private final RobustInstance instance;
  private final RankingTree tree;
  private final WorstFailure search;
  private final int[] sites;
  private final double[] rates;
  private long work;

  /** Creates the arrays. */
  public Separation(RobustInstance instance) {
    this.instance = instance;
    tree = new RankingTree(instance.sites);
    search = new WorstFailure(instance.sites, instance.failures);
    sites = new int[instance.failures + 1];
    rates = new double[instance.failures + 1];
  }

  /**
   * Up to so many failures that are not known yet, the dearest first, given how far open each site
   * is.
   *
   * @param spare what a failure costs elsewhere if the site that it is meant for is closed
   */
  public List<BitSet> dearest(
      double[] openShare, double spare, Collection<BitSet> known, int count, Patience patience) {
    tree.clear();
    for (int c = 0; c < instance.clients; c++) {
      rank(c, openShare);
    }
    for (int i = 0; i < instance.sites; i++) {
      double spared = openShare[i] > NEARLY_CLOSED ? (1 - openShare[i]) * spare : 0;
      tree.addLoss(i, openShare[i] * instance.writeOff[i] + spared);
    }
    Set<BitSet> exempt = new HashSet<>(known);
    exempt.remove(new BitSet());
    search.exempt(exempt);
    List<BitSet> found = new ArrayList<>();
    while (found.size() < count) {
      BitSet failed =
          SiteSets.asBits(search.find(tree, Double.POSITIVE_INFINITY, patience).sites());
      if (failed.isEmpty()) {
        break;
      }
      found.add(failed);
      exempt.add(failed);
    }
    return found;
  }

  /** The steps taken so far. */
  public long work() {
    return work + 2 * search.work();
  }

  /**
   * Uses each site about as often as it is open: a client takes those at which the shares so far
   * pass an offset of its own, and then 1 more, and so on.
   */
  private void rank(int c, double[] openShare) {
    Near near = instance.near(c, 0, 0);
    double mass = c * GOLDEN_RATIO % 1;
    int length = 0;
    int k = 0;
    for (; near.rate[k] < instance.penalty[c] && k < instance.horizon; k++) {
      near = k < near.site.length ? near : instance.near(c, k + 1, Double.POSITIVE_INFINITY);
      mass += openShare[near.site[k]];
      if (mass >= length + 1) {
        if (length == instance.failures) {
          break;
        }
        sites[length] = near.site[k];
        rates[length++] = near.rate[k];
      }
    }
    double beyond = Math.min(near.rate[k], instance.penalty[c]);
    // No feasible choice runs out of sites, so any dear rate will do.
    rates[length] = beyond < Double.POSITIVE_INFINITY ? beyond : 2 * near.rate[k - 1];
    tree.add(sites, rates, 0, length, instance.demand[c]);
    work += 20 + 3L * k;
  }
}
