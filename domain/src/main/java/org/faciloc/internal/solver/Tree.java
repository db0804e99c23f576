package org.faciloc.internal.solver;

import java.util.List;
import org.faciloc.internal.bound.TreeSearch;
import org.faciloc.internal.lagrange.Branch;

/** A tree search over one branch of a market, carried on in stints on the lanes given. */
final class Tree {
  private final List<Lane> lanes;
  private final TreeSearch<Node> search;
  private Standing standing;
  private long stint;

  /** {@code bytes} is about the most memory that the waiting nodes may take. */
  Tree(List<Lane> lanes, Branch root, double[] multipliers, Standing standing, long bytes) {
    this.lanes = lanes;
    this.standing = standing;
    long nodeBytes = 8L * (multipliers.length + root.least.length) + 200;
    search =
        new TreeSearch<>(
            this::expand,
            new TreeSearch.Child<>(new Node(root, multipliers, 0), standing.bound()),
            lanes.size(),
            (int) (bytes / nodeBytes));
  }

  private TreeSearch.Expansion<Node> expand(int lane, Node node, double bound) {
    return Plunge.from(node, bound, lanes.get(lane), standing, stint);
  }

  /** Gives each lane about this much work, and offers the plans found to a standing. */
  void advance(long work, Standing current) {
    standing = current;
    stint = work;
    long end = Lane.work(lanes) + lanes.size() * work;
    while (Lane.work(lanes) < end && !isFinished() && !lanes.get(0).run.mustStop()) {
      search.advance(standing.cutoff(), lanes.get(0).run.workers());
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
