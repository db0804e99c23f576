package org.faciloc.internal.robust.lagrangian;

import java.util.stream.IntStream;
import org.faciloc.internal.framework.selection.SiteSelection;

/** The sites' part of the relaxed problem, at one threshold: open those that pay, within limits. */
final class SiteSubproblems {
  /** By site: its price less what it earns. The caller fills it. */
  final double[] net;

  /** By site, and one more that stays 0: 1 if it is undecided and opens. */
  final double[] opens;

  private final SiteSelection selection;
  private final int[] undecided;
  private final int[] closed;
  private double value;

  SiteSubproblems(RelaxationSetup setup, Fixings fixings) {
    int sites = setup.instance.sites;
    selection = new SiteSelection(sites, setup.fewestSites, setup.instance.rules.limits.most);
    net = selection.open;
    opens = new double[sites + 1];
    undecided = fixings.undecided().stream().toArray();
    closed = IntStream.range(0, sites).filter(fixings::isClosed).toArray();
    System.arraycopy(setup.instance.closing, 0, selection.closed, 0, sites);
    fixings.open().stream().forEach(i -> selection.closed[i] = Double.POSITIVE_INFINITY);
  }

  /** The least total of a constant and the open sites' net prices. */
  double solve(double constant) {
    for (int i : closed) {
      net[i] = Double.POSITIVE_INFINITY;
    }
    value = constant + selection.solve();
    for (int i : undecided) {
      opens[i] = selection.selected[i] ? 1 : 0;
    }
    return value;
  }

  /** The last total. */
  double value() {
    return value;
  }

  /** No more than the least total when an undecided site is forced open or closed. */
  double valueIf(int i, boolean opened) {
    return value
        + (opened ? net[i] : selection.closed[i])
        - selection.value(i)
        + selection.changeInOthers(i, opened);
  }
}
