package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.selection.CapacityCover;
import org.faciloc.internal.framework.selection.SiteSelection;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance;

/** Solves every site's subproblem, and lets the site selection choose among them. */
final class SiteSubproblems {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int BLOCKS = 8;

  private final StagedInstance instance;
  private final SiteSubproblem problem;
  private final SiteSelection selection;
  private final CapacityCover cover;

  /**
   * By site: whether its open value is only a bound, which was enough to see that it does not pay.
   */
  private final boolean[] estimated;

  final boolean[] selected;

  /** By facility: the copies chosen. */
  final int[] copies;

  SiteSubproblems(StagedInstance instance, SiteSubproblem problem) {
    this.instance = instance;
    this.problem = problem;
    selection = new SiteSelection(instance.sites, instance.limits.fewest, instance.limits.most);
    cover = new CapacityCover(selection);
    selected = cover.selected;
    estimated = new boolean[instance.sites];
    copies = new int[instance.facilities];
  }

  /**
   * Prepares for a branch. With hard capacities, a single stage needs room for all who have no
   * penalty.
   */
  void restrictTo(Branch branch) {
    for (int i = 0; i < instance.sites; i++) {
      problem.dropDominated(i, branch);
    }
    if (instance.shape == StagedInstance.Shape.SINGLE && instance.canOverload()) {
      Network network = instance.network;
      double demand = 0;
      for (int j = 0; j < instance.clients; j++) {
        demand += network.penalty[j] == NEVER ? instance.amount[0][j] : 0;
      }
      double[] room = new double[instance.sites];
      for (int i = 0; i < room.length; i++) {
        room[i] = branch.most[i] == 0 ? 0 : Math.min(demand, network.capacity[i] * branch.most[i]);
      }
      cover.require(room, demand * (1 - 4 * Network.LOAD_SLACK));
    }
  }

  /** The sum of the sites' values; infinite if no choice fits. */
  double solve(Branch branch, Workers workers) {
    workers.forEach(BLOCKS, block -> value(branch, block));
    double total = cover.solve();
    while (total < NEVER && settleEstimates(branch)) {
      total = cover.solve();
    }
    for (int i = 0; i < instance.sites && total < NEVER; i++) {
      problem.adopt(i, branch, selected[i], copies);
    }
    return total;
  }

  private void value(Branch branch, int block) {
    for (int i = instance.sites * block / BLOCKS; i < instance.sites * (block + 1) / BLOCKS; i++) {
      selection.closed[i] = problem.closed(i, branch);
      selection.open[i] = problem.open(i, branch, selection.closed[i]);
      estimated[i] = selection.open[i] >= selection.closed[i] && instance.couplesClients();
    }
  }

  /**
   * A lower limit opens sites that do not pay. Says whether one of them was dearer than it seemed.
   */
  private boolean settleEstimates(Branch branch) {
    boolean changed = false;
    for (int i = 0; i < instance.sites; i++) {
      if (selected[i] && estimated[i]) {
        double exact = problem.open(i, branch, NEVER);
        changed |= exact > selection.open[i];
        selection.open[i] = exact;
        estimated[i] = false;
      }
    }
    return changed;
  }

  /** How much the last sum would rise, at least, if site i were held to a narrower branch. */
  double riseIfHeldTo(int i, Branch narrower, double enough) {
    double ifClosed = problem.closed(i, narrower);
    ifClosed += ifClosed < NEVER ? cover.othersIf(i, false) : 0;
    double others = cover.othersIf(i, true);
    return others == NEVER
        ? ifClosed
        : Math.min(ifClosed, problem.open(i, narrower, enough - others) + others);
  }
}
