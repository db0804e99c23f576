package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.List;
import java.util.stream.Stream;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.solve.Status;

/** What is said about a test on fresh scenarios and a comparison. */
public final class AnalysisWords {
  /** The ways to face scenarios. */
  public static final String FOR_MEAN = "Plan for mean demand";

  public static final String FOR_SCENARIOS = "Plan for the scenarios";
  public static final String FORESIGHT = "Perfect foresight";

  private AnalysisWords() {}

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
