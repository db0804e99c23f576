package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Frontier.Point;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.solve.Result;

/** The story of what resilience costs. */
public final class FrontierStory {
  private FrontierStory() {}

  /** The premium on a normal day, and what it buys on a bad one. */
  public static Story of(Frontier frontier, Assumptions units) {
    List<Point> points = frontier.points();
    Point cheapest = points.get(0);
    Point safest = points.get(points.size() - 1);
    Result result = safest.result();
    double premium = Math.max(0, safest.normalCost() - cheapest.normalCost());
    Map<String, Result> plans = new LinkedHashMap<>();
    for (int k = points.size() - 1; k >= 0; k--) {
      plans.put(label(points.get(k)), points.get(k).result());
    }
    List<Tile> tiles =
        List.of(
            PlanFacts.costTile(result),
            new Tile("Normal day", Figures.sum(safest.normalCost()), "when nothing fails"),
            new Tile("Price of resilience", Figures.sum(premium), "over the cheapest network"),
            PlanFacts.certaintyTile(result));
    return new Story(
        "The price of resilience",
        PlanWords.headline(result, units),
        List.of(PlanFacts.lead(result, AnalysisWords.trade(frontier))),
        tiles,
        List.of(chart(frontier, safest.failures())),
        plans);
  }

  private static String label(Point point) {
    return point.failures() == 0
        ? "Cheapest network"
        : "Ready for " + Figures.count(point.failures(), "failure");
  }

  private static Markup chart(Frontier frontier, int alpha) {
    List<Bars> charts = frontier.points().stream().map(point -> bars(point, alpha)).toList();
    double full = charts.stream().mapToDouble(Bars::longest).max().orElse(0);
    List<Markup> groups = new ArrayList<>();
    for (int k = 0; k < charts.size(); k++) {
      Point point = frontier.points().get(k);
      Result result = point.result();
      groups.add(
          Markup.of(
              "<h3>{} <small>{}, {}</small></h3>{}",
              label(point),
              Figures.count(result.plan().open().size(), "site"),
              PlanWords.closeness(result),
              charts.get(k).html(full)));
    }
    return Story.section(
        "What resilience costs",
        "The best network found for each number of failures, on a normal day and at its worst."
            + PlanFacts.cutShort(frontier.status()),
        groups);
  }

  private static Bars bars(Point point, int alpha) {
    Bars bars = new Bars().add("Normal day", "", point.normalCost(), Tone.QUIET);
    if (point.failures() > 0) {
      bars.add(worstOf(point.failures()), "", point.result().cost().total(), Tone.MAIN);
    }
    if (point.failures() < alpha) {
      point
          .underAllFailures()
          .ifPresentOrElse(
              worst -> bars.add(worstOf(alpha), "unplanned", worst.cost().total(), Tone.WARNING),
              () -> bars.missing(worstOf(alpha), "no way found"));
    }
    return bars;
  }

  private static String worstOf(int failures) {
    return failures == 1 ? "Worst failure" : "Worst " + failures + " failures";
  }
}
