package org.faciloc.internal.robust.proof;

import java.util.Arrays;

/** The sites' part of the relaxed problem, at one threshold: open those that pay, within limits. */
final class SiteSide {
  /** By site: its price less what it earns. The caller fills it. */
  final double[] net;

  /** By site, and one more that stays 0: 1 if it is undecided and opens. */
  final double[] opens;

  private final int[] open;
  private final int[] undecided;
  private final int fewest;
  private final int most;
  private final double[] sorted;
  private double value;
  private double margin;

  SiteSide(Frame frame, Region region) {
    net = new double[frame.siting.sites];
    opens = new double[frame.siting.sites + 1];
    open = region.open().stream().toArray();
    undecided = region.undecided().stream().toArray();
    fewest = frame.fewestSites - open.length;
    most = frame.siting.maxSites - open.length;
    sorted = new double[undecided.length];
  }

  /** The least total of a constant and the open sites' net prices. */
  double solve(double constant) {
    int paying = 0;
    for (int i : undecided) {
      paying += net[i] < 0 ? 1 : 0;
    }
    int count = Math.max(fewest, Math.min(most, paying));
    margin = count == paying ? 0 : netOfCheapest(count);
    value = constant;
    for (int i : open) {
      value += net[i];
    }
    for (int i : undecided) {
      opens[i] = 0;
      if (net[i] < margin) {
        opens[i] = 1;
        value += net[i];
        count--;
      }
    }
    for (int k = 0; count > 0 && k < undecided.length; k++) {
      if (net[undecided[k]] == margin) {
        opens[undecided[k]] = 1;
        value += margin;
        count--;
      }
    }
    return value;
  }

  /** No more than the least total when an undecided site is forced open or closed. */
  double valueIf(int i, boolean opened) {
    return value + Math.max(0, opened ? net[i] - margin : margin - net[i]);
  }

  private double netOfCheapest(int count) {
    Arrays.setAll(sorted, k -> net[undecided[k]]);
    Arrays.sort(sorted);
    return sorted[count - 1];
  }
}
