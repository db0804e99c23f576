package org.faciloc.testing;

import static org.faciloc.testing.BruteForce.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.model.Network;

/** Tries every opening and closing of every site in every period. */
final class BestSchedule {
  private final Network net;
  private final double give;
  private final SiteRules rules;
  private final BestService service;
  private final int[] useful;

  /** By site; null while it is not open. */
  private final Server[] held;

  private double best = NEVER;

  BestSchedule(Network net, double give) {
    this.net = net;
    this.give = give;
    rules = new SiteRules(net);
    service = new BestService(net, give);
    held = new Server[net.sites];
    useful = new int[net.sites];
    for (int i = 0; i < net.sites; i++) {
      held[i] = net.existing[i] ? new Server(i, 1, 1, 0, Server.UP_FRONT) : null;
      useful[i] = Math.max(rules.usefulCopies(i), net.givenCopies[i]);
    }
  }

  double cost() {
    decide(0, 0, 0, 0);
    return best;
  }

  /** Only {@code spend}, on copies and closings, counts towards the budget. */
  private void decide(int t, int i, double spend, double rest) {
    if (spend + rest >= best || !rules.affords(spend, give)) {
      return;
    }
    if (i == net.sites) {
      serve(t, spend, rest);
      return;
    }
    Server before = held[i];
    boolean given = t == 0 && net.firstStageGiven;
    if (before != null && net.mayClose(i) && !(given && net.mustOpen[i])) {
      held[i] = null;
      decide(t, i + 1, spend + net.closing[i], rest);
    }
    int had = before == null ? 0 : before.copies();
    boolean counted = net.capacity[i] < NEVER;
    boolean shut = (before == null && net.existing[i]) || (given && !net.mustOpen[i]);
    int least = given && net.mustOpen[i] ? Math.max(1, counted ? net.givenCopies[i] : 1) : 0;
    // One copy more than any load needs may still pay, for the period's lower unit cost.
    for (int added = 0; added <= (shut ? 0 : Math.max(1, useful[i] - had)); added++) {
      int copies = counted ? had + added : Math.min(1, had + added);
      int openings = (had > 0 ? before.openings() : 0) | (added > 0 ? Server.openedIn(t) : 0);
      if (copies >= least && copies <= rules.maxCopies(i) && !(shut && copies > 0)) {
        held[i] = copies > 0 ? new Server(i, copies, copies, 0, openings) : null;
        decide(t, i + 1, spend + added * net.stageOpening[t][i], rest);
      }
    }
    held[i] = before;
  }

  private void serve(int t, double spend, double rest) {
    List<Server> servers = new ArrayList<>();
    int open = 0;
    double total = rest;
    for (Server server : held) {
      if (server != null) {
        servers.add(server.withExactly(Math.min(server.copies(), useful[server.site()])));
        open |= 1 << server.site();
        total += net.running[server.site()];
      }
    }
    boolean last = t == net.stages - 1;
    if (!rules.notTooMany(open) || (last && !rules.notTooFew(open))) {
      return;
    }
    total += service.cost(t, servers, true);
    if (last) {
      best = Math.min(best, spend + total);
    } else {
      decide(t + 1, 0, spend, total);
    }
  }
}
