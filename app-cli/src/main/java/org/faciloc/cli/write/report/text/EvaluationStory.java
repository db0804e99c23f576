package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.analysis.Evaluation;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The story of a given network beside the best one. */
public final class EvaluationStory {
  private EvaluationStory() {}

  /** What the network costs, and what changing it would save. */
  public static Story of(Evaluation evaluation) {
    Result given = evaluation.given();
    Result best = evaluation.best();
    double cost = given.cost().total();
    double saving = cost - best.cost().total();
    boolean beaten = saving > 1e-7 * cost;
    Map<String, Result> plans = new LinkedHashMap<>(Map.of("This network", given));
    if (beaten) {
      plans.put("Best plan found", best);
    }
    Html verdict = beaten ? changes(given, best) : PlanFacts.certainty(best);
    List<Tile> tiles =
        List.of(
            PlanFacts.costTile(given),
            new Tile("Best plan found", Say.amount(best.cost().total()), proof(best)),
            new Tile(
                "Above the optimum",
                Say.range(evaluation.regret(), cost),
                "the price of keeping this network"));
    return new Story(
        "Network review",
        headline(given, beaten ? saving : 0),
        List.of(Html.of("{}{}", PlanFacts.risk(given), verdict)),
        tiles,
        List.of(chart(given, best)),
        plans);
  }

  private static String headline(Result given, double saving) {
    double cost = given.cost().total();
    String sense =
        switch (given.plan().problem().uncertainty()) {
          case NONE, PERIODS -> "";
          case SCENARIOS -> " on average";
          case FAILURES -> " in the worst case";
        };
    String verdict =
        saving > 0
            ? "; a better one saves " + Say.percent(saving, cost)
            : ", and no cheaper one was found";
    return "This network costs " + Say.amount(cost) + sense + verdict + ".";
  }

  private static String proof(Result best) {
    if (best.status() == Status.OPTIMAL) {
      return "proved to be the optimum";
    }
    return best.lowerBound() > 0
        ? "within " + Figures.gap(best.gap()) + " of the optimum"
        : "the optimum is not known";
  }

  private static Html changes(Result given, Result best) {
    Problem problem = given.plan().problem();
    Set<String> before = FirstStage.of(given.plan()).sites();
    Set<String> after = FirstStage.of(best.plan()).sites();
    List<String> added = after.stream().filter(id -> !before.contains(id)).toList();
    List<String> dropped = before.stream().filter(id -> !after.contains(id)).toList();
    List<Html> parts = new ArrayList<>();
    if (!added.isEmpty()) {
      parts.add(Html.of("opens {}", Say.sites(problem, added)));
    }
    if (!dropped.isEmpty()) {
      String link = added.isEmpty() ? "" : ", and ";
      parts.add(Html.of("{}does without {}", link, Say.sites(problem, dropped)));
    }
    if (parts.isEmpty()) {
      parts.add(Html.of("has the same sites, with other copies or assignments"));
    }
    return Html.of(
        "The best plan found <b>costs {} less</b>. It {}.{}{}",
        Say.amount(given.cost().total() - best.cost().total()),
        parts,
        problem.failures() > 0
            ? " Its normal day costs " + Say.amount(Totals.onNormalDay(best.cost())) + "."
            : "",
        PlanFacts.cutShort(best.status()));
  }

  private static Html chart(Result given, Result best) {
    Bars bars =
        new Bars()
            .add("This network", "", given.cost().total(), Tone.WARNING)
            .add("Best plan found", "", best.cost().total(), Tone.MAIN);
    if (best.status() != Status.OPTIMAL && best.lowerBound() > 0) {
      bars.add("Proved floor", "no plan costs less", best.lowerBound(), Tone.QUIET);
    }
    String use =
        given.status() == Status.OPTIMAL
            ? "this network is used in the best way possible."
            : "better use of this network could save at most " + Figures.gap(given.gap()) + ".";
    String measure = PlanFacts.costName(given.plan().problem());
    return Story.section("Beside the best plan", measure + " of each; " + use, bars.html());
  }
}
