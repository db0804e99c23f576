package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** What is said about an evaluation, a test on fresh scenarios and a comparison. */
public final class AnalysisWords {
  /** The ways to face scenarios. */
  public static final String FOR_MEAN = "Plan for mean demand";

  public static final String FOR_SCENARIOS = "Plan for the scenarios";
  public static final String FORESIGHT = "Perfect foresight";

  private static final int MOST_NAMES = 8;

  private AnalysisWords() {}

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

  /** What a plan may truly be expected to cost. */
  public static List<Markup> outcome(OutOfSample test) {
    return List.of(
        Markup.of(
            "On {} the plan costs {} on average.",
            count(test.scenarios(), "fresh scenario"),
            money(test.mean())),
        Markup.of(
            "With {} confidence, its <b>true expected cost is {}</b>.",
            percent(test.confidence()),
            Proved.range(test.interval(), test.mean())));
  }

  /** What scenarios and foresight are worth. */
  public static List<Markup> savings(ScenarioComparison comparison) {
    double scale = comparison.stochastic().high();
    List<Markup> worth =
        List.of(
            Double.isFinite(comparison.meanValue().low())
                ? Markup.of(
                    "Planning for the scenarios, not for mean demand, <b>saves {}</b> (VSS).",
                    Proved.range(comparison.vss(), scale))
                : Markup.of(
                    "Planning for mean demand gives no plan that obeys the rules in every scenario."),
            Markup.of(
                "Knowing the scenario in advance would save {} more (EVPI).",
                Proved.range(comparison.evpi(), scale)));
    return Stream.concat(
            worth.stream(),
            RiskWords.comparison(comparison.stochasticPlan().plan().problem()).stream())
        .toList();
  }

  /** The premium on a normal day, and what it buys on a bad one. */
  public static List<Markup> trade(Frontier frontier) {
    Frontier.Point first = frontier.points().get(0);
    Frontier.Point last = frontier.points().get(frontier.points().size() - 1);
    String failures = count(last.failures(), "failure");
    double from = first.normalCost();
    double to = last.normalCost();
    return List.of(
        Markup.of(
            "Being ready for {} changes the cost of a normal day <b>from {} to {}</b>{}.",
            failures,
            money(from),
            money(to),
            from > 0 && to >= from ? " (+" + percent(to / from - 1) + ")" : ""),
        Markup.of(
            "With {}, that plan costs at worst {}{}.",
            failures,
            money(last.result().cost().total()),
            first
                .underAllFailures()
                .map(cheap -> "; the plan for none would cost " + money(cheap.cost().total()))
                .orElse("")));
  }

  /** How far the figures of several solves can be trusted. */
  public static String exactness(Status status) {
    return switch (status) {
      case OPTIMAL -> "Every solve was exact.";
      case GAP_REACHED, FINISHED ->
          "Not every solve was exact; --algorithm exact narrows the figures.";
      case TIME_LIMIT -> "Time ran out; a longer --time-limit narrows the figures.";
      case INTERRUPTED -> "Interrupted; the figures are as far as they were proved.";
    };
  }
}
