package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.terminal.Text;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Status;
import org.jspecify.annotations.Nullable;

/** Names, lists and other short phrases. */
public final class Words {
  private static final int LONGEST_NAME = 36;
  private static final int LIST_WIDTH = 55;

  private Words() {}

  /** {@code 100 sites, 500 clients, 20 scenarios, capacities}. */
  public static String contents(Problem problem) {
    List<String> parts = new ArrayList<>();
    boolean anywhere = problem.anywhere().isPresent() || problem.isPlaced();
    int listed = problem.sites().size() - problem.newSites().size();
    if (listed > 0) {
      parts.add(count(listed, anywhere ? "listed site" : "site"));
    }
    if (anywhere) {
      parts.add("new sites anywhere");
    }
    parts.add(count(problem.clients().size(), "client"));
    switch (problem.uncertainty()) {
      case SCENARIOS -> parts.add(count(problem.scenarios().size(), "scenario"));
      case PERIODS -> parts.add(count(problem.periods().size(), "period"));
      case FAILURES -> parts.add("up to " + count(problem.failures(), "failure"));
      case FAILURE_PROBABILITIES -> parts.add("failure probabilities");
      case NONE -> {}
    }
    if (problem.hasCapacities()) {
      parts.add(problem.copies() == CopyMode.COMMITTED ? "committed capacities" : "capacities");
    }
    if (problem.failures() > 0 && problem.reassignment() == Reassignment.FREE) {
      parts.add("free reassignment");
    }
    return String.join(", ", parts);
  }

  /** What the total is: a sum, an expectation or a worst case. */
  public static String costName(Problem problem) {
    return switch (problem.uncertainty()) {
      case NONE -> "Total cost";
      case SCENARIOS, FAILURE_PROBABILITIES ->
          RiskWords.isAverse(problem) ? "Risk-weighted cost" : "Expected cost";
      case PERIODS -> "Total cost over " + count(problem.periods().size(), "period");
      case FAILURES -> "Worst-case cost";
    };
  }

  /** A distance that was measured, with its unit where the input gives one. */
  static String distance(double distance, Assumptions units) {
    return withUnit(
        distance < 100 ? digits(distance, 3) : Figures.amount(distance), units.distanceUnit());
  }

  /** A sum of money, with its currency where the input gives one. */
  static String price(double money, Assumptions units) {
    return withUnit(money(money), units.currency());
  }

  /** A figure that the user gave, with as many digits as one would type. */
  static String stated(double figure, @Nullable String unit) {
    return withUnit(figure == Math.rint(figure) ? Figures.amount(figure) : digits(figure, 9), unit);
  }

  private static String digits(double figure, int count) {
    return Faults.number(BigDecimal.valueOf(figure).round(new MathContext(count)).doubleValue());
  }

  private static String withUnit(String figure, @Nullable String unit) {
    return unit == null ? figure : figure + " " + unit;
  }

  /** A constant as files and options spell it: {@code gap-reached}. */
  public static String key(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** A name, short enough for a table or a sentence. */
  public static String name(String text) {
    return Text.shortened(text, LONGEST_NAME);
  }

  /** The id, where a name stands for it. */
  public static String idBesideName(Place place) {
    return place.label().equals(place.id()) ? "" : name(place.id());
  }

  /** {@code sites A, B}, by name, as bare numbers would read as counts. */
  public static Markup sites(Problem problem, Collection<String> ids, int most) {
    List<String> labels = ids.stream().map(id -> site(problem, id).label()).toList();
    return Markup.of("{} {}", ids.size() == 1 ? "site" : "sites", list(labels, most));
  }

  /** The site with this id. */
  public static Site site(Problem problem, String id) {
    return problem.sites().get(problem.siteIndex(id));
  }

  /** {@code A, B, C and 4 more}, with semicolons if the names hold commas. */
  private static Markup list(List<String> all, int most) {
    List<String> names = all.stream().limit(most).map(Words::name).toList();
    String separator = names.stream().anyMatch(name -> name.contains(",")) ? "; " : ", ";
    return Markup.of(
        "{}{}",
        Markup.join(
            separator, names.stream().map(name -> Markup.of("<bdi>{}</bdi>", name)).toList()),
        all.size() > most ? " and " + Figures.amount(all.size() - most) + " more" : "");
  }

  /** As many of the names as fit on a line. */
  public static Markup list(List<String> all) {
    int most = 0;
    int width = 0;
    while (most < all.size() && width < LIST_WIDTH) {
      width += name(all.get(most++)).length() + 2;
    }
    return list(all, most);
  }

  /** The problem and its model, in a line. */
  public static String problem(Problem problem) {
    return "Problem: "
        + contents(problem)
        + " ("
        + (problem.objective() == Objective.COST
            ? problem.model()
            : "objective " + problem.objective().key())
        + ").";
  }

  /** How drawn scenarios came out. */
  public static String sample(Problem drawn) {
    DoubleSummaryStatistics totals = new DoubleSummaryStatistics();
    for (Scenario scenario : drawn.scenarios()) {
      double[] total = {0};
      scenario.demand().forEach((client, units) -> total[0] += units);
      totals.accept(total[0]);
    }
    return "Drew %s for %s. Total demand runs from %s to %s, with a mean of %s."
        .formatted(
            count(totals.getCount(), "scenario"),
            count(drawn.clients().size(), "client"),
            Figures.amount(totals.getMin()),
            Figures.amount(totals.getMax()),
            Figures.amount(totals.getAverage()));
  }

  /** Why the search ended, and when. */
  public static String ending(Status status, Duration elapsed) {
    String time = Figures.seconds(elapsed);
    return switch (status) {
      case OPTIMAL, GAP_REACHED -> "solved in " + time + ".";
      case FINISHED -> "finished after " + time + ".";
      case TIME_LIMIT -> "stopped by the time limit after " + time + " (--time-limit allows more).";
      case INTERRUPTED -> "interrupted after " + time + ".";
    };
  }
}
