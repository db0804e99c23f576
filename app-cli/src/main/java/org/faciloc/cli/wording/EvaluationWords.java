package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** What is said about given sites beside the best plan found. */
public final class EvaluationWords {
  private static final int MOST_NAMES = 8;

  private EvaluationWords() {}

  /** What the given sites cost. */
  public static String headline(Evaluation evaluation, Assumptions units) {
    Result given = evaluation.given();
    return Words.costName(given.plan().problem())
        + " with the sites given: "
        + Words.price(given.cost().total(), units)
        + ".";
  }

  /** Whether a plan was found that is cheaper by enough to show. */
  public static boolean isBeaten(Evaluation evaluation) {
    double given = evaluation.given().cost().total();
    double best = evaluation.best().cost().total();
    boolean priced = evaluation.given().plan().problem().objective() == Objective.COST;
    return best < given && !(priced && money(best).equals(money(given)));
  }

  /** How far the given sites are from the best, and from their own best use. */
  public static List<Markup> verdict(Evaluation evaluation) {
    Result given = evaluation.given();
    return given.status() == Status.OPTIMAL
        ? List.of(excess(evaluation))
        : List.of(
            excess(evaluation),
            Markup.of(
                "Put to their best use, these sites cost at least {}.",
                Proved.floor(given.lowerBound())));
  }

  private static Markup excess(Evaluation evaluation) {
    Result best = evaluation.best();
    boolean proved = best.status() == Status.OPTIMAL;
    if (!isBeaten(evaluation)) {
      return Markup.of(
          "{}{}", proved ? "" : "No cheaper plan was found. ", PlanWords.quality(best));
    }
    double cost = best.cost().total();
    double excess = evaluation.given().cost().total() - cost;
    return Markup.of(
        "That is <b>{}{} more</b> than the best {}.",
        money(excess),
        cost > 0 ? " (" + percent(excess / cost) + ")" : "",
        proved
            ? "possible plan, which costs " + money(cost)
            : "plan found, at " + money(cost) + "; " + PlanWords.floor(best));
  }

  /** The steps from the given sites to the best plan found; none if that is no better. */
  public static List<Markup> changes(Evaluation evaluation) {
    Problem problem = evaluation.given().plan().problem();
    Map<String, Integer> from = FirstStage.of(evaluation.given().plan()).copies();
    Map<String, Integer> to = FirstStage.of(evaluation.best().plan()).copies();
    Map<String, Stream<String>> steps = new LinkedHashMap<>();
    for (boolean existing : new boolean[] {false, true}) {
      Predicate<String> ofKind = id -> Words.site(problem, id).existing() == existing;
      steps.put(
          existing ? "Keep" : "Open",
          to.keySet().stream().filter(ofKind).filter(id -> !from.containsKey(id)));
      steps.put(
          existing ? "Close" : "Drop",
          from.keySet().stream().filter(ofKind).filter(id -> !to.containsKey(id)));
    }
    steps.put(
        "Resize",
        to.keySet().stream()
            .filter(id -> from.containsKey(id) && !from.get(id).equals(to.get(id))));
    List<Markup> sentences = new ArrayList<>();
    steps.forEach(
        (verb, sites) -> {
          List<String> ids = sites.toList();
          if (!ids.isEmpty() && isBeaten(evaluation)) {
            sentences.add(Markup.of("{} {}.", verb, Words.sites(problem, ids, MOST_NAMES)));
          }
        });
    return sentences;
  }

  /** How the search for a better plan ended. */
  public static String search(Evaluation evaluation) {
    Result best = evaluation.best();
    return "Search for a better plan: " + Words.ending(best.status(), best.elapsed());
  }
}
