package org.faciloc.internal.staged.branching;

import java.util.List;
import org.faciloc.internal.framework.tree.TreeSearch;
import org.faciloc.internal.staged.lagrangian.Branch;

/** A tree search over one branch of an instance, carried on in stints on the workers given. */
final class BranchAndBound {
  private final List<Worker> workers;
  private final TreeSearch<Node> search;
  private Incumbent incumbent;
  private long stint;

  /** {@code bytes} is about the most memory that the waiting nodes may take. */
  BranchAndBound(
      List<Worker> workers, Branch root, double[] multipliers, Incumbent incumbent, long bytes) {
    this.workers = workers;
    this.incumbent = incumbent;
    long nodeBytes = 8L * (multipliers.length + root.least.length) + 200;
    search =
        new TreeSearch<>(
            this::expand,
            new TreeSearch.Child<>(new Node(root, multipliers, 0), incumbent.bound()),
            workers.size(),
            (int) (bytes / nodeBytes));
  }

  private TreeSearch.Expansion<Node> expand(int worker, Node node, double bound) {
    return NodeExpander.from(node, bound, workers.get(worker), incumbent, stint);
  }

  /** Gives each worker about this much work, and offers the plans found to an incumbent. */
  void advance(long work, Incumbent current) {
    incumbent = current;
    stint = work;
    long end = Worker.work(workers) + workers.size() * work;
    while (Worker.work(workers) < end && !isFinished() && !workers.get(0).run.mustStop()) {
      search.advance(incumbent.cutoff(), workers.get(0).run.workers());
    }
  }

  /** No plan of the branch costs less. */
  double bound() {
    return search.bound();
  }

  boolean isFinished() {
    return search.isFinished();
  }
}
