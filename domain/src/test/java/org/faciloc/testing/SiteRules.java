package org.faciloc.testing;

import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Group;

/** The limits on sites, as {@link BruteForce} asks about them. A set of sites is a bit mask. */
final class SiteRules {
  private final Network net;
  private final List<Group> groups;
  private final int[] members;

  SiteRules(Network net) {
    this.net = net;
    groups = net.problem.groups();
    members =
        groups.stream()
            .mapToInt(g -> g.sites().stream().mapToInt(id -> 1 << net.problem.siteIndex(id)).sum())
            .toArray();
  }

  boolean notTooMany(int open) {
    boolean holds = Integer.bitCount(open) <= net.problem.maxSites().orElse(net.sites);
    for (int g = 0; g < members.length; g++) {
      holds &= Integer.bitCount(open & members[g]) <= groups.get(g).max();
    }
    return holds;
  }

  boolean notTooFew(int open) {
    boolean holds = Integer.bitCount(open) >= net.problem.minSites();
    for (int g = 0; g < members.length; g++) {
      holds &= Integer.bitCount(open & members[g]) >= groups.get(g).min();
    }
    return holds;
  }

  /** The costing lets a spend pass the budget by a billionth, and the engines use half of that. */
  boolean affords(double spend, double give) {
    return spend <= net.problem.budget().orElse(BruteForce.NEVER) * (1 + Math.max(4e-10, give));
  }

  int maxCopies(int i) {
    return net.problem.sites().get(i).maxCopies();
  }

  /** Enough for the site to serve everyone in the busiest stage. */
  int usefulCopies(int i) {
    return Arrays.stream(net.demand)
        .mapToInt(demand -> net.copiesFor(i, Arrays.stream(demand).sum()))
        .max()
        .orElseThrow();
  }
}
