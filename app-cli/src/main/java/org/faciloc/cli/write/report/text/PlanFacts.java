package org.faciloc.cli.write.report.text;

import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.AnalysisWords;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.RiskWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** What every report says about its plan. */
final class PlanFacts {
  private PlanFacts() {}

  static Tile costTile(Result result) {
    Problem problem = result.plan().problem();
    String note =
        switch (problem.uncertainty()) {
          case NONE, PERIODS -> "to serve " + Figures.count(problem.clients().size(), "client");
          case SCENARIOS -> "over " + Figures.count(problem.scenarios().size(), "scenario");

          case FAILURE_PROBABILITIES -> "with sites down by their chances";
          case FAILURES -> "with up to " + Figures.count(problem.failures(), "site") + " down";
        };
    return new Tile(Words.costName(problem), Figures.sum(result.cost().total()), note);
  }

  static Tile certaintyTile(Result result) {
    return new Tile("How sure", PlanWords.closeness(result), PlanWords.floor(result));
  }

  /** A paragraph of what is proved, and then of these sentences. */
  static Markup lead(Result result, List<Markup> sentences) {
    return Markup.of(
        "{}{} {}",
        PlanWords.quality(result),
        cutShort(result.status()),
        Markup.join(" ", sentences));
  }

  static String cutShort(Status status) {
    boolean cut = status == Status.TIME_LIMIT || status == Status.INTERRUPTED;
    return cut ? " " + AnalysisWords.exactness(status) : "";
  }

  static int dearestStage(Cost cost) {
    List<Double> totals = cost.stages().stream().map(Spend::total).toList();
    return totals.indexOf(totals.stream().max(Double::compare).orElseThrow());
  }

  /** What can go wrong, in a sentence or two. */
  static List<Markup> risk(Result result) {
    Problem problem = result.plan().problem();
    Cost cost = result.cost();
    List<Markup> parts = new ArrayList<>();
    if (problem.scenarios().size() > 1) {
      long later = PlanWords.openedLater(result.plan());
      if (later > 0) {
        parts.add(Markup.of("Demand may call for {} later.", Figures.count(later, "more site")));
      }
      int worst = dearestStage(cost);
      parts.add(
          Markup.of(
              "The dearest scenario, <bdi>{}</bdi>, would cost {}.",
              problem.scenarios().get(worst).id(),
              money(Totals.inScenario(cost, worst))));
    }
    parts.addAll(RiskWords.blend(result));
    parts.addAll(PlanWords.failures(result));

    return parts;
  }

  static Markup costByPart(Result result) {
    double total = result.cost().total();
    Bars bars = new Bars();
    for (PlanWords.Part part : PlanWords.costParts(result)) {
      bars.add(
          part.name(),
          percent(part.cost() / total),
          part.cost(),
          part.isPenalty() ? Tone.WARNING : Tone.MAIN);
    }
    return Markup.of(
        "<h2>Where the money goes</h2><p class=\"intro\">{}: {}.</p>{}",
        Words.costName(result.plan().problem()),
        money(total),
        bars.html());
  }
}
