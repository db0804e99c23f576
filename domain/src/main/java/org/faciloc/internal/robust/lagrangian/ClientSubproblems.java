package org.faciloc.internal.robust.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.robust.instance.RobustInstance;

/**
 * The clients' part of the relaxed problem: each picks the ranking with the least expected cost
 * plus fees, from its list in order, and passes over no site that is known to be open.
 *
 * <p>An entry is a place in a client's list. Each list ends with an entry that stands for all the
 * sites beyond it and for the penalty: it charges no fee, never fails and is no dearer than they.
 */
final class ClientSubproblems {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** By client: its first entry. */
  final int[] first;

  /** By entry; the number of sites at the end of a list. */
  final int[] site;

  /** By entry: what its client pays there. */
  final double[] cost;

  final int entries;

  /** By site: what the clients lose if it fails alone. */
  final double[] singleLoss;

  /** By scenario: what they lose beyond the single losses of its sites. */
  final double[] jointLoss = new double[Long.SIZE];

  private final RobustInstance instance;
  private final boolean[] isSure;
  private final Adversary adversary;
  private double[] fee = new double[0];
  private int picked;

  ClientSubproblems(RelaxationSetup setup, Fixings fixings, Adversary adversary) {
    instance = setup.instance;
    this.adversary = adversary;
    first = new int[instance.clients + 1];
    site = new int[Arrays.stream(setup.reach).sum() + instance.clients];
    cost = new double[site.length];
    singleLoss = new double[instance.sites + 1];
    isSure = new boolean[instance.sites + 1];
    fixings.open().stream().forEach(i -> isSure[i] = true);
    isSure[instance.sites] = true;
    for (int c = 0; c < instance.clients; c++) {
      first[c + 1] = list(c, setup, fixings);
    }
    entries = first[instance.clients];
  }

  /** Whether an entry's site is undecided, and so may charge a fee. */
  boolean isCharged(int entry) {
    return !isSure[site[entry]];
  }

  private int list(int c, RelaxationSetup setup, Fixings fixings) {
    int at = first[c];
    int sure = 0;
    int k = 0;
    Near near = instance.near(c);
    while (at - first[c] < setup.reach[c]
        && sure <= instance.failures
        && near.rate[k] < instance.penalty[c]) {
      if (k == near.site.length) {
        near = instance.near(c, k + 1, NEVER);
      }
      int i = near.site[k];
      if (!fixings.isClosed(i)) {
        sure += isSure[i] ? 1 : 0;
        site[at] = i;
        cost[at++] = instance.demand[c] * near.rate[k];
      }
      k++;
    }
    double beyond = Math.min(near.rate[k], instance.penalty[c]);
    if (beyond == NEVER) {
      // No feasible choice gets this far, so any finite rate will do.
      beyond = 2 * near.rate[k - 1] + setup.typicalRate;
    }
    site[at] = instance.sites;
    cost[at] = instance.demand[c] * beyond;
    return at + 1;
  }

  /** The least total at these fees, by entry. Adds 1 to {@code used} for each fee paid. */
  double solve(double[] fees, double[] used) {
    fee = fees;
    Arrays.fill(singleLoss, 0);
    Arrays.fill(jointLoss, 0);
    double total = 0;
    for (int c = 0; c < instance.clients; c++) {
      double least = NEVER;
      int best = first[c];
      int backup = best;
      for (int k = best; cost[k] < least; k++) {
        int i = site[k];
        double value = cost[k] + fee[k];
        // A site that never fails adds nothing, as every list has a backup without a fee.
        if (value < least && adversary.chance[i] > 0) {
          value += fallback(k, adversary.chance[i], adversary.scenariosOf[i], true, least - value);
        }
        if (value < least) {
          least = value;
          best = k;
          backup = picked;
        }
        if (isSure[i]) {
          break;
        }
      }
      total += least;
      record(best, backup, used);
    }
    return total;
  }

  /**
   * The least that the rest of a ranking adds, if the part up to an entry fails with this chance
   * and in these scenarios. Infinite unless it is below the limit; the next entry is left in
   * `picked`.
   */
  private double fallback(int entry, double chance, long scenarios, boolean isFirst, double limit) {
    double least = limit;
    int best = -1;
    double from = cost[entry];
    for (int k = entry + 1; ; k++) {
      double value = chance * (cost[k] - from);
      if (value >= least) {
        break;
      }
      value += fee[k];
      if (value >= least) {
        // Only an undecided site has a fee, so this one may be passed over.
        continue;
      }
      int i = site[k];
      long shared = scenarios & adversary.scenariosOf[i];
      if (shared == scenarios && !isFirst && !isSure[i]) {
        // It fails whenever it is needed, and a region has many such sites.
        continue;
      }
      double further = shared == 0 ? 0 : adversary.chanceOf(shared);
      if (further > 0) {
        value += fallback(k, further, shared, false, least - value);
      }
      if (value < least) {
        least = value;
        best = k;
      }
      if (isSure[i]) {
        break;
      }
    }
    picked = best;
    return best < 0 ? NEVER : least;
  }

  /** The first backup is known unless the site never fails. */
  private void record(int entry, int known, double[] used) {
    if (site[entry] == instance.sites) {
      return;
    }
    long scenarios = adversary.scenariosOf[site[entry]];
    int backup = known;
    if (adversary.chance[site[entry]] == 0) {
      fallback(entry, 0, scenarios, true, NEVER);
      backup = picked;
    }
    singleLoss[site[entry]] += cost[backup] - cost[entry];
    use(entry, used);
    for (int at = backup; ; at = picked) {
      use(at, used);
      scenarios &= adversary.scenariosOf[site[at]];
      if (scenarios == 0) {
        return;
      }
      fallback(at, adversary.chanceOf(scenarios), scenarios, false, NEVER);
      for (long left = scenarios; left != 0; left &= left - 1) {
        jointLoss[Long.numberOfTrailingZeros(left)] += cost[picked] - cost[at];
      }
    }
  }

  private void use(int entry, double[] used) {
    used[entry] += isCharged(entry) ? 1 : 0;
  }
}
