package org.faciloc.cli.write.report.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.solve.Result;

/** The story of planning for scenarios, beside planning for their mean and beside foresight. */
public final class ScenarioStory {
  private static final String FOR_MEAN = "Plan for average demand";
  private static final String FOR_ALL = "Plan for all scenarios";

  private ScenarioStory() {}

  /** What the scenarios are worth, and what a perfect forecast would be. */
  public static Story of(ScenarioComparison comparison) {
    Result best = comparison.stochasticPlan();
    double cost = best.cost().total();
    Map<String, Result> plans = new LinkedHashMap<>(Map.of(FOR_ALL, best));
    comparison.meanValuePlan().ifPresent(mean -> plans.put(FOR_MEAN, mean));
    String evpi = Say.range(comparison.evpi(), cost);
    Html worth =
        Html.of("{} A perfect forecast would save {} more.", againstTheMean(comparison), evpi);
    List<Tile> tiles =
        List.of(
            PlanFacts.costTile(best),
            new Tile(
                "Saved by planning ahead",
                comparison
                    .meanValuePlan()
                    .map(mean -> Say.amount(saving(mean, best)))
                    .orElse("No figure"),
                "against the plan for average demand"),
            new Tile("Worth of a perfect forecast", evpi, "no forecast can save more"),
            PlanFacts.certaintyTile(best));
    return new Story(
        "Scenario comparison",
        PlanStory.headline(best),
        List.of(Html.of("{} {}", PlanFacts.certainty(best), worth)),
        tiles,
        List.of(chart(comparison)),
        plans);
  }

  private static double saving(Result mean, Result best) {
    double saving = mean.cost().total() - best.cost().total();
    return saving > 1e-9 * best.cost().total() ? saving : 0;
  }

  private static Html againstTheMean(ScenarioComparison comparison) {
    if (comparison.meanValuePlan().isEmpty()) {
      return isImpossible(comparison)
          ? Html.of("Planning for average demand gives no plan that obeys the rules.")
          : Html.of("No plan for average demand was found to compare it with.");
    }
    double saving = saving(comparison.meanValuePlan().get(), comparison.stochasticPlan());
    return saving == 0
        ? Html.of("Nothing was found that beats the plan for average demand.")
        : Html.of("It costs <b>{} less</b> than the plan for average demand.", Say.amount(saving));
  }

  private static boolean isImpossible(ScenarioComparison comparison) {
    return comparison.meanValue().low() == Double.POSITIVE_INFINITY;
  }

  private static Html chart(ScenarioComparison comparison) {
    double cost = comparison.stochastic().high();
    Bars bars = new Bars();
    comparison
        .meanValuePlan()
        .ifPresentOrElse(
            mean -> bars.add(FOR_MEAN, "", mean.cost().total(), Tone.WARNING),
            () -> bars.missing(FOR_MEAN, isImpossible(comparison) ? "impossible" : "not found"));
    bars.add(FOR_ALL, "recommended", cost, Tone.MAIN)
        .add("Perfect foresight", "out of reach", comparison.waitAndSee(), Tone.QUIET);
    Html terms =
        Html.of(
            "<p class=\"aside\">The value of the stochastic solution (VSS)"
                + " is {} and the expected value of perfect information (EVPI) is {}.{}</p>",
            isImpossible(comparison) ? "unlimited" : Say.range(comparison.vss(), cost),
            Say.range(comparison.evpi(), cost),
            PlanFacts.cutShort(comparison.status()));
    return Story.section(
        "What uncertainty costs",
        "The expected cost of three ways to plan, each facing the same scenarios.",
        List.of(bars.html(), terms));
  }
}
