package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.Markup;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.StraightLines;
import org.faciloc.solve.Result;

/** The small print: what a plan assumes, so that a reader can challenge it. */
final class SmallPrint {
  private SmallPrint() {}

  static Markup of(Result result) {
    Problem problem = result.plan().problem();
    List<Markup> entries = new ArrayList<>();
    entries.add(entry("The question", question(problem)));
    entries.add(entry("The cost", cost(problem)));
    if (problem.hasCapacities()) {
      entries.add(entry("Copies", copies(problem)));
    }
    List<String> rules = rules(problem);
    if (!rules.isEmpty()) {
      entries.add(entry("Rules", String.join(" ", rules)));
    }
    entries.add(
        entry(
            "The proof",
            "Costs are recomputed from the input. What is proved holds for those figures; it does"
                + " not say that they are right. \"Within 1%\" means that no plan can save more than 1% of this one's cost."));
    return Markup.of("<dl>{}</dl>", entries);
  }

  private static Markup entry(String term, String text) {
    return Markup.of("<div><dt>{}</dt><dd>{}</dd></div>", term, text);
  }

  private static String question(Problem problem) {
    return "Which of "
        + Figures.count(problem.sites().size(), "candidate site")
        + " should serve "
        + Figures.count(problem.clients().size(), "client")
        + ", each from one site at a time (model "
        + problem.model()
        + "). Distances are "
        + (problem.distances() instanceof StraightLines ? "straight lines." : "as given.");
  }

  private static String cost(Problem problem) {
    return switch (problem.uncertainty()) {
      case NONE -> "Opening the sites, plus travel and handling for all demand.";
      case SCENARIOS ->
          "What is paid up front, plus the rest averaged over the scenarios by their chances."
              + " More can be bought once a scenario is known.";
      case PERIODS -> "Opening and service, summed over the periods. An opened site stays open.";
      case FAILURES ->
          "What is paid up front, plus service after the worst loss of up to "
              + Figures.count(problem.failures(), "site")
              + ". Each client then uses the first of its backups that still stands.";
    };
  }

  private static String copies(Problem problem) {
    boolean committed = problem.copies() == CopyMode.COMMITTED;
    return "A site grows in copies, each with the same price and capacity."
        + switch (problem.uncertainty()) {
          case NONE, PERIODS -> "";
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

  private static List<String> rules(Problem problem) {
    List<String> rules = new ArrayList<>();
    long existing = problem.sites().stream().filter(Site::existing).count();
    long optional = problem.clients().stream().filter(Client::hasPenalty).count();
    if (existing > 0) {
      rules.add("Already open: " + Figures.count(existing, "site") + ".");
    }
    problem
        .maxSites()
        .ifPresent(n -> rules.add("At most " + Figures.count(n, "site") + " may be open."));
    problem
        .maxDistance()
        .ifPresent(d -> rules.add("No client is served from further than " + Figures.sum(d) + "."));
    if (optional > 0) {
      rules.add(Figures.count(optional, "client") + " may be left unserved, at a penalty.");
    }
    return rules;
  }
}
