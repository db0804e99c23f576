package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/** The fixings of a branch on clients, as arrays. */
public final class Fixings {
  /** The client is tied to no site. */
  public static final int FREE = -2;

  private static final int[] NO_SITES = {};

  private final StagedInstance instance;
  final int[] tiedTo;
  final int[][] barred;

  /** By client: the price of staying unserved, where that is still allowed. */
  final double[] penalty;

  /** By site: the demand of the clients tied to it. */
  final double[] reserved;

  /** By site: whether it can have no copy at all. */
  final boolean[] shut;

  /** What serving the tied clients costs. */
  double tiedCost;

  /** The tied demand that is served from far away, or not at all. */
  double tiedFar;

  private boolean blank;

  Fixings(StagedInstance instance) {
    this.instance = instance;
    tiedTo = new int[instance.clients];
    barred = new int[instance.clients][];
    penalty = new double[instance.clients];
    reserved = new double[instance.sites];
    shut = new boolean[instance.sites];
  }

  void read(Branch branch) {
    for (int i = 0; i < instance.sites && instance.shape == StagedInstance.Shape.SINGLE; i++) {
      shut[i] = branch.most[i] == 0;
    }
    if (blank && branch.fixings() == null) {
      return;
    }
    blank = branch.fixings() == null;
    Arrays.fill(tiedTo, FREE);
    Arrays.fill(barred, NO_SITES);
    Arrays.fill(reserved, 0);
    System.arraycopy(instance.network.penalty, 0, penalty, 0, instance.clients);
    tiedCost = 0;
    tiedFar = 0;
    for (Branch.Fixing fixing = branch.fixings(); fixing != null; fixing = fixing.earlier()) {
      int j = fixing.client();
      if (fixing.must()) {
        tie(j, fixing.site());
      } else if (fixing.site() == Plan.UNSERVED) {
        penalty[j] = Double.POSITIVE_INFINITY;
      } else {
        barred[j] = Arrays.copyOf(barred[j], barred[j].length + 1);
        barred[j][barred[j].length - 1] = fixing.site();
      }
    }
  }

  private void tie(int j, int i) {
    tiedTo[j] = i;
    tiedFar +=
        i == Plan.UNSERVED || instance.isFar(instance.costs(0, 0), i, j)
            ? instance.amount[0][j]
            : 0;
    if (i == Plan.UNSERVED) {
      tiedCost += instance.weight(0, j) * instance.network.penalty[j];
    } else {
      tiedCost += instance.weight(0, j) * instance.rate(i, 0, j);
      reserved[i] += instance.amount[0][j];
    }
  }

  /** The site that a client must use, {@link Plan#UNSERVED}, or {@link #FREE}. */
  public int tiedTo(int j) {
    return tiedTo[j];
  }

  /** Whether a client may not use a site, or may not stay {@link Plan#UNSERVED}. */
  public boolean bars(int j, int i) {
    for (int site : barred[j]) {
      if (site == i) {
        return true;
      }
    }
    return i == Plan.UNSERVED && penalty[j] == Double.POSITIVE_INFINITY;
  }

  /** Whether any client is tied or barred. */
  public boolean any() {
    return !blank;
  }
}
