package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.List;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;

/** A plan at a glance: the answer first, then what to open, the costs and the risks. */
public final class PlanSummary {
  private PlanSummary() {}

  /** The summary of a solve. */
  public static List<String> of(Result result) {
    Lines lines = new Lines().add(PlanWords.headline(result)).add(PlanWords.quality(result));
    return details(lines, result).add(PlanWords.guarantee(result.guarantee())).list();
  }

  /** A given first stage, and what would be gained by leaving it. */
  public static List<String> of(Evaluation evaluation) {
    Lines lines =
        new Lines()
            .add(AnalysisWords.headline(evaluation))
            .addAll(AnalysisWords.verdict(evaluation))
            .section("To reach the best plan found", AnalysisWords.changes(evaluation));
    return details(lines, evaluation.given())
        .add(
            "Search for a better plan: "
                + Words.ending(evaluation.best().status(), evaluation.best().elapsed()))
        .list();
  }

  /** What follows the summary of a solve once its plan is tested. */
  public static List<String> of(OutOfSample test) {
    return new Lines().add("").addAll(AnalysisWords.outcome(test)).list();
  }

  private static Lines details(Lines lines, Result result) {
    Problem problem = result.plan().problem();
    new SiteTables(new Flows(result.plan())).addTo(lines);
    lines.table("Cost", parts(result));
    new StageTables(result).addTo(lines);
    return lines
        .section("Failures", PlanWords.failures(result))
        .section("Unserved demand", PlanWords.unserved(result))
        .add("")
        .add(Words.problem(problem))
        .add("Search: " + Words.ending(result.status(), result.elapsed()));
  }

  private static TextTable<PlanWords.Part> parts(Result result) {
    PlanWords.Part total = new PlanWords.Part("Total", result.cost().total(), false);
    return new TextTable<>(
            Stream.concat(PlanWords.costParts(result).stream(), Stream.of(total)).toList())
        .left("", PlanWords.Part::name)
        .right("", part -> money(part.cost()))
        .right("", part -> part.equals(total) ? "" : percent(part.cost() / total.cost()));
  }
}
