package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.plan.Cost;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.solve.Result;

/** What is said about outages and about the weight on the dearest scenarios. */
public final class RiskWords {
  private RiskWords() {}

  /** Whether the cost is other than the plain mean. */
  public static boolean isAverse(Problem problem) {
    return problem.risk().filter(Risk::isAverse).isPresent();
  }

  /** The outages and the risk, a clause each. */
  static List<String> inForce(Problem problem) {
    List<String> clauses = new ArrayList<>();
    long struck =
        problem.scenarios().stream().filter(scenario -> !scenario.down().isEmpty()).count();
    if (struck > 0) {
      clauses.add("sites down in " + count(struck, "scenario"));
    }
    problem
        .risk()
        .ifPresent(risk -> clauses.add(share(risk.weight()) + " of the weight on " + tail(risk)));
    return clauses;
  }

  /** The mean, the tail, and how they make the cost; nothing without a risk. */
  public static List<Markup> blend(Result result) {
    Cost cost = result.cost();
    return result
        .plan()
        .problem()
        .risk()
        .map(
            risk ->
                List.of(
                    Markup.of(
                        "The plan costs <b>{} on average</b>, and <b>{} in {}</b>.",
                        money(cost.expected()),
                        money(cost.tail()),
                        tail(risk)),
                    Markup.of(
                        "These count for {} and {} of the cost that is minimised.",
                        share(1 - risk.weight()),
                        share(risk.weight()))))
        .orElse(List.of());
  }

  /** What the figures of a comparison mean under a risk or outages. */
  static List<Markup> comparison(Problem problem) {
    List<Markup> notes = new ArrayList<>();
    problem
        .risk()
        .filter(Risk::isAverse)
        .ifPresent(
            risk ->
                notes.add(
                    Markup.of(
                        "No figure here is a plain mean: each puts {} of the weight on {}.",
                        share(risk.weight()),
                        tail(risk))));
    if (problem.hasOutages()) {
      notes.add(Markup.of("The plan for mean demand is made as if no site were ever down."));
    }
    return notes;
  }

  static String tail(Risk risk) {
    return risk.level() == 1
        ? "the dearest scenario"
        : "the dearest " + share(1 - risk.level()) + " of outcomes";
  }

  /** A tail of 0.05% must not read as 0%. */
  private static String share(double share) {
    return Faults.number(new BigDecimal(100 * share).round(new MathContext(6)).doubleValue()) + "%";
  }
}
