package org.faciloc.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * A problem as it was stated. A builder changes its own; a problem keeps a copy, which never
 * changes.
 */
final class ProblemParts {
  Objective objective = Objective.COST;
  List<Site> sites = new ArrayList<>();
  List<Client> clients = new ArrayList<>();
  List<Scenario> scenarios = new ArrayList<>();
  List<Period> periods = new ArrayList<>();
  int failures;
  CopyMode copies = CopyMode.ELASTIC;
  Reassignment reassignment = Reassignment.RANKED;
  double costPerDistance = 1;
  OptionalDouble maxDistance = OptionalDouble.empty();
  OptionalInt maxSites = OptionalInt.empty();
  List<Group> groups = new ArrayList<>();
  boolean split;
  int minSites;
  OptionalDouble budget = OptionalDouble.empty();
  @Nullable ServiceLevel serviceLevel;
  @Nullable Risk risk;
  DistanceRounding roundDistances = DistanceRounding.NONE;
  @Nullable PeriodCosts periodCosts;
  @Nullable Distances distances;
  @Nullable Site anywhere;

  ProblemParts copy() {
    ProblemParts copy = new ProblemParts();
    copy.objective = objective;
    copy.sites = new ArrayList<>(sites);
    copy.clients = new ArrayList<>(clients);
    copy.scenarios = new ArrayList<>(scenarios);
    copy.periods = new ArrayList<>(periods);
    copy.failures = failures;
    copy.copies = copies;
    copy.reassignment = reassignment;
    copy.costPerDistance = costPerDistance;
    copy.maxDistance = maxDistance;
    copy.maxSites = maxSites;
    copy.groups = new ArrayList<>(groups);
    copy.split = split;
    copy.minSites = minSites;
    copy.budget = budget;
    copy.serviceLevel = serviceLevel;
    copy.risk = risk;
    copy.roundDistances = roundDistances;
    copy.periodCosts = periodCosts;
    copy.distances = distances;
    copy.anywhere = anywhere;
    return copy;
  }

  /**
   * A copy that forgets straight lines between its own places, so that they follow later changes.
   */
  ProblemParts forProblem() {
    ProblemParts copy = copy();
    if (periodCosts == null
        && distances instanceof StraightLines lines
        && lines.join(sites, clients)) {
      copy.distances = null;
    }
    return copy;
  }

  /**
   * Solvers and writers take {@link StraightLines} to follow from the locations, so lines that were
   * drawn between other locations count as mere numbers.
   */
  @Nullable Distances distancesInForce() {
    if (distances instanceof StraightLines lines && !lines.join(sites, clients)) {
      return ComputedDistances.of(lines.siteCount(), lines.clientCount(), lines::between);
    }
    return distances == null && periodCosts == null ? new StraightLines(sites, clients) : distances;
  }

  /**
   * Under an objective copies cost nothing, so a capacity would limit nothing without a limit on
   * them.
   */
  List<Site> sitesInForce() {
    return objective == Objective.COST
        ? List.copyOf(sites)
        : sites.stream().map(ProblemParts::withHardCapacity).toList();
  }

  private static Site withHardCapacity(Site site) {
    return site.hasCapacity() && site.maxCopies() == Site.ANY_COPIES ? site.withMaxCopies(1) : site;
  }

  Uncertainty uncertainty() {
    if (!scenarios.isEmpty()) {
      return Uncertainty.SCENARIOS;
    }
    if (!periods.isEmpty()) {
      return Uncertainty.PERIODS;
    }
    if (failures > 0) {
      return Uncertainty.FAILURES;
    }
    return sites.stream().anyMatch(site -> site.failureProbability() > 0)
        ? Uncertainty.FAILURE_PROBABILITIES
        : Uncertainty.NONE;
  }
}
