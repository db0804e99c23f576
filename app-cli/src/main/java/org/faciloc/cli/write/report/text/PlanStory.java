package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;

/** The story of one solve. */
public final class PlanStory {
  private PlanStory() {}

  /** What to open, what it costs and how sure that is. */
  public static Story of(Result result) {
    Html finding = Html.of("{} {}", PlanFacts.certainty(result), PlanFacts.risk(result));
    List<Tile> tiles = new ArrayList<>(List.of(PlanFacts.costTile(result)));
    tiles.addAll(modelTiles(result));
    tiles.add(PlanFacts.certaintyTile(result));
    return new Story(
        "Network plan",
        headline(result),
        List.of(finding),
        tiles,
        List.of(),
        Map.of("The plan", result));
  }

  /** A story with the outcome of a test on fresh scenarios. */
  public static Story tested(Story story, OutOfSample test) {
    String range = Say.range(test.interval(), test.mean());
    String confidence = Say.percent(test.confidence(), 1);
    List<Html> findings = new ArrayList<>(story.findings());
    findings.add(
        Html.of(
            "On {} that it was not planned for, it costs {} on average. With {} confidence, its"
                + " <b>true expected cost is {}</b>.",
            Figures.count(test.scenarios(), "fresh scenario"),
            Say.amount(test.mean()),
            confidence,
            range));
    Bars bars =
        new Bars()
            .add("As planned", "", story.subject().cost().total(), Tone.QUIET)
            .add("On fresh scenarios", "mean", test.mean(), Tone.MAIN)
            .add("True expected cost", confidence + " confidence", test.interval(), Tone.MAIN);
    List<Html> sections = new ArrayList<>(story.sections());
    sections.add(
        Story.section(
            "Does it hold up?",
            "A plan tends to look better on the scenarios that it was made for than on new ones.",
            bars.html()));
    return new Story(
        story.kind(), story.headline(), findings, story.tiles(), sections, story.plans());
  }

  static String headline(Result result) {
    Plan plan = result.plan();
    Problem problem = plan.problem();
    String cost = Say.amount(result.cost().total());
    long later = PlanFacts.openedLater(plan);
    return action(plan)
        + switch (problem.uncertainty()) {
          case NONE -> ", at a total cost of " + cost;
          case SCENARIOS -> " now, at an expected cost of " + cost;
          case PERIODS ->
              " now" + (later > 0 ? " and " + later + " later" : "") + ", for " + cost + " in all";
          case FAILURES ->
              " to withstand " + failing(problem) + ", at a worst-case cost of " + cost;
        }
        + ".";
  }

  private static String failing(Problem problem) {
    return problem.failures() == 1 ? "any one failure" : "any " + problem.failures() + " failures";
  }

  private static String action(Plan plan) {
    long existing = plan.problem().sites().stream().filter(Site::existing).count();
    long fresh = FirstStage.of(plan).sites().size() - existing;
    if (existing == 0) {
      return fresh == 0 ? "Open nothing" : "Open " + Figures.count(fresh, "site");
    }
    String more = fresh == 0 ? "no more" : Say.amount((double) fresh) + " more";
    return "Keep " + Figures.count(existing, "site") + " and open " + more;
  }

  private static List<Tile> modelTiles(Result result) {
    Plan plan = result.plan();
    Cost cost = result.cost();
    Map<String, Integer> open = FirstStage.of(plan).copies();
    long copies = open.values().stream().mapToLong(Integer::longValue).sum();
    String bought =
        Figures.count(open.size(), "site")
            + (copies > open.size() ? ", " + copies + " copies" : "");
    Tile upFront = new Tile("Paid up front", Say.amount(cost.upFront()), "for " + bought);
    double dearest = Totals.inScenario(cost, PlanFacts.dearestStage(cost));
    return switch (plan.problem().uncertainty()) {
      case NONE -> List.of(upFront);
      case SCENARIOS ->
          List.of(upFront, new Tile("Worst scenario", Say.amount(dearest), "all costs included"));
      case PERIODS ->
          List.of(
              new Tile(
                  "Opening sites",
                  Say.amount(cost.later().opening()),
                  Say.amount(cost.stages().get(0).opening()) + " of it in the first period"));
      case FAILURES ->
          List.of(
              new Tile("Normal day", Say.amount(Totals.onNormalDay(cost)), "when nothing fails"),
              upFront);
    };
  }
}
