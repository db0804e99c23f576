package org.faciloc.internal.lagrange;

import java.util.Arrays;
import org.faciloc.internal.market.Market;
import org.faciloc.plan.Plan;

/** The rulings of a branch on clients, as arrays. */
public final class Rulings {
  /** The client is tied to no site. */
  public static final int FREE = -2;

  private static final int[] NO_SITES = {};

  private final Market market;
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

  private boolean blank;

  Rulings(Market market) {
    this.market = market;
    tiedTo = new int[market.clients];
    barred = new int[market.clients][];
    penalty = new double[market.clients];
    reserved = new double[market.sites];
    shut = new boolean[market.sites];
  }

  void read(Branch branch) {
    for (int i = 0; i < market.sites && market.shape == Market.Shape.SINGLE; i++) {
      shut[i] = branch.most[i] == 0;
    }
    if (blank && branch.rulings() == null) {
      return;
    }
    blank = branch.rulings() == null;
    Arrays.fill(tiedTo, FREE);
    Arrays.fill(barred, NO_SITES);
    Arrays.fill(reserved, 0);
    System.arraycopy(market.network.penalty, 0, penalty, 0, market.clients);
    tiedCost = 0;
    for (Branch.Ruling ruling = branch.rulings(); ruling != null; ruling = ruling.earlier()) {
      int j = ruling.client();
      if (ruling.must()) {
        tie(j, ruling.site());
      } else if (ruling.site() == Plan.UNSERVED) {
        penalty[j] = Double.POSITIVE_INFINITY;
      } else {
        barred[j] = Arrays.copyOf(barred[j], barred[j].length + 1);
        barred[j][barred[j].length - 1] = ruling.site();
      }
    }
  }

  private void tie(int j, int i) {
    tiedTo[j] = i;
    if (i == Plan.UNSERVED) {
      tiedCost += market.weight(0, j) * market.network.penalty[j];
    } else {
      tiedCost += market.weight(0, j) * market.rate(i, 0, j);
      reserved[i] += market.amount[0][j];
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
}
