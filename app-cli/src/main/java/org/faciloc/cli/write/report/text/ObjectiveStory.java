package org.faciloc.cli.write.report.text;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.cli.flow.ClientService;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.wording.EvaluationWords;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.ObjectiveWords;
import org.faciloc.cli.wording.Words;
import org.faciloc.cli.wording.Yardstick;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Result;

/** The stories for an objective other than cost. */
public final class ObjectiveStory {
  private static final int MOST_BARS = 7;

  private ObjectiveStory() {}

  /** What the plan achieves, and how sure that is. */
  public static Story of(Result result, Assumptions units) {
    return new Story(
        "Network plan",
        new ObjectiveWords(result, units).headline(),
        findings(result, List.of(), units),
        tiles(result, units),
        List.of(),
        Map.of("The plan", result));
  }

  /** What a given network achieves, and what changing it would gain. */
  public static Story of(Evaluation evaluation, Assumptions units) {
    Result given = evaluation.given();
    ObjectiveWords best = new ObjectiveWords(evaluation.best(), units);
    List<Markup> verdict = new ArrayList<>(ObjectiveWords.verdict(evaluation, units));
    List<Markup> changes = EvaluationWords.changes(evaluation);
    if (!changes.isEmpty()) {
      verdict.add(Markup.of("To reach it: {}", Markup.join(" ", changes)));
    }
    return new Story(
        "Network review",
        new ObjectiveWords(given, units).ofGivenSites(),
        findings(given, verdict, units),
        List.of(
            valueTile(given, units), new Tile("Best plan found", best.figure(), best.closeness())),
        List.of(),
        EvaluationStory.plans(evaluation));
  }

  /** A plan for each number of failures. */
  public static Story of(Frontier frontier, Assumptions units) {
    Result safest = frontier.mostResilient();
    Problem problem = safest.plan().problem();
    Yardstick yardstick = new Yardstick(problem, units);
    Map<String, Result> plans = new LinkedHashMap<>();
    Bars bars = new Bars();
    for (int k = problem.failures(); k >= 0; k--) {
      Frontier.Point point = frontier.points().get(k);
      String label = "Ready for " + (k == 0 ? "no failure" : count(k, "failure"));
      plans.put(label, point.result());
      BiConsumer<String, Double> bar =
          (note, value) ->
              bars.add(
                  label,
                  note,
                  yardstick.shown(value),
                  yardstick.figure(value),
                  note.equals("normal day") ? Tone.QUIET : Tone.MAIN);
      if (problem.objective() == Objective.SITES) {
        bar.accept("", point.normalCost());
      } else {
        bar.accept("normal day", point.normalCost());
        point
            .underAllFailures()
            .ifPresent(
                worst ->
                    bar.accept(count(problem.failures(), "site") + " down", worst.cost().total()));
      }
    }
    Markup chart =
        Story.section(
            "What resilience takes",
            yardstick.name()
                + " in the best network found for each number of failures."
                + PlanFacts.cutShort(frontier.status()),
            bars.html());
    return new Story(
        "Resilience",
        new ObjectiveWords(safest, units).headline(),
        List.of(Markup.join(" ", ObjectiveWords.trade(frontier, units))),
        tiles(safest, units),
        List.of(chart),
        plans);
  }

  private static List<Markup> findings(Result result, List<Markup> first, Assumptions units) {
    String cut = PlanFacts.cutShort(result.status()).strip();
    return Stream.of(
            first,
            new ObjectiveWords(result, units).failures(),
            cut.isEmpty() ? List.of() : List.of(cut))
        .filter(sentences -> !sentences.isEmpty())
        .map(sentences -> Markup.join(" ", sentences))
        .toList();
  }

  private static List<Tile> tiles(Result result, Assumptions units) {
    ObjectiveWords words = new ObjectiveWords(result, units);
    Problem problem = result.plan().problem();
    List<Tile> tiles = new ArrayList<>(List.of(valueTile(result, units)));
    if (problem.objective() != Objective.SITES) {
      if (problem.uncertainty().ranksSites()) {
        tiles.add(new Tile("Normal day", words.normalFigure(), "when nothing fails"));
      }
      tiles.add(
          new Tile(
              "Sites open",
              amount(result.plan().open().size()),
              problem.isPlaced()
                  ? "at any point"
                  : "of " + count(problem.sites().size(), "candidate")));
    }
    tiles.add(new Tile("How sure", words.closeness(), words.proof()));
    return tiles;
  }

  private static Tile valueTile(Result result, Assumptions units) {
    Problem problem = result.plan().problem();
    String note =
        problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES
            ? "on average, with sites down by their chances"
            : problem.failures() > 0
                ? "with up to " + count(problem.failures(), "site") + " down"
                : "for " + count(problem.clients().size(), "client");
    return new Tile(
        new Yardstick(problem, units).name(), new ObjectiveWords(result, units).figure(), note);
  }

  /** The chart that stands where a cost's parts would: the clients that are served worst. */
  static Markup worstServed(Result result, Assumptions units) {
    Flows flows = new Flows(result.plan());
    Problem problem = result.plan().problem();
    BitSet leftOut = ClientService.of(flows).leftOut();
    boolean anyLeftOut = !leftOut.isEmpty();
    double[] size = new double[problem.clients().size()];
    for (int j = 0; j < size.length; j++) {
      double demand = problem.clients().get(j).demand();
      for (Share leg : flows.legs(0, j)) {
        if (leg.site() == Plan.UNSERVED) {
          size[j] = leg.share() * demand;
        } else if (!anyLeftOut && demand > 0) {
          size[j] = Math.max(size[j], flows.distance(0, leg.site(), j));
        }
      }
    }
    Yardstick yardstick = new Yardstick(problem, units);
    Bars bars = new Bars();
    IntStream.range(0, size.length)
        .filter(j -> size[j] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(j -> -size[j]))
        .limit(MOST_BARS)
        .forEach(
            j ->
                bars.add(
                    Words.name(problem.clients().get(j).label()),
                    "",
                    size[j],
                    anyLeftOut ? amount(size[j]) : yardstick.length(size[j]),
                    anyLeftOut ? Tone.WARNING : Tone.MAIN));
    return Markup.of(
        "<h2>{}</h2><p class=\"intro\">{}{}.</p>{}",
        anyLeftOut ? "Who is not reached" : "The longest trips",
        anyLeftOut
            ? "The clients with the most demand left out"
            : "The clients furthest from their sites",
        problem.uncertainty().ranksSites() ? ", when nothing fails" : "",
        bars.html());
  }
}
