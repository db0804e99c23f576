package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.Proved;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.ServiceWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The summaries of {@code compare}. */
public final class ComparisonSummary {
  private static final int MOST_CLOSED = 3;

  private record Way(String name, Interval cost) {}

  private ComparisonSummary() {}

  /** What scenarios and foresight are worth. */
  public static List<String> of(ScenarioComparison comparison, Assumptions units) {
    List<Way> ways =
        List.of(
            new Way(AnalysisWords.FOR_MEAN, comparison.meanValue()),
            new Way(AnalysisWords.FOR_SCENARIOS, comparison.stochastic()),
            new Way(AnalysisWords.FORESIGHT, comparison.waitAndSee()));
    double scale = comparison.stochastic().high();
    List<String> plans = new ArrayList<>();
    comparison.meanValuePlan().ifPresent(plan -> plans.add(firstStage("mean demand", plan)));
    plans.add(firstStage("the scenarios", comparison.stochasticPlan()));
    Lines lines =
        new Lines()
            .addAll(AnalysisWords.savings(comparison))
            .table(
                Words.costName(comparison.stochasticPlan().plan().problem()),
                new TextTable<>(ways)
                    .left("", Way::name)
                    .right("", way -> Proved.range(way.cost, scale)))
            .section("What the plans found open now", plans);
    return end(lines, comparison.stochasticPlan(), comparison.status(), units);
  }

  private static String firstStage(String purpose, Result result) {
    return "For " + purpose + ", at " + money(result.cost().total()) + ": " + sites(result);
  }

  /** What each further failure costs to survive. */
  public static List<String> of(Frontier frontier, Assumptions units) {
    List<Frontier.Point> points = frontier.points();
    Frontier.Point last = points.get(points.size() - 1);
    TextTable<Frontier.Point> costs =
        new TextTable<>(points)
            .right("Failures", point -> amount(point.failures()))
            .right("Sites", point -> amount(point.result().plan().open().size()))
            .right("Normal day", point -> money(point.normalCost()))
            .right("Worst case", point -> money(point.result().cost().total()))
            .right("How sure", point -> PlanWords.closeness(point.result()))
            .right(
                "With " + count(last.failures(), "failure"), ComparisonSummary::underAllFailures);
    Lines lines =
        new Lines()
            .addAll(AnalysisWords.trade(frontier))
            .table("The best plan found for each number of failures", costs);
    return withOpenings(lines, frontier, units);
  }

  /** Ends the summary of a frontier, whatever its objective. */
  static List<String> withOpenings(Lines lines, Frontier frontier, Assumptions units) {
    TextTable<Frontier.Point> sites =
        new TextTable<>(frontier.points())
            .right("", point -> point.failures() + ":")
            .left("", point -> sites(point.result()));
    return end(
        lines.table("What each opens", sites), frontier.mostResilient(), frontier.status(), units);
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
                names.add(Words.site(problem, id).label() + (copies > 1 ? " x" + copies : "")));
    List<String> closed = result.plan().closed();
    return (names.isEmpty() ? "nothing" : Words.list(names))
        + (closed.isEmpty() ? "" : " (closes " + Words.sites(problem, closed, MOST_CLOSED) + ")");
  }

  private static List<String> end(Lines lines, Result result, Status status, Assumptions units) {
    return lines
        .section("Copies", new ServiceWords(result).secondCopies())
        .section("Limits that bind", RuleWords.binding(result.plan(), units))
        .problem(result.plan().problem(), units)
        .addAll(PlanWords.method(result))
        .add(AnalysisWords.exactness(status))
        .list();
  }
}
