package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;

import java.util.List;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.EvaluationWords;
import org.faciloc.cli.wording.NewSiteWords;
import org.faciloc.cli.wording.ObjectiveWords;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.ServiceWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.wording.Yardstick;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;

/** The summaries for an objective other than cost. */
public final class ObjectiveSummary {
  private ObjectiveSummary() {}

  /** The summary of a solve. */
  public static List<String> of(Result result, Assumptions units) {
    return details(new Lines().add(new ObjectiveWords(result, units).headline()), result, units)
        .list();
  }

  /** A given network beside the best one. */
  public static List<String> of(Evaluation evaluation, Assumptions units) {
    Lines lines =
        new Lines()
            .add(new ObjectiveWords(evaluation.given(), units).ofGivenSites())
            .addAll(ObjectiveWords.verdict(evaluation, units))
            .section("To reach the best plan found", EvaluationWords.changes(evaluation));
    return details(lines, evaluation.given(), units).add(EvaluationWords.search(evaluation)).list();
  }

  /** A plan for each number of failures. */
  public static List<String> of(Frontier frontier, Assumptions units) {
    Problem problem = frontier.mostResilient().plan().problem();
    Yardstick yardstick = new Yardstick(problem, units);
    boolean counts = problem.objective() == Objective.SITES;
    TextTable<Frontier.Point> table =
        new TextTable<>(frontier.points())
            .right("Failures", point -> amount(point.failures()))
            .right("Sites", point -> amount(point.result().plan().open().size()))
            .right("Normal day", point -> counts ? "" : yardstick.figure(point.normalCost()))
            .right(
                "Worst case",
                point -> counts ? "" : yardstick.figure(point.result().cost().total()))
            .right("Best possible", point -> new ObjectiveWords(point.result(), units).limit())
            .right(
                "With " + count(problem.failures(), "failure"),
                point ->
                    point
                        .underAllFailures()
                        .map(
                            result ->
                                counts ? "serves all" : yardstick.figure(result.cost().total()))
                        .orElse("no plan found"));
    Lines lines =
        new Lines()
            .addAll(ObjectiveWords.trade(frontier, units))
            .table(
                yardstick.name() + ", in the best plan found for each number of failures", table);
    return ComparisonSummary.withOpenings(lines, frontier, units);
  }

  private static Lines details(Lines lines, Result result, Assumptions units) {
    ServiceWords service = new ServiceWords(result);
    new SiteTables(service.flows()).addTo(lines.addAll(service.secondCopies()));
    return lines
        .section("New sites", NewSiteWords.places(result.plan().problem(), units))
        .section("Close", service.closings())
        .section("Limits that bind", RuleWords.binding(result.plan(), units))
        .section("Service", service.journeys(units))
        .section("Failures", new ObjectiveWords(result, units).failures())
        .section("Not reached", service.unserved())
        .problem(result.plan().problem(), units)
        .addAll(PlanWords.method(result))
        .add("Search: " + Words.ending(result.status(), result.elapsed()));
  }
}
