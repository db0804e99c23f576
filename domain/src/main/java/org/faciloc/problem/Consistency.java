package org.faciloc.problem;

import java.util.ArrayList;
import java.util.List;

/** The rules that tie the parts of a problem together. */
final class Consistency {
  private static final double PROBABILITY_SLACK = 1e-6;

  private Consistency() {}

  static void check(Problem problem, IdIndex sites, IdIndex clients) {
    checkSettings(problem);
    checkOneUncertainty(problem);
    checkObjective(problem);
    problem.anywhere().ifPresent(terms -> checkAnywhere(problem, terms));
    checkStages(problem, sites, clients);
    checkGroups(problem, sites);
    if (problem.periodCosts().isPresent()) {
      checkPeriodCosts(problem);
    } else {
      checkShape(problem, problem.distances(), "the distances");
    }
  }

  private static void checkSettings(Problem problem) {
    Checks.amount(problem.costPerDistance(), "costPerDistance");
    problem.maxDistance().ifPresent(limit -> Checks.amount(limit, "maxDistance"));
    problem.budget().ifPresent(most -> Checks.amount(most, "budget"));
    if (problem.minSites() < 0) {
      throw Checks.broken("minSites", problem.minSites(), "0 or more");
    }
    if (problem.failures() < 0) {
      throw Checks.broken("failures", problem.failures(), "0 or more");
    }
    if (problem.maxSites().orElse(0) < 0) {
      throw Checks.broken("maxSites", problem.maxSites().orElse(0), "0 or more");
    }
  }

  private static void checkGroups(Problem problem, IdIndex sites) {
    IdIndex.of("group", problem.groups(), Group::id);
    for (Group group : problem.groups()) {
      sites.check(listed(group.sites()), "list of sites", Checks.named("group", group.id()));
    }
  }

  private static void checkOneUncertainty(Problem problem) {
    List<String> kinds = new ArrayList<>();
    if (!problem.scenarios().isEmpty()) {
      kinds.add("scenarios");
    }
    if (!problem.periods().isEmpty()) {
      kinds.add("periods");
    }
    if (problem.failures() > 0) {
      kinds.add("failures");
    }
    if (!kinds.isEmpty()
        && problem.sites().stream().anyMatch(site -> site.failureProbability() > 0)) {
      throw new InvalidProblemException(
          kinds.get(0)
              + " and failure probabilities cannot be mixed: each model prices one kind of uncertainty;"
              + " keep one, or leave out the "
              + kinds.get(0)
              + " and draw scenarios in which sites are down by those chances (--sample)");
    }
    if (kinds.size() > 1) {
      throw new InvalidProblemException(
          String.join(" and ", kinds)
              + " cannot be mixed: each model prices one kind of uncertainty; keep one");
    }
    if (problem.split() && problem.failures() > 0) {
      throw new InvalidProblemException(
          "split demand and failures cannot be mixed: a client falls back on one site at a time;"
              + " remove one of them");
    }
  }

  private static void checkObjective(Problem problem) {
    boolean byTrip =
        problem.objective() == Objective.SITES || problem.objective() == Objective.FARTHEST;
    if (byTrip && problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES) {
      throw new InvalidProblemException(
          "the objective %s takes no failure probabilities, as every site may be down at once; use the objective coverage, or plan for a number of failures"
              .formatted(problem.objective().key()));
    }
    if (problem.objective() != Objective.COST && !problem.stages().isEmpty()) {
      String kind = problem.scenarios().isEmpty() ? "periods" : "scenarios";
      throw new InvalidProblemException(
          "the objective %s takes no %s, as it cannot weigh one against another; leave them out, or use the objective cost"
              .formatted(problem.objective().key(), kind));
    }
  }

  private static void checkAnywhere(Problem problem, Site terms) {
    if (problem.periodCosts().isPresent()
        || !(problem.distances() instanceof StraightLines)
        || problem.scenarios().stream().anyMatch(scenario -> scenario.distances() != null)) {
      throw new InvalidProblemException(
          "sites anywhere need straight lines between coordinates: given distances or edges say nothing of a new point; leave them out, or list the candidate sites");
    }
    if (terms.existing()) {
      throw new InvalidProblemException(
          "a new site anywhere cannot be an existing one; list the existing sites");
    }
  }

  private static void checkStages(Problem problem, IdIndex sites, IdIndex clients) {
    String kind = problem.scenarios().isEmpty() ? "period" : "scenario";
    IdIndex.of(kind, problem.stages(), Stage::id);
    for (Stage stage : problem.stages()) {
      String owner = Checks.named(kind, stage.id());
      clients.check(stage.demand(), "demand", owner);
      sites.check(stage.openingCost(), "opening cost", owner);
      sites.check(stage.unitCost(), "unit cost", owner);
      if (stage instanceof Scenario scenario) {
        sites.check(listed(scenario.down()), "list of sites that are down", owner);
      }
      if (stage instanceof Scenario scenario && scenario.distances() != null) {
        checkShape(problem, scenario.distances(), "the distances of " + owner);
      }
    }
    double total = problem.scenarios().stream().mapToDouble(Scenario::probability).sum();
    if (!problem.scenarios().isEmpty() && Math.abs(total - 1) > PROBABILITY_SLACK) {
      throw Checks.broken("the sum of the scenarios' probabilities", total, "1");
    }
  }

  private static void checkPeriodCosts(Problem problem) {
    if (problem.periods().isEmpty()) {
      throw new InvalidProblemException("general period costs are given, but no periods");
    }
    if (problem.maxDistance().isPresent()) {
      throw new InvalidProblemException(
          "maxDistance needs distances; with general period costs, forbid a pair by an"
              + " infinite cost");
    }
    if (problem.serviceLevel().isPresent() || problem.roundDistances() != DistanceRounding.NONE) {
      throw new InvalidProblemException(
          "a service level and rounded distances need distances, which general period costs replace");
    }
    if (problem.sites().stream()
            .anyMatch(
                site ->
                    site.hasCapacity()
                        || site.minLoad() > 0
                        || site.mayClose()
                        || site.runningCost() > 0)
        || problem.minSites() > 0
        || !problem.groups().isEmpty()
        || problem.budget().isPresent()) {
      throw new InvalidProblemException(
          "general period costs take maxSites, but no capacities, other limits, or running or"
              + " closing costs: one site then serves its clients from different openings; give"
              + " distances and unit costs instead");
    }
  }

  private static void checkShape(Problem problem, Distances distances, String what) {
    int sites = problem.sites().size();
    int clients = problem.clients().size();
    if (distances.siteCount() != sites || distances.clientCount() != clients) {
      throw new InvalidProblemException(
          what
              + " have "
              + distances.siteCount()
              + " rows of "
              + distances.clientCount()
              + ", but they need a row for each of the "
              + sites
              + " sites and a column for each of the "
              + clients
              + " clients");
    }
  }

  private static Amounts listed(List<String> ids) {
    Amounts.Builder members = Amounts.builder();
    ids.forEach(id -> members.add(id, 1));
    return members.build();
  }
}
