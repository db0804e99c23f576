package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Evaluation;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.EvaluationWords;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.Proved;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The story of a given network beside the best one. */
public final class EvaluationStory {
  private EvaluationStory() {}

  /** What the network costs, and what changing it would save. */
  public static Story of(Evaluation evaluation, Assumptions units) {
    Result given = evaluation.given();
    Result best = evaluation.best();
    double cost = given.cost().total();

    List<Markup> verdict = new ArrayList<>(EvaluationWords.verdict(evaluation));
    List<Markup> changes = EvaluationWords.changes(evaluation);
    if (!changes.isEmpty()) {
      verdict.add(Markup.of("To reach the best plan found: {}", Markup.join(" ", changes)));
    }
    List<Tile> tiles =
        List.of(
            PlanFacts.costTile(given),
            new Tile(
                "Best plan found", Figures.sum(best.cost().total()), PlanWords.closeness(best)),
            new Tile(
                "Above the optimum",
                Proved.range(evaluation.regret(), cost),
                "the price of keeping this network"));
    return new Story(
        "Network review",
        EvaluationWords.headline(evaluation, units),
        List.of(Markup.join(" ", verdict), Markup.join(" ", PlanFacts.risk(given))),
        tiles,
        List.of(chart(given, best)),
        plans(evaluation));
  }

  /** The given network, and the best plan found if that is better. */
  static Map<String, Result> plans(Evaluation evaluation) {
    Map<String, Result> plans = new LinkedHashMap<>(Map.of("This network", evaluation.given()));
    if (EvaluationWords.isBeaten(evaluation)) {
      plans.put("Best plan found", evaluation.best());
    }
    return plans;
  }

  private static Markup chart(Result given, Result best) {
    Bars bars =
        new Bars()
            .add("This network", "", given.cost().total(), Tone.WARNING)
            .add("Best plan found", "", best.cost().total(), Tone.MAIN);
    if (best.status() != Status.OPTIMAL && best.lowerBound() > 0) {
      bars.add("Proved floor", "no plan costs less", best.lowerBound(), Tone.QUIET);
    }
    String measure = Words.costName(given.plan().problem());
    return Story.section(
        "Beside the best plan",
        measure + " of each." + PlanFacts.cutShort(best.status()),
        bars.html());
  }
}
