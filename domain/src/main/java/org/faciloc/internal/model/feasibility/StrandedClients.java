package org.faciloc.internal.model.feasibility;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.problem.Scenario;

/** The message about clients that have too few sites in range. */
final class StrandedClients {
  private static final int MOST_NAMED = 8;

  private final Network network;
  private final Reach reach;
  private final List<Integer> clients;

  private StrandedClients(Network network, Reach reach, List<Integer> clients) {
    this.network = network;
    this.reach = reach;
    this.clients = clients;
  }

  static Optional<Reason> reason(Network network, Reach reach, Run run) {
    List<Integer> stranded = reach.strandedClients(run);
    OptionalInt outage =
        stranded.isEmpty() ? OptionalInt.empty() : reach.outageStranding(stranded.get(0));
    if (outage.isPresent()) {
      int t = outage.getAsInt();
      List<Integer> cutOff =
          stranded.stream()
              .filter(j -> reach.mustServe(t, j) && reach.sitesInRange(t, j) == 0)
              .toList();
      return Optional.of(new StrandedClients(network, reach, cutOff).explain(outageIn(network, t)));
    }
    return stranded.isEmpty()
        ? Optional.empty()
        : Optional.of(new StrandedClients(network, reach, stranded).explain(""));
  }

  private static String outageIn(Network network, int t) {
    Scenario scenario = network.problem.scenarios().get(t);
    return " in scenario \""
        + scenario.id()
        + "\", with "
        + Phrases.count(scenario.down().size(), "site")
        + " down";
  }

  private Reason explain(String where) {
    double needed = clients.stream().mapToDouble(reach::distanceNeeded).max().orElse(0);
    boolean one = clients.size() == 1;
    String sites = network.firstStageGiven ? "usable site" : "site";
    String lack =
        network.failures == 0
            ? "no " + sites
            : "fewer than " + Phrases.count(network.failures + 1L, sites);
    String range =
        network.problem.maxDistance().isPresent()
            ? " within maxDistance " + Phrases.distance(network.problem.maxDistance().getAsDouble())
            : " allowed to serve " + (one ? "it" : "them");
    String why =
        network.failures == 0
            ? ""
            : ", too few to survive " + Phrases.count(network.failures, "failure");
    String mend =
        needed < Double.POSITIVE_INFINITY
            ? "raise maxDistance to "
                + (network.rules.isEmpty() ? "" : "at least ")
                + Phrases.distance(needed)
            : "add sites, or allow more pairs";
    return new Reason(
        names() + (one ? " has " : " have ") + lack + range + why + where,
        mend
            + ", or "
            + Reason.leaveOut(network.problem, one ? "it" : "them", one ? "it" : "they"));
  }

  private String names() {
    String named =
        clients.stream()
            .limit(MOST_NAMED)
            .map(j -> '"' + network.clientId(j) + '"')
            .collect(Collectors.joining(", "));
    int rest = clients.size() - MOST_NAMED;
    return (clients.size() == 1 ? "client " : "clients ")
        + named
        + (rest > 0 ? " and " + rest + " more" : "");
  }
}
