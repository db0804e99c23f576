package org.faciloc.cli.write.report.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.Proved;
import org.faciloc.cli.wording.RiskWords;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.solve.Result;

/** The story of planning for scenarios, beside planning for their mean and beside foresight. */
public final class ScenarioStory {
  private ScenarioStory() {}

  /** What the scenarios are worth, and what a perfect forecast would be. */
  public static Story of(ScenarioComparison comparison, Assumptions units) {
    Result best = comparison.stochasticPlan();
    double cost = best.cost().total();
    Map<String, Result> plans = new LinkedHashMap<>(Map.of(AnalysisWords.FOR_SCENARIOS, best));
    comparison.meanValuePlan().ifPresent(mean -> plans.put(AnalysisWords.FOR_MEAN, mean));
    String evpi = Proved.range(comparison.evpi(), cost);
    List<Tile> tiles =
        List.of(
            PlanFacts.costTile(best),
            new Tile(
                "Saved by planning ahead",
                comparison
                    .meanValuePlan()
                    .map(mean -> Figures.sum(saving(mean, best)))
                    .orElse("No figure"),
                "against the plan for mean demand"),
            new Tile("Worth of a perfect forecast", evpi, "no forecast can save more"),
            PlanFacts.certaintyTile(best));
    return new Story(
        "Scenario comparison",
        PlanWords.headline(best, units),
        List.of(PlanFacts.lead(best, AnalysisWords.savings(comparison))),
        tiles,
        List.of(chart(comparison)),
        plans);
  }

  private static double saving(Result mean, Result best) {
    double saving = mean.cost().total() - best.cost().total();
    return saving > 1e-9 * best.cost().total() ? saving : 0;
  }

  private static Markup chart(ScenarioComparison comparison) {
    double cost = comparison.stochastic().high();
    Bars bars = new Bars();
    comparison
        .meanValuePlan()
        .ifPresentOrElse(
            mean -> bars.add(AnalysisWords.FOR_MEAN, "", mean.cost().total(), Tone.WARNING),
            () ->
                bars.missing(
                    AnalysisWords.FOR_MEAN,
                    Double.isInfinite(comparison.meanValue().low()) ? "impossible" : "not found"));
    bars.add(AnalysisWords.FOR_SCENARIOS, "recommended", cost, Tone.MAIN)
        .add(AnalysisWords.FORESIGHT, "out of reach", comparison.waitAndSee(), Tone.QUIET);
    return Story.section(
        "What uncertainty costs",
        "The "
            + (RiskWords.isAverse(comparison.stochasticPlan().plan().problem())
                ? "risk-weighted"
                : "expected")
            + " cost of three ways to plan, each facing the same scenarios."
            + PlanFacts.cutShort(comparison.status()),
        bars.html());
  }
}
