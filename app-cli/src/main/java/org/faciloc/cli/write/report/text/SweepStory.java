package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.Sweep;
import org.faciloc.analysis.Sweep.Point;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.SweepWords;
import org.faciloc.cli.wording.Yardstick;
import org.faciloc.plan.Cost;
import org.faciloc.problem.Objective;
import org.faciloc.solve.Result;

/** The story of a sweep: the curve, and the plan behind each point. */
public final class SweepStory {
  /**
   * The most demands, over all its plans, that a page holds. Beyond that an even spread of the
   * plans is shown.
   */
  private static final long MOST_DEMANDS = 1_200_000;

  private static final int FEWEST_PLANS = 3;

  private final Sweep sweep;
  private final SweepWords words;
  private final Yardstick yardstick;
  private final List<Point> shown;

  private SweepStory(Sweep sweep, Provenance input) {
    this.sweep = sweep;
    words = new SweepWords(sweep, input);
    yardstick = new Yardstick(sweep.problem(), input.assumptions());
    List<Point> planned = sweep.planned();
    long demands =
        (long) sweep.problem().clients().size() * Math.max(1, sweep.problem().stages().size());
    int count = (int) Math.min(planned.size(), Math.max(FEWEST_PLANS, MOST_DEMANDS / demands));
    shown =
        IntStream.range(0, count)
            .mapToObj(k -> planned.get(k * (planned.size() - 1) / Math.max(1, count - 1)))
            .toList();
  }

  /**
   * The objective against the parameter; for the weight of risk, the tail cost against the expected
   * one.
   */
  public static Story of(Sweep sweep, Provenance input) {
    return new SweepStory(sweep, input).story();
  }

  private Story story() {
    Map<String, Result> plans = new LinkedHashMap<>();
    for (Point point : shown) {
      plans.put(words.parameter() + " " + words.value(point.value()), point.result().orElseThrow());
    }
    List<Story.Tile> tiles =
        Stream.of(0, shown.size() - 1)
            .distinct()
            .map(shown::get)
            .map(
                point ->
                    new Story.Tile(
                        words.measure(), words.figure(point), "with " + words.label(point)))
            .toList();
    boolean risk = sweep.parameter() == Parameter.RISK_WEIGHT;
    String introduction =
        (shown.size() < sweep.planned().size() ? "Click a filled point" : "Click a point")
            + " to see its plan below."
            + (risk ? "" : " A whisker shows how much better a plan could still be.")
            + PlanFacts.cutShort(sweep.status());
    Markup section =
        Story.section(
            risk
                ? "Tail cost against expected cost"
                : words.measure() + " against " + words.parameter().toLowerCase(Locale.ROOT),
            introduction,
            List.of(risk ? riskCurve() : curve(), table()));
    return new Story(
        "Trade-off",
        words.headline(),
        words.findings(),
        tiles,
        List.of(section),
        plans,
        Optional.of(words.rules()));
  }

  private Markup curve() {
    List<Curve.Mark> marks = new ArrayList<>();
    for (Point point : sweep.points()) {
      double height =
          point.result().map(result -> height(result.cost().total())).orElse(Double.NaN);
      marks.add(
          mark(
              point,
              point.value(),
              height,
              point.lowerBound() > 0 && point.result().isPresent()
                  ? height(point.lowerBound())
                  : height));
    }
    Objective objective = sweep.problem().objective();
    return new Curve(
            marks,
            new Curve.Axis(words.parameter(), sweep.parameter().isCount()),
            new Curve.Axis(
                words.measure() + (objective == Objective.COVERAGE ? ", %" : ""),
                objective == Objective.SITES))
        .html();
  }

  private double height(double value) {
    return (sweep.problem().objective() == Objective.COVERAGE ? 100 : 1) * yardstick.shown(value);
  }

  private Markup riskCurve() {
    List<Curve.Mark> marks = new ArrayList<>();
    for (Point point : sweep.planned()) {
      Cost cost = point.result().orElseThrow().cost();
      marks.add(mark(point, cost.expected(), cost.tail(), cost.tail()));
    }
    return new Curve(
            marks, new Curve.Axis("Expected cost", false), new Curve.Axis("Tail cost", false))
        .html();
  }

  private Curve.Mark mark(Point point, double x, double y, double bound) {
    return new Curve.Mark(
        x, y, bound, words.figure(point) + " with " + words.label(point), shown.indexOf(point));
  }

  private Markup table() {
    List<Markup> rows =
        sweep.points().stream()
            .map(
                point ->
                    Markup.of(
                        "<tr>{}<td class=\"opens\">{}</td></tr>\n",
                        words.columns().stream()
                            .map(column -> Markup.of("<td>{}</td>", column.cell().apply(point)))
                            .toList(),
                        point.result().isPresent() ? SweepWords.opens(point) : words.reason(point)))
            .toList();
    return Markup.of(
        "<details class=\"points\"><summary>The figures</summary><table><thead><tr>{}<th class=\"opens\">Opens</th></tr></thead><tbody>{}</tbody></table></details>",
        words.columns().stream().map(column -> Markup.of("<th>{}</th>", column.heading())).toList(),
        rows);
  }
}
