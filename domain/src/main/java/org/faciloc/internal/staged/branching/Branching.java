package org.faciloc.internal.staged.branching;

import java.util.Optional;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.Branch;
import org.faciloc.internal.staged.lagrangian.Fixings;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.faciloc.plan.Plan;

/**
 * A branch cut in two.
 *
 * @param likely the part that the relaxation leans to
 * @param other the rest
 * @param undecided whether the relaxation was still in doubt about some copies
 */
record Branching(Branch likely, Branch other, boolean undecided) {
  /** An average this near a whole number counts as decided. */
  static final double NEARLY_WHOLE = 0.1;

  /** One this near no longer holds the bound down. */
  private static final double WHOLE = 0.002;

  /** A missing copy costs more than a spare one, so a dive rounds up a little early. */
  static final double LEANS_UP = 0.4;

  /** From this many copies on, one more or less is a matter of which clients come. */
  private static final double MANY_COPIES = 30;

  /** Whether a tree goes on to rule on clients once copies are decided. */
  static boolean branchesOnClients(StagedInstance instance) {
    return instance.couplesClients()
        && !instance.network.split
        && instance.shape == StagedInstance.Shape.SINGLE;
  }

  /** The split in which the relaxation is most in doubt; empty if the branch is a single choice. */
  static Optional<Branching> of(
      StagedInstance instance, Branch branch, ServiceRelaxation relaxation) {
    Averages averages = relaxation.averages();
    int chosen = -1;
    double highest = -1;
    for (int f = 0; f < instance.decisions(); f++) {
      if (branch.least[f] < branch.most[f]) {
        double level = level(f, branch, averages);
        double score = doubt(level) + 1e-3 * averages.open[f];
        if (score > highest) {
          highest = score;
          chosen = f;
        }
      }
    }
    boolean whole = chosen < 0 || doubt(level(chosen, branch, averages)) < WHOLE;
    Optional<Branching> byClient =
        branchesOnClients(instance) && whole
            ? onClient(instance, branch, relaxation)
            : Optional.empty();
    return chosen < 0 || byClient.isPresent()
        ? byClient
        : Optional.of(onCopies(chosen, branch, averages));
  }

  /** The average that a split on this facility would round: whether it is open, else its copies. */
  static double level(int f, Branch branch, Averages averages) {
    double open = averages.open[f];
    return branch.least[f] == 0 && open < 1 - NEARLY_WHOLE ? open : averages.copies[f];
  }

  /** How far an average is from a whole number. */
  static double doubt(double level) {
    return level > MANY_COPIES ? 0 : Math.abs(level - Math.rint(level));
  }

  private static Branching onCopies(int f, Branch branch, Averages averages) {
    double level = level(f, branch, averages);
    boolean undecided = doubt(level) > NEARLY_WHOLE;
    int below = (int) Math.max(branch.least[f], Math.min(branch.most[f] - 1, level));
    if (doubt(level) < WHOLE && Math.rint(level) > branch.least[f]) {
      below = (int) Math.min(branch.most[f], Math.rint(level)) - 1;
    }
    Branch fewer = branch.copy();
    fewer.most[f] = below;
    Branch more = branch.copy();
    more.least[f] = below + 1;
    return level > below + LEANS_UP
        ? new Branching(more, fewer, undecided)
        : new Branching(fewer, more, undecided);
  }

  private static Optional<Branching> onClient(
      StagedInstance instance, Branch branch, ServiceRelaxation relaxation) {
    Averages averages = relaxation.averages();
    Fixings fixings = relaxation.fixings();
    int chosen = -1;
    double highest = -1;
    for (int j = 0; j < instance.clients; j++) {
      if (instance.amount[0][j] > 0 && fixings.tiedTo(j) == Fixings.FREE) {
        double share = averages.favouriteShare(j);
        double score = instance.amount[0][j] * (Math.min(share, 1 - share) + 1e-3);
        if (score > highest) {
          highest = score;
          chosen = j;
        }
      }
    }
    if (chosen < 0) {
      return Optional.empty();
    }
    int site = siteFor(chosen, instance, branch, relaxation);
    Branch tied = branch.copy();
    Branch barred = branch.copy();
    if (site == Fixings.FREE) {
      // The client has nowhere left to go, so both parts are empty.
      tied.least[0] = tied.most[0] + 1;
      return Optional.of(new Branching(tied, tied, false));
    }
    tied.fix(chosen, site, true);
    barred.fix(chosen, site, false);
    return Optional.of(new Branching(tied, barred, false));
  }

  /** The client's favourite, else its cheapest choice that is not barred, else FREE. */
  private static int siteFor(
      int j, StagedInstance instance, Branch branch, ServiceRelaxation relaxation) {
    Fixings fixings = relaxation.fixings();
    int favourite = relaxation.averages().favouriteSite(j);
    if (!fixings.bars(j, favourite)) {
      return favourite;
    }
    int best = fixings.bars(j, Plan.UNSERVED) ? Fixings.FREE : Plan.UNSERVED;
    double lowest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < instance.sites; i++) {
      if (branch.most[i] > 0 && !fixings.bars(j, i) && instance.rate(i, 0, j) < lowest) {
        lowest = instance.rate(i, 0, j);
        best = i;
      }
    }
    return best;
  }
}
