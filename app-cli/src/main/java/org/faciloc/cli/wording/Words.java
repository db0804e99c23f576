package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.terminal.Text;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Status;

/** Phrases that the summaries share. */
public final class Words {
  private static final int LONGEST_NAME = 36;
  private static final int LIST_WIDTH = 55;

  private Words() {}

  /** {@code 100 sites, 500 clients, 20 scenarios, capacities}. */
  public static String contents(Problem problem) {
    List<String> parts = new ArrayList<>();
    parts.add(count(problem.sites().size(), "site"));
    parts.add(count(problem.clients().size(), "client"));
    switch (problem.uncertainty()) {
      case SCENARIOS -> parts.add(count(problem.scenarios().size(), "scenario"));
      case PERIODS -> parts.add(count(problem.periods().size(), "period"));
      case FAILURES -> parts.add("up to " + count(problem.failures(), "failure"));
      case NONE -> {}
    }
    if (problem.hasCapacities()) {
      parts.add(problem.copies() == CopyMode.COMMITTED ? "committed capacities" : "capacities");
    }
    problem.maxSites().ifPresent(most -> parts.add("at most " + Figures.amount(most) + " open"));
    problem.maxDistance().ifPresent(most -> parts.add("distance up to " + Figures.amount(most)));
    return String.join(", ", parts);
  }

  public static String costName(Problem problem) {
    return switch (problem.uncertainty()) {
      case NONE -> "Total cost";
      case SCENARIOS -> "Expected cost";
      case PERIODS -> "Total cost over " + count(problem.periods().size(), "period");
      case FAILURES -> "Worst-case cost";
    };
  }

  public static String name(String text) {
    return Text.shortened(text, LONGEST_NAME);
  }

  /** The id, where a name stands for it. */
  public static String idBesideName(Place place) {
    return place.label().equals(place.id()) ? "" : name(place.id());
  }

  public static List<String> labels(Problem problem, Collection<String> siteIds) {
    return siteIds.stream().map(id -> problem.sites().get(problem.siteIndex(id)).label()).toList();
  }

  /** {@code A, B, C and 4 more}, with semicolons if the names hold commas. */
  public static String list(List<String> all, int most) {
    List<String> names = all.stream().limit(most).map(Words::name).toList();
    String separator = names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ";
    return String.join(separator, names)
        + (all.size() > most ? " and " + Figures.amount(all.size() - most) + " more" : "");
  }

  /** As many of the names as fit on a line. */
  public static String list(List<String> all) {
    int most = 0;
    int width = 0;
    while (most < all.size() && width < LIST_WIDTH) {
      width += name(all.get(most++)).length() + 2;
    }
    return list(all, most);
  }

  /** One figure if both ends read the same, else both. */
  public static String range(double low, double high) {
    if (money(low).equals(money(high))) {
      return money(low);
    }
    return Double.isFinite(high) ? money(low) + " to " + money(high) : "at least " + money(low);
  }

  public static String problem(Problem problem) {
    return "Problem: " + contents(problem) + " (" + problem.model() + ").";
  }

  public static String ending(Status status, Duration elapsed) {
    String time = Figures.seconds(elapsed);
    return switch (status) {
      case OPTIMAL, GAP_REACHED -> "solved in " + time + ".";
      case FINISHED -> "finished after " + time + ".";
      case TIME_LIMIT -> "stopped by the time limit after " + time + " (--time-limit allows more).";
      case INTERRUPTED -> "interrupted after " + time + ".";
    };
  }

  public static void section(List<String> lines, String heading, List<String> body) {
    lines.add("");
    lines.add(heading);
    lines.addAll(body);
  }
}
