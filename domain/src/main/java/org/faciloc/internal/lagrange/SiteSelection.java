package org.faciloc.internal.lagrange;

import java.util.Arrays;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.network.KeySort;
import org.faciloc.internal.run.Workers;

/** Opens the sites that gain most by it, up to the site limit, and prices the other choices. */
final class SiteSelection {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int BLOCKS = 8;

  private final Market market;
  private final SiteProblem problem;
  private final double[] closed;
  private final double[] open;
  private final double[] keys;
  private final int[] candidates;
  final boolean[] selected;

  /** By facility: the copies chosen. */
  final int[] copies;

  // What the limit costs a site that forces its way in, and what a site that leaves frees.
  private double entryPrice;
  private double exitRefund;

  SiteSelection(Market market, SiteProblem problem) {
    this.market = market;
    this.problem = problem;
    closed = new double[market.sites];
    open = new double[market.sites];
    keys = new double[market.sites];
    candidates = new int[market.sites];
    selected = new boolean[market.sites];
    copies = new int[market.facilities];
  }

  /** Solves every site's problem and returns the sum of the values; infinite if none fits. */
  double solve(Branch branch, Workers workers) {
    workers.forEach(BLOCKS, block -> value(branch, block));
    if (!select()) {
      return NEVER;
    }
    double total = 0;
    for (int i = 0; i < market.sites; i++) {
      total += selected[i] ? open[i] : closed[i];
      problem.adopt(i, branch, selected[i], copies);
    }
    return total;
  }

  private void value(Branch branch, int block) {
    for (int i = market.sites * block / BLOCKS; i < market.sites * (block + 1) / BLOCKS; i++) {
      closed[i] = problem.closed(i, branch);
      open[i] = problem.open(i, branch, closed[i]);
    }
  }

  private boolean select() {
    Arrays.fill(selected, false);
    int room = market.network.maxSites;
    int count = 0;
    for (int i = 0; i < market.sites; i++) {
      if (closed[i] == NEVER) {
        if (open[i] == NEVER || --room < 0) {
          return false;
        }
        selected[i] = true;
      } else if (open[i] < closed[i]) {
        keys[count] = open[i] - closed[i];
        candidates[count++] = i;
      }
    }
    entryPrice = 0;
    exitRefund = 0;
    if (count >= room) {
      KeySort.sortFirst(keys, candidates, count, room + 1);
      entryPrice = room == 0 ? NEVER : -keys[room - 1];
      exitRefund = count == room ? 0 : -keys[room];
    }
    for (int k = 0; k < Math.min(count, room); k++) {
      selected[candidates[k]] = true;
    }
    return true;
  }

  /** How much the last sum would rise if site i were held to a narrower branch. */
  double riseIfHeldTo(int i, Branch narrower, double enough) {
    double now = selected[i] ? open[i] : closed[i];
    double ifClosed = problem.closed(i, narrower) - (selected[i] ? exitRefund : 0);
    double toll = selected[i] ? 0 : entryPrice;
    if (toll == NEVER) {
      return ifClosed - now;
    }
    return Math.min(ifClosed, problem.open(i, narrower, now + enough - toll) + toll) - now;
  }
}
