package org.faciloc.cli.read.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.faciloc.problem.Client;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Group;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Turns a draft into a problem, the same way whichever readers filled it. */
final class Finishing {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final Draft draft;
  private final Faults faults;
  private final Settings settings;
  private final FillIns fillIns;

  Finishing(Draft draft, Settings settings, FillIns fillIns) {
    this.draft = draft;
    this.faults = draft.faults;
    this.settings = settings;
    this.fillIns = fillIns;
  }

  Problem problem() {
    checkSizes();
    try {
      return build();
    } catch (InvalidProblemException e) {
      throw faults.fatal(draft.source, String.valueOf(e.getMessage()));
    }
  }

  private Problem build() {
    Stages stages =
        new Stages(draft, fillIns, index("site", draft.sites), index("client", draft.clients));
    List<SiteOption> options = SiteOption.of(draft.sites);
    Limit.SITES.check(options.size(), draft.source);
    List<Group> groups = new Groups(draft, settings, options).build();
    SiteTerms terms = new SiteTerms(draft, settings, fillIns, options);
    terms.checkOpeningCosts(
        settings.get(Setting.MAX_SITES) != null
            || groups.stream().anyMatch(group -> group.max() < group.sites().size()));
    checkOneUncertainty();
    Geometry geometry = new Geometry(draft);
    List<Site> sites = terms.sites(geometry);
    Problem.Builder problem = Problem.builder().sites(sites).clients(clients(geometry));
    if (draft.anywhere != null && faults.isEmpty()) {
      problem.sites(sites.subList(0, sites.size() - 1)).anywhere(sites.get(sites.size() - 1));
    }
    problem.groups(groups).scenarios(stages.scenarios()).periods(stages.periods());
    Distances distances = geometry.distances();
    faults.throwIfAny();
    if (distances != null) {
      problem.distances(SiteOption.spread(distances, options, draft.source));
    }
    settings.applyTo(problem);
    return problem.build();
  }

  private void checkSizes() {
    if (draft.sites.isEmpty() || draft.clients.isEmpty()) {
      faults.throwIfAny();
      String kind =
          draft.sites.isEmpty() && (draft.anywhere == null || !draft.clients.isEmpty())
              ? "sites"
              : "clients";
      throw faults.fatal(
          draft.source,
          "there are no "
              + kind
              + "; list them in the input or give --"
              + kind
              + (kind.equals("sites") && !draft.hasDistances()
                  ? ", or let them stand --anywhere"
                  : ""));
    }
    Limit.SITES.check(draft.sites.size(), draft.source);
    Limit.CLIENTS.check(draft.clients.size(), draft.source);
    int failures = failures();
    if (!isPlainlyImpossible(failures)) {
      Limit.FAILURES.check(failures, draft.source);
    }
  }

  private int failures() {
    return Objects.requireNonNullElse(settings.get(Setting.FAILURES), 0);
  }

  /** The planner refuses this at once, and says more than the limit could. */
  private boolean isPlainlyImpossible(int failures) {
    return draft.anywhere == null
        && failures >= draft.sites.size()
        && failures <= Limit.SITES.most()
        && fillIns.penalty == null
        && draft.clients.stream()
            .anyMatch(c -> c.penalty == null && FillIns.first(c.demand, null, 1) > 0);
  }

  private Map<String, Integer> index(String kind, List<PlaceDraft> places) {
    Map<String, Integer> index = new LinkedHashMap<>(2 * places.size());
    for (int k = 0; k < places.size(); k++) {
      PlaceDraft place = places.get(k);
      Integer earlier = index.putIfAbsent(place.id, k);
      if (place.id.isBlank()) {
        faults.add(place.origin, "the id of a " + kind + " is empty");
      } else if (earlier != null) {
        faults.add(
            place.origin,
            repeated(kind + " " + Faults.quote(place.id), places.get(earlier).origin));
      }
    }
    return index;
  }

  static String repeated(String what, Origin earlier) {
    return what + " is listed twice (first at " + earlier + "), but ids must be unique";
  }

  private void checkOneUncertainty() {
    boolean staged = !draft.scenarios.isEmpty() || !draft.periods.isEmpty();
    if (staged && failures() > 0) {
      String kind = draft.scenarios.isEmpty() ? "periods" : "scenarios";
      faults.add(
          draft.source,
          kind
              + " and failures cannot be mixed, as each model prices one kind of uncertainty;"
              + " leave out the "
              + kind
              + ", or use --failures 0");
    }
  }

  private List<Client> clients(Geometry geometry) {
    List<Client> clients = new ArrayList<>();
    for (PlaceDraft client : draft.clients) {
      Location location = geometry.location(client);
      if (faults.isEmpty()) {
        double demand = FillIns.first(client.demand, null, 1);
        double penalty = FillIns.first(client.penalty, fillIns.penalty, NO_LIMIT);
        clients.add(new Client(client.id, demand, penalty, location, client.name));
      }
    }
    return clients;
  }
}
