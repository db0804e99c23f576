package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Note;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.Markup;
import org.faciloc.cli.wording.NewSiteWords;
import org.faciloc.cli.wording.ObjectiveWords;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.wording.RiskWords;
import org.faciloc.cli.wording.RuleWords;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Result;

/** The small print: what a plan assumes, so that a reader can challenge it. */
final class SmallPrint {
  private SmallPrint() {}

  /** What stands beside the claim of "best". */
  static Markup rules(Problem problem, List<String> rules, Assumptions units) {
    long doubts = units.notes().stream().filter(note -> note.kind() != Note.Kind.FACT).count();
    return Markup.of(
        "<p class=\"rules\"><b>Best means {} under these rules:</b> {}. {} <a href=\"#basis\">{}</a></p>",
        ObjectiveWords.aim(problem),
        String.join("; ", rules),
        RuleWords.travel(problem, units),
        doubts > 0
            ? "Check " + Figures.count(doubts, "point") + " in how the input was read."
            : "See what was assumed.");
  }

  static Markup of(Result result, Provenance input) {
    Problem problem = result.plan().problem();
    List<Markup> entries = new ArrayList<>();
    entries.add(entry("The question", question(problem)));
    boolean priced = problem.objective() == Objective.COST;
    entries.add(priced ? entry("The cost", cost(problem)) : entry("The aim", aim(problem)));
    if (priced
        && problem.sites().stream().anyMatch(site -> site.hasCapacity() && site.maxCopies() > 1)) {
      entries.add(entry("Copies", copies(problem)));
    }
    entries.add(
        entry(
            "The proof",
            (priced ? "Costs" : "Figures")
                + " are recomputed from the input. What is proved holds for those figures; it does not say that they are right."
                + (priced
                    ? " \"Within 1%\" means that no plan can save more than 1% of this one's cost."
                    : "")
                + String.join(
                    "", PlanWords.method(result).stream().map(word -> " " + word).toList())));
    return Markup.of("<dl>{}</dl>{}", entries, reading(input));
  }

  private static Markup reading(Provenance input) {
    Map<String, List<Markup>> bySource = new LinkedHashMap<>();
    for (Assumptions.ColumnUse use : input.assumptions().columns()) {
      bySource
          .computeIfAbsent(input.withoutFolders(use.source()), source -> new ArrayList<>())
          .add(Markup.of("{} from “<bdi>{}</bdi>”", use.field(), use.header()));
    }
    List<Markup> points = new ArrayList<>();
    bySource.forEach(
        (source, uses) ->
            points.add(
                Markup.of("<li><b><bdi>{}</bdi></b>: {}.</li>", source, Markup.join(", ", uses))));
    if (!input.options().isEmpty()) {
      points.add(
          Markup.of(
              "<li><b>Options</b>: {}</li>",
              input.withoutFolders(String.join(" ", input.options()))));
    }
    for (Note note : input.assumptions().notes()) {
      String kind =
          switch (note.kind()) {
            case FACT -> "";
            case GUESS -> "A guess. ";
            case WARNING -> "Warning. ";
          };
      points.add(Markup.of("<li><b>{}</b>{}</li>", kind, input.withoutFolders(note.text())));
    }
    return points.isEmpty()
        ? Markup.of("")
        : Markup.of("<h3>How the input was read</h3><ul>{}</ul>", points);
  }

  private static Markup entry(String term, String text) {
    return Markup.of("<div><dt>{}</dt><dd>{}</dd></div>", term, text);
  }

  private static String question(Problem problem) {
    if (problem.isPlaced()) {
      return "Where sites should stand to serve "
          + Figures.count(problem.clients().size(), "client")
          + ". "
          + NewSiteWords.UNPROVED
          + " A point may fall in water or on land that cannot be had.";
    }
    return "Which of "
        + Figures.count(problem.sites().size(), "candidate site")
        + " should serve "
        + Figures.count(problem.clients().size(), "client")
        + (problem.objective() == Objective.COST ? " (model " + problem.model() + ")." : ".");
  }

  private static String aim(Problem problem) {
    return "The plan seeks "
        + ObjectiveWords.aim(problem)
        + (problem.failures() > 0
            ? ", after the worst loss of up to " + Figures.count(problem.failures(), "site")
            : "")
        + (problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES
            ? ", on average, as sites fail independently by their chances"
            : "")
        + ". "
        + ObjectiveWords.terms(problem);
  }

  private static String cost(Problem problem) {
    boolean closes = problem.sites().stream().anyMatch(site -> site.existing() && site.mayClose());
    boolean runs = problem.sites().stream().anyMatch(site -> site.runningCost() > 0);
    return measure(problem)
        + (runs ? " Open sites pay their running costs." : "")
        + (closes ? " A site that closes pays its closing cost, and stays closed." : "");
  }

  private static String measure(Problem problem) {
    return switch (problem.uncertainty()) {
      case NONE -> "Opening the sites, plus travel and handling for all demand.";
      case SCENARIOS ->
          "What is paid up front, plus the rest averaged over the scenarios by their chances."
              + (RiskWords.isAverse(problem)
                  ? " A premium for risk gives the dearest of them extra weight."
                  : "")
              + " More can be bought once a scenario is known.";
      case FAILURE_PROBABILITIES ->
          "What is paid up front, plus service and penalties on average, where each site is down by its own"
              + " chance, whatever the others do. A client uses the first of its sites that stands.";
      case PERIODS -> "Opening and service, summed over the periods. A new site stays open.";
      case FAILURES ->
          "What is paid up front, plus service after the worst loss of up to "
              + Figures.count(problem.failures(), "site")
              + ". Each client then uses the first of its backups that still stands"
              + (problem.reassignment() == Reassignment.FREE
                  ? ", unless a contingency for that failure moves it."
                  : ".");
    };
  }

  private static String copies(Problem problem) {
    boolean committed = problem.copies() == CopyMode.COMMITTED;
    return "A site grows in copies, each with the same price and capacity."
        + switch (problem.uncertainty()) {
          case NONE, PERIODS, FAILURE_PROBABILITIES -> "";
          case SCENARIOS ->
              committed
                  ? " Copies added later cost that scenario's price."
                  : " A site opened now can add copies later at today's price.";
          case FAILURES ->
              committed
                  ? " None can be added after a failure."
                  : " More can be added after a failure, at the same price.";
        };
  }
}
