package org.faciloc.internal.model.feasibility;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.internal.model.rule.Remedy;
import org.faciloc.internal.model.rule.Restriction;
import org.faciloc.internal.model.rule.Rules;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;

/** Lists all that may stand between a problem and a plan: its rules, and parts of its model. */
final class Restrictions {
  static final String SPLIT = "allow split demand";

  private record Part(
      String describe, UnaryOperator<Problem> removal, Function<Problem, Remedy> remedy)
      implements Restriction {
    @Override
    public Problem removedFrom(Problem problem) {
      return removal.apply(problem);
    }

    @Override
    public List<Remedy> remedies(Problem problem) {
      return List.of(remedy.apply(problem));
    }
  }

  private Restrictions() {}

  /** Groups come last, as there may be too many to try them all. */
  static List<Restriction> of(Network network) {
    Problem problem = network.problem;
    List<Restriction> all = new ArrayList<>();
    boolean loadsMatter =
        network.limits.hasMinLoads || (network.capacitated && !network.rules.isEmpty());
    if (loadsMatter && !network.split && network.failures == 0) {
      all.add(
          once(
              "each client is served whole by one site",
              SPLIT,
              p -> p.toBuilder().split(true).build()));
    }
    network.rules.stream().filter(rule -> rule.subject().isEmpty()).forEach(all::add);
    problem.maxDistance().ifPresent(limit -> all.add(maxDistance(limit)));
    if (problem.failures() > 0) {
      all.add(failures(problem.failures()));
    }
    if (problem.hasOutages()) {
      all.add(
          once(
              "some sites are down in some scenarios",
              "protect sites against outages",
              p ->
                  p.toBuilder()
                      .scenarios(p.scenarios().stream().map(s -> s.withDown(List.of())).toList())
                      .build()));
    }
    boolean someStay =
        problem.sites().stream().anyMatch(site -> site.existing() && !site.mayClose());
    if (someStay && !network.firstStageGiven && network.periodCosts == null) {
      all.add(
          once(
              "existing sites without a closing cost stay open",
              "let existing sites close",
              p -> Rules.withSites(p, site -> site.mayClose() ? site : site.withClosingCost(0))));
    }
    network.rules.stream().filter(rule -> !rule.subject().isEmpty()).forEach(all::add);
    return all;
  }

  /** That all must be served goes without saying in a conflict, but to drop it is a remedy. */
  static Remedy penalties(Problem problem) {
    return Remedy.once(
        Reason.leaveOut(problem),
        () ->
            problem.toBuilder()
                .objective(Objective.COST)
                .sites(problem.sites())
                .clients(problem.clients().stream().map(client -> client.withPenalty(0)).toList())
                .build());
  }

  private static Restriction once(String clause, String change, UnaryOperator<Problem> removal) {
    return new Part(clause, removal, problem -> Remedy.once(change, () -> removal.apply(problem)));
  }

  private static Restriction maxDistance(double limit) {
    UnaryOperator<Problem> removal = problem -> problem.toBuilder().withoutMaxDistance().build();
    return new Part(
        "maxDistance is " + Phrases.figure(limit),
        removal,
        problem ->
            new Remedy(
                "raise maxDistance",
                limit,
                Double.POSITIVE_INFINITY,
                Remedy.Scale.AMOUNT,
                most ->
                    Double.isFinite(most)
                        ? problem.toBuilder().maxDistance(most).build()
                        : removal.apply(problem)));
  }

  /** With none, further copies count towards a budget, so that may be the harder problem. */
  private static Restriction failures(int alpha) {
    return new Part(
        Phrases.count(alpha, "site") + " may fail",
        problem -> problem.toBuilder().failures(0).build(),
        problem ->
            Remedy.count(
                "lower failures", alpha, 0, fewer -> problem.toBuilder().failures(fewer).build()));
  }
}
