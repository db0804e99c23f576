package org.faciloc.internal.mip.formulation;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;

/** What is opened, bought and closed before anything is known, with its cost. */
final class UpFront {
  final Sites sites;

  /** On copies and closings. */
  final Sum spend = new Sum();

  private final Network network;

  UpFront(ModelBuilder draft) {
    network = draft.network;
    sites = Sites.none("", network.sites);
    for (int i = 0; i < network.sites; i++) {
      Sum open = draft.binary(draft.name("open", i, ""), network.mustOpen[i], network.mayOpen(i));
      int given = Math.max(0, network.givenCopies[i] - 1);
      int most = buysAhead(i) ? Math.max(given, draft.usefulExtras(i, draft.peakDemand())) : given;
      Sum extra = draft.extraCopies(draft.name("more_copies", i, ""), open, given, most);
      sites.open()[i].add(open, 1);
      sites.copies()[i].add(open, 1).add(extra, 1);
      spend.add(open, network.firstCopyPrice(i)).add(extra, network.opening[i]);
      if (network.mayClose(i)) {
        spend.add(draft.closing(i, open), 1);
      }
      draft.program.charge(open, network.running[i]);
    }
    if (network.objective == Objective.COST) {
      draft.program.charge(spend, 1);
    }
  }

  /** Elastic copies cost the same later, when it is known whether they are needed. */
  private boolean buysAhead(int i) {
    return network.uncertainty == Uncertainty.SCENARIOS
        ? network.committed && network.givenCopies[i] == 0
        : network.uncertainty == Uncertainty.NONE || network.committed;
  }

  /** Every site, at the first stage's rates. */
  List<Source> sources() {
    List<Source> sources = new ArrayList<>();
    for (int i = 0; i < network.sites; i++) {
      if (network.mayOpen(i)) {
        sources.add(Source.upFront(network, i, sites.open()[i]));
      }
    }
    return sources;
  }

  /** The copies of a site in a plan: none if it is closed, else those given or wanted. */
  int copies(int i, int wanted, double[] values) {
    int atLeast = Math.max(1, network.givenCopies[i]);
    return sites.isOpen(i, values) ? Math.max(atLeast, buysAhead(i) ? wanted : 0) : 0;
  }
}
