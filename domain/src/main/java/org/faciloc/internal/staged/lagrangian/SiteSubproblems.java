package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.selection.SiteSelection;
import org.faciloc.internal.staged.instance.StagedInstance;

/** Solves every site's subproblem, and lets the site selection choose among them. */
final class SiteSubproblems {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int BLOCKS = 8;

  private final int sites;
  private final SiteSubproblem problem;
  private final SiteSelection selection;
  final boolean[] selected;

  /** By facility: the copies chosen. */
  final int[] copies;

  SiteSubproblems(StagedInstance instance, SiteSubproblem problem) {
    this.problem = problem;
    sites = instance.sites;
    selection = new SiteSelection(sites, 0, instance.network.limits.most);
    selected = selection.selected;
    copies = new int[instance.facilities];
  }

  /** The sum of the sites' values; infinite if no choice fits. */
  double solve(Branch branch, Workers workers) {
    workers.forEach(BLOCKS, block -> value(branch, block));
    double total = selection.solve();
    for (int i = 0; i < sites && total < NEVER; i++) {
      problem.adopt(i, branch, selected[i], copies);
    }
    return total;
  }

  private void value(Branch branch, int block) {
    for (int i = sites * block / BLOCKS; i < sites * (block + 1) / BLOCKS; i++) {
      selection.closed[i] = problem.closed(i, branch);
      selection.open[i] = problem.open(i, branch, selection.closed[i]);
    }
  }

  /** How much the last sum would rise if site i were held to a narrower branch. */
  double riseIfHeldTo(int i, Branch narrower, double enough) {
    double now = selection.value(i);
    double ifClosed = problem.closed(i, narrower) + selection.changeInOthers(i, false);
    double toll = selection.changeInOthers(i, true);
    if (toll == NEVER) {
      return ifClosed - now;
    }
    return Math.min(ifClosed, problem.open(i, narrower, now + enough - toll) + toll) - now;
  }
}
