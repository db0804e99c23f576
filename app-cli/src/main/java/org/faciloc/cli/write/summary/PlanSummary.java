package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.List;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.EvaluationWords;
import org.faciloc.cli.wording.NewSiteWords;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.RiskWords;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.cli.wording.ServiceWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.solve.Result;

/** A plan at a glance: the answer first, then what to open, the costs and the risks. */
public final class PlanSummary {
  private PlanSummary() {}

  /** The summary of a solve. */
  public static List<String> of(Result result, Assumptions units) {
    ServiceWords service = new ServiceWords(result);
    Lines lines =
        new Lines()
            .add(PlanWords.headline(result, units))
            .add(PlanWords.quality(result))
            .addAll(service.secondCopies());
    return details(lines, result, service, units)
        .add(PlanWords.guarantee(result.guarantee()))
        .list();
  }

  /** A given first stage, and what would be gained by leaving it. */
  public static List<String> of(Evaluation evaluation, Assumptions units) {
    ServiceWords service = new ServiceWords(evaluation.given());
    Lines lines =
        new Lines()
            .add(EvaluationWords.headline(evaluation, units))
            .addAll(EvaluationWords.verdict(evaluation))
            .addAll(service.secondCopies())
            .section("To reach the best plan found", EvaluationWords.changes(evaluation));
    return details(lines, evaluation.given(), service, units)
        .add(EvaluationWords.search(evaluation))
        .list();
  }

  /** What follows the summary of a solve once its plan is tested. */
  public static List<String> of(OutOfSample test) {
    return new Lines().add("").addAll(AnalysisWords.outcome(test)).list();
  }

  private static Lines details(
      Lines lines, Result result, ServiceWords service, Assumptions units) {
    new SiteTables(service.flows()).addTo(lines);
    lines
        .section("New sites", NewSiteWords.places(result.plan().problem(), units))
        .section("Close", service.closings())
        .table("Cost", parts(result));
    new StageTables(result).addTo(lines);
    return lines
        .section("Risk", RiskWords.blend(result))
        .section("Limits that bind", RuleWords.binding(result.plan(), units))
        .section("Service", service.journeys(units))
        .section("Failures", PlanWords.failures(result))
        .section("Unserved demand", service.unserved())
        .problem(result.plan().problem(), units)
        .addAll(PlanWords.method(result))
        .add("Search: " + Words.ending(result.status(), result.elapsed()));
  }

  private static TextTable<PlanWords.Part> parts(Result result) {
    PlanWords.Part total = new PlanWords.Part("Total", "", result.cost().total(), false);
    return new TextTable<>(
            Stream.concat(PlanWords.costParts(result).stream(), Stream.of(total)).toList())
        .left("", part -> part.name() + part.when())
        .right("", part -> money(part.cost()))
        .right("", part -> part.equals(total) ? "" : percent(part.cost() / total.cost()));
  }
}
