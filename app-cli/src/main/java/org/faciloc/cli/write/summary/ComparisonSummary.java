package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.Words;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The summaries of {@code compare}. */
public final class ComparisonSummary {
  private static final double NOISE = 1e-9;

  private record Way(String name, Interval cost) {}

  private ComparisonSummary() {}

  /** What scenarios and foresight are worth. */
  public static List<String> of(ScenarioComparison comparison) {
    List<String> lines = new ArrayList<>();
    lines.add(
        Double.isFinite(comparison.meanValue().low())
            ? "Planning for the scenarios, not for mean demand, saves "
                + range(withoutNoise(comparison.vss(), comparison))
                + " (VSS)."
            : "Planning for mean demand gives no plan that obeys the rules in every scenario.");
    lines.add(
        "Knowing the scenario in advance would save "
            + range(withoutNoise(comparison.evpi(), comparison))
            + " more (EVPI).");
    List<Way> ways =
        List.of(
            new Way("Plan for mean demand", comparison.meanValue()),
            new Way("Plan for the scenarios", comparison.stochastic()),
            new Way("Perfect foresight", comparison.waitAndSee()));
    Words.section(
        lines,
        "Expected cost",
        new TextTable<>(ways).left("", Way::name).right("", way -> range(way.cost)).lines());
    List<String> plans = new ArrayList<>();
    comparison.meanValuePlan().ifPresent(plan -> plans.add(firstStage("mean demand", plan)));
    plans.add(firstStage("the scenarios", comparison.stochasticPlan()));
    Words.section(lines, "What the plans found open now", plans);
    end(lines, comparison.stochasticPlan(), comparison.status());
    return lines;
  }

  private static String firstStage(String purpose, Result result) {
    return "  For " + purpose + ", at " + money(result.cost().total()) + ": " + sites(result);
  }

  /** What each further failure costs to survive. */
  public static List<String> of(Frontier frontier) {
    List<Frontier.Point> points = frontier.points();
    Frontier.Point last = points.get(points.size() - 1);
    String failures = count(last.failures(), "failure");
    List<String> lines = new ArrayList<>();
    lines.add(
        "Being ready for "
            + failures
            + " changes the cost of a normal day from "
            + money(points.get(0).normalCost())
            + " to "
            + money(last.normalCost())
            + change(points.get(0).normalCost(), last.normalCost())
            + ".");
    lines.add(
        "With "
            + failures
            + ", that plan costs at worst "
            + money(last.result().cost().total())
            + points
                .get(0)
                .underAllFailures()
                .map(cheap -> "; the plan for none would cost " + money(cheap.cost().total()) + ".")
                .orElse("."));
    TextTable<Frontier.Point> table =
        new TextTable<>(points)
            .right("Failures", point -> amount(point.failures()))
            .right("Sites", point -> amount(point.result().plan().open().size()))
            .right("Normal day", point -> money(point.normalCost()))
            .right("Worst case", point -> money(point.result().cost().total()))
            .right("Within", point -> within(point.result()))
            .right("With " + failures, ComparisonSummary::underAllFailures);
    Words.section(lines, "The best plan found for each number of failures", table.lines());
    Words.section(
        lines,
        "What each opens",
        new TextTable<>(points)
            .right("", point -> point.failures() + ":")
            .left("", point -> sites(point.result()))
            .lines());
    end(lines, last.result(), frontier.status());
    return lines;
  }

  private static String change(double from, double to) {
    return from > 0 && to >= from ? " (+" + percent(to / from - 1) + ")" : "";
  }

  private static String within(Result result) {
    return result.status() == Status.OPTIMAL ? "optimal" : Figures.gap(result.gap());
  }

  private static String underAllFailures(Frontier.Point point) {
    return point
        .underAllFailures()
        .map(result -> money(result.cost().total()))
        .orElse("no plan found");
  }

  private static String sites(Result result) {
    Problem problem = result.plan().problem();
    List<String> names = new ArrayList<>();
    result
        .plan()
        .open()
        .forEach(
            (id, copies) ->
                names.add(
                    problem.sites().get(problem.siteIndex(id)).label()
                        + (copies > 1 ? " x" + copies : "")));
    return names.isEmpty() ? "nothing" : Words.list(names);
  }

  /** A difference of two equal costs is rarely exactly 0. */
  private static Interval withoutNoise(Interval saving, ScenarioComparison comparison) {
    return saving.high() <= NOISE * comparison.stochastic().high() ? new Interval(0, 0) : saving;
  }

  private static String range(Interval interval) {
    return Double.isFinite(interval.low())
        ? Words.range(interval.low(), interval.high())
        : "impossible";
  }

  private static void end(List<String> lines, Result result, Status status) {
    lines.add("");
    lines.add(Words.problem(result.plan().problem()));
    lines.add(
        switch (status) {
          case OPTIMAL -> "Every solve was exact.";
          case GAP_REACHED, FINISHED ->
              "Not every solve was exact; --algorithm exact narrows the figures.";
          case TIME_LIMIT -> "Time ran out; a longer --time-limit narrows the figures.";
          case INTERRUPTED -> "Interrupted; the figures are as far as they were proved.";
        });
  }
}
