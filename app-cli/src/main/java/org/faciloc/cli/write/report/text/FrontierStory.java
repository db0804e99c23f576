package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Frontier.Point;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The story of what resilience costs. */
public final class FrontierStory {
  private FrontierStory() {}

  /** The premium on a normal day, and what it buys on a bad one. */
  public static Story of(Frontier frontier) {
    List<Point> points = frontier.points();
    Point cheapest = points.get(0);
    Point safest = points.get(points.size() - 1);
    Result result = safest.result();
    double premium = Math.max(0, safest.normalCost() - cheapest.normalCost());
    Map<String, Result> plans = new LinkedHashMap<>();
    for (int k = points.size() - 1; k >= 0; k--) {
      plans.put(label(points.get(k)), points.get(k).result());
    }
    Html trade =
        Html.of(
            "On a normal day it costs <b>{} more</b> than the cheapest network.{}",
            Say.percent(premium, cheapest.normalCost()),
            cheapest
                .underAllFailures()
                .map(exposed -> Say.amount(exposed.cost().total()))
                .map(worst -> " The same number of failures could cost that one " + worst + ".")
                .orElse(""));
    List<Tile> tiles =
        List.of(
            PlanFacts.costTile(result),
            new Tile("Normal day", Say.amount(safest.normalCost()), "when nothing fails"),
            new Tile("Price of resilience", Say.amount(premium), "over the cheapest network"),
            PlanFacts.certaintyTile(result));
    return new Story(
        "The price of resilience",
        PlanStory.headline(result),
        List.of(Html.of("{} {}", PlanFacts.certainty(result), trade)),
        tiles,
        List.of(chart(frontier, safest.failures())),
        plans);
  }

  private static String label(Point point) {
    return point.failures() == 0
        ? "Cheapest network"
        : "Ready for " + Figures.count(point.failures(), "failure");
  }

  private static Html chart(Frontier frontier, int alpha) {
    List<Bars> charts = frontier.points().stream().map(point -> bars(point, alpha)).toList();
    double full = charts.stream().mapToDouble(Bars::longest).max().orElse(0);
    List<Html> groups = new ArrayList<>();
    for (int k = 0; k < charts.size(); k++) {
      Point point = frontier.points().get(k);
      Result result = point.result();
      groups.add(
          Html.of(
              "<h3>{} <small>{}, {}</small></h3>{}",
              label(point),
              Figures.count(result.plan().open().size(), "site"),
              result.status() == Status.OPTIMAL
                  ? "proved best"
                  : "within " + Figures.gap(result.gap()) + " of the best",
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
