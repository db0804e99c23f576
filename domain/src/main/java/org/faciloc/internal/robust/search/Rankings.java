package org.faciloc.internal.robust.search;

import java.util.Arrays;
import java.util.BitSet;
import org.faciloc.internal.framework.selection.SiteTally;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Failure;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankingTree;
import org.faciloc.internal.robust.worstcase.WorstFailure;

/**
 * Every client's cheapest open sites, from which a set of sites and each of its neighbours by one
 * add, drop or swap are costed exactly. For one thread.
 */
public final class Rankings {
  /** In a move, no site; in a ranking, the places after its end. */
  public static final int NO_SITE = SiteTally.NONE;

  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int FEW_SITES = 12;

  /** Places per client: one more than a ranking, so that a drop needs no scan. */
  final int depth;

  /** By client, then place. Places that no site fills hold {@link #NO_SITE}. */
  final int[] site;

  /** Likewise. Places that no site fills hold the penalty. */
  final double[] rate;

  private final RobustInstance instance;
  private final RankingTree tree;
  private final RankingTree trialTree;
  private final WorstFailure search;
  private final int[] trialSite;
  private final double[] trialRate;
  private final boolean[] isOpen;
  private int[] open = new int[0];
  private BitSet costed = new BitSet();
  private double prices;
  private Failure worst = Failure.UNKNOWN;
  private long work;

  /** Creates the arrays. */
  public Rankings(RobustInstance instance) {
    this.instance = instance;
    depth = instance.failures + 2;
    site = new int[instance.clients * depth];
    rate = new double[instance.clients * depth];
    tree = new RankingTree(instance.sites);
    trialTree = new RankingTree(instance.sites);
    search = new WorstFailure(instance.sites, instance.failures);
    trialSite = new int[depth];
    trialRate = new double[depth];
    isOpen = new boolean[instance.sites];
  }

  /** Ranks these sites and costs them. */
  public SiteChoice cost(BitSet sites, Patience patience) {
    BitSet kept = (BitSet) sites.clone();
    worst = Failure.UNKNOWN;
    if (rank(kept) && instance.rules.admit(kept)) {
      tree.clear();
      for (int c = 0; c < instance.clients; c++) {
        enter(tree, site, rate, c * depth, instance.demand[c]);
      }
      costed = kept;
      prices = instance.priceOf(kept);
      for (int i : open) {
        tree.addLoss(i, instance.writeOff[i]);
      }
      worst = search.find(tree, NEVER, patience);
    }
    return new SiteChoice(kept, prices + worst.cost());
  }

  /** Ranks these sites, and says whether every client that needs a full ranking has one. */
  public boolean rank(BitSet sites) {
    open = sites.stream().toArray();
    Arrays.fill(isOpen, false);
    for (int i : open) {
      isOpen[i] = true;
    }
    int scanned = depth * instance.sites / Math.max(1, open.length);
    boolean byList = open.length > FEW_SITES && scanned < 4 * open.length;
    boolean covered = true;
    for (int c = 0; c < instance.clients; c++) {
      if (!byList || !instance.hasSortedLists() || !rankFromList(c)) {
        rankFromOpenSites(c);
      }
      covered &= rate[c * depth + instance.failures] < NEVER;
    }
    work += (long) instance.clients * (4 * depth + (byList ? scanned : 4 * open.length));
    return covered;
  }

  /**
   * The cost after a move from the sites last costed, either site of which may be {@link #NO_SITE}.
   * The move must keep to the counts and the budget. The cost is exact if below {@code enough}, and
   * otherwise only known not to be.
   */
  public double costAfter(int in, int out, double enough, Patience patience) {
    worst = Failure.UNKNOWN;
    if (instance.rules.limitRoom() && !instance.rules.haveRoom(Descent.moved(costed, in, out))) {
      return NEVER;
    }
    trialTree.copy(tree);
    double[] offered = in == NO_SITE ? instance.penalty : instance.ratesAt(in);
    work += (long) instance.clients * depth;
    for (int c = 0; c < instance.clients; c++) {
      int from = c * depth;
      if (offered[c] < rate[from + instance.failures] || (out != NO_SITE && ranks(from, out))) {
        rerank(c, in, offered[c], out);
        if (trialRate[instance.failures] == NEVER) {
          return NEVER;
        }
        enter(trialTree, site, rate, from, -instance.demand[c]);
        enter(trialTree, trialSite, trialRate, 0, instance.demand[c]);
        work += 6L * depth;
      }
    }
    double newPrices = prices + change(in, 1) + change(out, -1);
    worst = search.find(trialTree, enough - newPrices, patience);
    return newPrices + worst.cost();
  }

