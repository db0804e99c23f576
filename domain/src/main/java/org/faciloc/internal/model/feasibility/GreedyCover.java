package org.faciloc.internal.model.feasibility;

import java.util.OptionalInt;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;

/** A greedy cover of the clients that must be served: a site limit that is sure to be enough. */
final class GreedyCover {
  private final Network network;
  private final Reach reach;
  private final int[] clients;
  private final int[] lacking;
  private final int[] usefulness;
  private final boolean[] open;

  private GreedyCover(Network network, Reach reach) {
    this.network = network;
    this.reach = reach;
    clients = reach.dependentClients().toArray();
    lacking = new int[network.clients];
    usefulness = new int[network.sites];
    open = new boolean[network.sites];
  }

  /** Empty if the sites that may open up front leave someone out, or if time runs out. */
  static OptionalInt sitesThatWouldDo(Network network, Reach reach, Run run) {
    return new GreedyCover(network, reach).build(run);
  }

  private OptionalInt build(Run run) {
    int uncovered = clients.length;
    for (int j : clients) {
      if (reach.isOutOfTime(run)) {
        return OptionalInt.empty();
      }
      lacking[j] = network.failures + 1;
      countTowardsSites(j, 1);
    }
    for (int opened = 0; !reach.isOutOfTime(run); opened++) {
      int next = next();
      if (next < 0) {
        return uncovered == 0 ? OptionalInt.of(opened) : OptionalInt.empty();
      }
      open[next] = true;
      for (int j : clients) {
        if (lacking[j] > 0 && reach.alwaysServes(next, j) && --lacking[j] == 0) {
          uncovered--;
          countTowardsSites(j, -1);
        }
      }
    }
    return OptionalInt.empty();
  }

  private void countTowardsSites(int j, int change) {
    for (int i = 0; i < network.sites; i++) {
      usefulness[i] += reach.alwaysServes(i, j) ? change : 0;
    }
  }

  /** A site that must open, else the most useful one, else -1. */
  private int next() {
    int best = -1;
    for (int i = 0; i < network.sites; i++) {
      if (!open[i] && network.mustOpen[i]) {
        return i;
      }
      if (!open[i] && usefulness[i] > (best < 0 ? 0 : usefulness[best])) {
        best = i;
      }
    }
    return best;
  }
}
