package org.faciloc.internal.staged.lagrangian;

import org.faciloc.internal.staged.instance.StagedInstance;

/** A site with scenarios: buy now and top up, or open only in the scenarios where it pays? */
final class TwoStageSite implements SiteSubproblem {
  private static final double SPLIT = Double.NEGATIVE_INFINITY;
  private static final double EXACT = Double.POSITIVE_INFINITY;
  private static final int EXACT_TRIES = 3;

  private final StagedInstance instance;
  private final StageSubproblem[][] stage;
  private final SidePrices side;
  private final int[] upFront;
  private final int[] late;

  TwoStageSite(StagedInstance instance, StageSubproblem[][] stage, SidePrices side) {
    this.instance = instance;
    this.stage = stage;
    this.side = side;
    upFront = new int[instance.sites];
    late = new int[instance.facilities];
  }

  @Override
  public double closed(int i, Branch branch) {
    if (branch.least[i] > 0) {
      return Double.POSITIVE_INFINITY;
    }
    double value = side.spendFactor * instance.closing[i];
    for (int t = 0, f = instance.sites + i; t < instance.stages; t++, f += instance.sites) {
      StageSubproblem own = stage[t][1];
      late[f] = 0;
      double fixed = instance.running[f] + side.inStage[t][i];
      if (own.total(i) > instance.price[f] + fixed
          && instance.most[f] > 0
          && instance.free[i] == 0) {
        double opened = fixed + own.best(i, 0, 1, instance.most[f], instance.price[f], -fixed);
        if (opened < 0) {
          value += opened;
          late[f] = own.chosen(i);
        }
      }
    }
    return value;
  }

  @Override
  public double open(int i, Branch branch, double limit) {
    int least = Math.max(1, branch.least[i]);
    int most = branch.most[i];
    if (least > most) {
      return Double.POSITIVE_INFINITY;
    }
    upFront[i] = least;
    double unlimited = upFrontCost(i, least);
    for (int t = 0; t < instance.stages; t++) {
      unlimited += side.inStage[t][i] - stage[t][0].total(i);
    }
    if (unlimited >= limit || !instance.couplesClients()) {
      return unlimited;
    }
    double rented =
        least == most && limit < Double.POSITIVE_INFINITY ? atLeast(i, least) : unlimited;
    return rented >= limit ? rented : search(i, least, most, limit);
  }

  /** Rules most sites out before any of their knapsacks is sorted. */
  private double atLeast(int i, int copies) {
    double value = upFrontCost(i, copies);
    for (int t = 0, f = instance.sites + i; t < instance.stages; t++, f += instance.sites) {
      value += side.inStage[t][i] + stage[t][0].atLeast(i, copies, instance.topUp[f]);
    }
    return value;
  }

  /** With split clients the value is convex in the copies: try exact ones around its lowest. */
  private double search(int i, int least, int most, double limit) {
    int below = lowestWhenSplit(i, least, most);
    int above = below + 1;
    double best = Double.POSITIVE_INFINITY;
    for (int tries = 0; ; tries++) {
      double down = below >= least ? value(i, below, SPLIT) : Double.POSITIVE_INFINITY;
      double up = above <= most ? value(i, above, SPLIT) : Double.POSITIVE_INFINITY;
      double bound = Math.min(down, up);
      if (bound >= best) {
        return best;
      }
      int copies = down <= up ? below-- : above++;
      double value = bound >= limit || tries == EXACT_TRIES ? bound : value(i, copies, EXACT);
      if (value < best) {
        best = value;
        upFront[i] = copies;
      }
      if (value <= bound) {
        return best;
      }
    }
  }

  private int lowestWhenSplit(int i, int least, int most) {
    int low = least;
    int high = most;
    // The answer is usually small, so gallop before bisecting.
    for (long reach = 0; low < high; reach = 2 * reach + 1) {
      int probe = (int) Math.min(low + reach, (low + (long) high) / 2);
      if (value(i, probe + 1, SPLIT) < value(i, probe, SPLIT)) {
        low = probe + 1;
      } else {
        high = probe;
      }
    }
    return low;
  }

  private double upFrontCost(int i, int copies) {
    return side.spendFactor * instance.price[i] * (copies - instance.free[i])
        + instance.running[i]
        + side.once[i];
  }

  private double value(int i, int copies, double precision) {
    double value = upFrontCost(i, copies);
    for (int t = 0; t < instance.stages; t++) {
      value += side.inStage[t][i] + toppedUp(i, t, copies, precision);
    }
    return value;
  }

  private double toppedUp(int i, int t, int copies, double precision) {
    int f = (1 + t) * instance.sites + i;
    int most = Math.max(0, instance.most[f] - copies);
    return stage[t][0].best(i, copies, 0, most, instance.topUp[f], precision);
  }

  @Override
  public void adopt(int i, Branch branch, boolean open, int[] copies) {
    copies[i] = open ? upFront[i] : 0;
    for (int t = 0, f = instance.sites + i; t < instance.stages; t++, f += instance.sites) {
      if (open) {
        toppedUp(i, t, copies[i], EXACT);
        copies[f] = stage[t][0].chosen(i);
        stage[t][0].use(i, copies[i] + copies[f]);
      } else {
        copies[f] = late[f];
        if (late[f] > 0) {
          stage[t][1].use(i, late[f]);
        }
      }
    }
  }
}