  /** The failure that settled the last cost. */
  public Failure worst() {
    return worst;
  }

  /** The rate at which a client is served once so many of its sites, up to α + 1, have failed. */
  public double rate(int c, int place) {
    return rate[c * depth + place];
  }

  /** The rate at which a client is served once these sites, at most α, have failed. */
  public double rateWithout(int c, BitSet failed) {
    int at = c * depth;
    while (site[at] != NO_SITE && failed.get(site[at])) {
      at++;
    }
    return rate[at];
  }

  /** The rankings of the sites last ranked, for every client of the problem. */
  public int[][] toArrays() {
    int[][] rankings = new int[instance.network.clients][0];
    for (int c = 0; c < instance.clients; c++) {
      int from = c * depth;
      int length = length(site, from, instance.failures + 1);
      rankings[instance.position(c)] = Arrays.copyOfRange(site, from, from + length);
    }
    return rankings;
  }

  /** The steps taken so far, which do not depend on timing. */
  public long work() {
    return work + 2 * search.work();
  }

  private double change(int i, int sign) {
    if (i == NO_SITE) {
      return 0;
    }
    trialTree.addLoss(i, sign * instance.writeOff[i]);
    return sign * instance.netPrice(i);
  }

  private void enter(RankingTree into, int[] sites, double[] rates, int from, double units) {
    into.add(sites, rates, from, length(sites, from, instance.failures), units);
  }

  private static int length(int[] sites, int from, int most) {
    int length = most;
    while (length > 0 && sites[from + length - 1] == NO_SITE) {
      length--;
    }
    return length;
  }

  private boolean ranks(int from, int i) {
    for (int at = from; at <= from + instance.failures; at++) {
      if (site[at] == i) {
        return true;
      }
    }
    return false;
  }

  private void rerank(int c, int in, double offered, int out) {
    int at = c * depth;
    boolean waiting = in != NO_SITE;
    for (int place = 0; place <= instance.failures; place++) {
      if (out != NO_SITE && site[at] == out) {
        at++;
      }
      if (waiting && offered < rate[at]) {
        waiting = false;
        trialSite[place] = in;
        trialRate[place] = offered;
      } else {
        trialSite[place] = site[at];
        trialRate[place] = rate[at++];
      }
    }
  }

  private boolean rankFromList(int c) {
    Near near = instance.near(c);
    int at = c * depth;
    int end = at + depth;
    double penalty = instance.penalty[c];
    for (int k = 0; at < end && near.rate[k] < penalty; k++) {
      if (k == near.site.length) {
        return false;
      }
      if (isOpen[near.site[k]]) {
        site[at] = near.site[k];
        rate[at++] = near.rate[k];
      }
    }
    Arrays.fill(site, at, end, NO_SITE);
    Arrays.fill(rate, at, end, penalty);
    return true;
  }

  private void rankFromOpenSites(int c) {
    int from = c * depth;
    int last = from + depth - 1;
    Arrays.fill(site, from, last + 1, NO_SITE);
    Arrays.fill(rate, from, last + 1, instance.penalty[c]);
    for (int i : open) {
      double offered = instance.rate(i, c);
      if (offered < rate[last]) {
        int at = last;
        for (; at > from && rate[at - 1] > offered; at--) {
          site[at] = site[at - 1];
          rate[at] = rate[at - 1];
        }
        site[at] = i;
        rate[at] = offered;
      }
    }
  }
}
