package org.faciloc.internal.objective;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.StraightLines;
import org.faciloc.solve.Algorithm;

/** Refuses a request that has no sensible answer, and says what is missing. */
public final class Requests {
  private Requests() {}

  /**
   * Returns if the objective is held back by something, and the algorithm knows it.
   *
   * @throws InvalidProblemException if not
   */
  public static void check(Network network, Algorithm algorithm) {
    Objective objective = network.objective;
    if (objective == Objective.COST) {
      return;
    }
    String subject = "the objective " + objective.key();
    if (algorithm == Algorithm.PAPER) {
      throw new InvalidProblemException(
          "the paper's algorithm minimises cost; for "
              + subject
              + " use the algorithm auto, exact or mip");
    }
    List<String> missing = new ArrayList<>();
    if (objective == Objective.COVERAGE && !limitsService(network)) {
      missing.add(
          "a distance within which a site reaches a client: give maxDistance (--max-distance)");
    }
    if (objective == Objective.SITES && !limitsService(network) && network.limits.nearShare == 0) {
      missing.add(
          "a distance within which clients are served, or one site would do: give maxDistance (--max-distance) or serviceLevel (--service-level)");
    }
    if (objective != Objective.SITES && !network.firstStageGiven && !limitsSites(network.problem)) {
      missing.add(
          "a limit on the sites, or every one would open: give maxSites (--max-sites) or a budget (--budget)");
    }
    if (!missing.isEmpty()) {
      throw new InvalidProblemException(
          subject + " needs " + String.join("; and it needs ", missing));
    }
  }

  /** The problem, limited to as many sites as a first stage has if its objective lacks a limit. */
  public static Problem withLimitOf(FirstStage given, Problem problem) {
    if (problem.objective() == Objective.COST
        || problem.objective() == Objective.SITES
        || limitsSites(problem)) {
      return problem;
    }
    long open =
        problem.sites().stream()
            .filter(
                site -> given.sites().contains(site.id()) || (site.existing() && !site.mayClose()))
            .count();
    return problem.toBuilder().maxSites((int) open).build();
  }

  /** Whether anything keeps a plan from opening every site, or there is none to choose. */
  private static boolean limitsSites(Problem problem) {
    return problem.maxSites().isPresent()
        || problem.budget().isPresent()
        || problem.groups().stream().anyMatch(group -> group.max() < group.sites().size())
        || problem.sites().stream().anyMatch(site -> site.minLoad() > 0)
        || problem.sites().stream().allMatch(site -> site.existing() && !site.mayClose());
  }

  /** Whether anything keeps one site from serving everyone. */
  static boolean limitsService(Network network) {
    if (network.capacitated || network.problem.maxDistance().isPresent()) {
      return true;
    }
    return !(network.problem.distances() instanceof StraightLines)
        && IntStream.range(0, network.clients)
            .anyMatch(
                j ->
                    IntStream.range(0, network.sites)
                        .anyMatch(i -> network.distance(i, j) == Double.POSITIVE_INFINITY));
  }
}
