package org.faciloc.cli.write.report.text;

import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.solve.Result;

/** The story of one solve. */
public final class PlanStory {
  private PlanStory() {}

  /** What to open, what it costs and how sure that is. */
  public static Story of(Result result, Assumptions units) {
    Markup finding = PlanFacts.lead(result, PlanFacts.risk(result));
    List<Tile> tiles = new ArrayList<>(List.of(PlanFacts.costTile(result)));
    tiles.addAll(modelTiles(result));
    tiles.add(PlanFacts.certaintyTile(result));
    return new Story(
        "Network plan",
        PlanWords.headline(result, units),
        List.of(finding),
        tiles,
        List.of(),
        Map.of("The plan", result));
  }

  /** A story with the outcome of a test on fresh scenarios. */
  public static Story tested(Story story, OutOfSample test) {
    String confidence = percent(test.confidence());
    List<Markup> findings = new ArrayList<>(story.findings());
    findings.add(Markup.join(" ", AnalysisWords.outcome(test)));
    Bars bars =
        new Bars()
            .add("As planned", "", story.subject().cost().expected(), Tone.QUIET)
            .add("On fresh scenarios", "mean", test.mean(), Tone.MAIN)
            .add("True expected cost", confidence + " confidence", test.interval(), Tone.MAIN);
    List<Markup> sections = new ArrayList<>(story.sections());
    sections.add(
        Story.section(
            "Does it hold up?",
            "A plan tends to look better on the scenarios that it was made for than on new ones.",
            bars.html()));
    return new Story(
        story.kind(), story.headline(), findings, story.tiles(), sections, story.plans());
  }

  private static List<Tile> modelTiles(Result result) {
    Plan plan = result.plan();
    Cost cost = result.cost();
    Map<String, Integer> open = FirstStage.of(plan).copies();
    long copies = open.values().stream().mapToLong(Integer::longValue).sum();
    String bought =
        Figures.count(open.size(), "site")
            + (copies > open.size() ? ", " + copies + " copies" : "");
    Tile upFront =
        new Tile(
            "Paid up front",
            Figures.sum(cost.upFront()),
            "for "
                + bought
                + (cost.running() > 0 ? ", with running costs" : "")
                + (cost.closing() > 0 ? ", and for closing" : ""));
    double dearest = Totals.inScenario(cost, PlanFacts.dearestStage(cost));
    return switch (plan.problem().uncertainty()) {
      case NONE -> List.of(upFront);
      case SCENARIOS ->
          List.of(upFront, new Tile("Worst scenario", Figures.sum(dearest), "all costs included"));
      case PERIODS ->
          List.of(
              cost.later().opening() == 0 && cost.later().running() > 0
                  ? new Tile(
                      "Running sites", Figures.sum(cost.later().running()), "over all periods")
                  : new Tile(
                      "Opening sites",
                      Figures.sum(cost.later().opening()),
                      Figures.sum(cost.stages().get(0).opening()) + " of it in the first period"));
      case FAILURES, FAILURE_PROBABILITIES ->
          List.of(
              new Tile("Normal day", Figures.sum(Totals.onNormalDay(cost)), "when nothing fails"),
              upFront);
    };
  }
}
