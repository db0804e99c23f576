package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.faciloc.analysis.Parameter;
import org.faciloc.analysis.Sweep;
import org.faciloc.analysis.Sweep.Point;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Objective;
import org.faciloc.solve.Status;

/** What is said about a sweep, whatever its objective. */
public final class SweepWords {
  /**
   * A column of the sweep's table.
   *
   * @param heading what it holds
   * @param cell its text for a point
   */
  public record Column(String heading, Function<Point, String> cell) {}

  private final Sweep sweep;
  private final Provenance input;
  private final Assumptions units;
  private final Yardstick yardstick;

  /** The words about one sweep. */
  public SweepWords(Sweep sweep, Provenance input) {
    this.sweep = sweep;
    this.input = input;
    units = input.assumptions();
    yardstick = new Yardstick(sweep.problem(), units);
  }

  /** What is varied. */
  public String parameter() {
    return switch (sweep.parameter()) {
      case MAX_SITES -> "Site limit";
      case BUDGET -> "Budget";
      case MAX_DISTANCE -> "Reach";
      case FAILURES -> "Failures";
      case RISK_WEIGHT -> "Risk weight";
    };
  }

  /** What is measured. */
  public String measure() {
    return sweep.parameter() == Parameter.RISK_WEIGHT ? "Weighted cost" : yardstick.name();
  }

  /** A value of the parameter. */
  public String value(double value) {
    return Words.stated(
        value,
        switch (sweep.parameter()) {
          case BUDGET -> units.currency();
          case MAX_DISTANCE -> units.distanceUnit();
          case MAX_SITES, FAILURES, RISK_WEIGHT -> null;
        });
  }

  /** A point in a few words. */
  public String label(Point point) {
    return switch (sweep.parameter()) {
      case MAX_SITES -> "up to " + count((long) point.value(), "site");
      case BUDGET -> "a budget of " + value(point.value());
      case MAX_DISTANCE -> "a reach of " + value(point.value());
      case FAILURES -> point.value() == 0 ? "no failure" : count((long) point.value(), "failure");
      case RISK_WEIGHT -> "a risk weight of " + value(point.value());
    };
  }

  /** The rules that hold at every point, a clause each. */
  public List<String> rules() {
    List<String> rules =
        new ArrayList<>(RuleWords.inForce(sweep.parameter().unset(sweep.problem()), units));
    if (sweep.parameter() == Parameter.RISK_WEIGHT) {
      rules.add("the risk weight on " + RiskWords.tail(sweep.problem().risk().orElseThrow()));
    }
    return rules;
  }

  /** The two ends of the curve. */
  public String headline() {
    Point first = sweep.planned().get(0);
    Point last = sweep.planned().get(sweep.planned().size() - 1);
    boolean single = sweep.planned().size() == 1;
    if (sweep.parameter() == Parameter.RISK_WEIGHT && !single) {
      return "From "
          + label(first)
          + " to "
          + value(last.value())
          + ", the expected cost goes from "
          + price(first, Cost::expected)
          + " to "
          + price(last, Cost::expected)
          + ", and the tail cost from "
          + price(first, Cost::tail)
          + " to "
          + price(last, Cost::tail)
          + ".";
    }
    return measure()
        + ": "
        + figure(first)
        + " with "
        + label(first)
        + (single ? "" : ", and " + figure(last) + " with " + label(last))
        + ".";
  }

  /**
   * Where the curve goes flat, why the nearest point has no plan, and how far the figures can be
   * trusted.
   */
  public List<Markup> findings() {
    List<Point> lenientFirst = new ArrayList<>(sweep.points());
    if (sweep.parameter().loosens()) {
      Collections.reverse(lenientFirst);
    }
    List<Markup> findings = new ArrayList<>();
    List<Point> flat =
        lenientFirst.stream()
            .takeWhile(
                point ->
                    point.result().isPresent() && figure(point).equals(figure(lenientFirst.get(0))))
            .toList();
    if (flat.size() > 1 && sweep.parameter().loosens()) {
      findings.add(
          Markup.of(
              "No gain was found beyond <b>{}</b>.",
              label(flat.get(flat.size() - 1)).replace("up to ", "")));
    }
    lenientFirst.stream()
        .filter(point -> point.result().isEmpty())
        .findFirst()
        .ifPresent(
            point ->
                findings.add(
                    Markup.of(
                        "<b>With {} {}:</b> {}.",
                        label(point),
                        point.isInfeasible() ? "there is no plan" : "no plan was found",
                        reason(point))));
    if (sweep.problem().anywhere().isPresent()) {
      findings.add(Markup.of(NewSiteWords.UNPROVED));
    }
    return findings;
  }

  /** Why a point has no plan, in the terms of the command line. */
  public String reason(Point point) {
    return Remedies.withOptions(point.reason(), input);
  }

  /** A point's status in a file. */
  public static String status(Point point) {
    return point
        .result()
        .map(result -> Words.key(result.status()))
        .orElse(point.isInfeasible() ? "infeasible" : "no-plan-found");
  }

  /** The objective's value at a point, or that there is no plan. */
  public String figure(Point point) {
    return point
        .result()
        .map(result -> yardstick.figure(result.cost().total()))
        .orElse(point.isInfeasible() ? "infeasible" : "none found");
  }

  /** The figures of the table. */
  public List<Column> columns() {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(parameter(), point -> value(point.value())),
                new Column(measure(), this::figure),
                new Column("Best possible", this::bound)));
    if (sweep.problem().risk().isPresent()) {
      columns.add(new Column("Expected cost", point -> price(point, Cost::expected)));
      columns.add(new Column("Tail cost", point -> price(point, Cost::tail)));
    }
    if (sweep.problem().objective() != Objective.SITES) {
      columns.add(
          new Column(
              sweep.problem().stages().isEmpty() ? "Sites" : "Sites now",
              point ->
                  point
                      .result()
                      .map(result -> Figures.amount(FirstStage.of(result.plan()).sites().size()))
                      .orElse("")));
    }
    return columns;
  }

  private String price(Point point, ToDoubleFunction<Cost> part) {
    return point
        .result()
        .map(result -> Words.price(part.applyAsDouble(result.cost()), units))
        .orElse("");
  }

  private String bound(Point point) {
    if (point.isInfeasible()
        || point.result().filter(result -> result.status() == Status.OPTIMAL).isPresent()) {
      return "proved";
    }
    return point.lowerBound() <= 0 ? "not proved" : yardstick.bestPossible(point.lowerBound());
  }

  /** The sites that a point's plan opens first, as many as fit on a line. */
  public static Markup opens(Point point) {
    return point
        .result()
        .map(
            result ->
                Words.list(
                    FirstStage.of(result.plan()).sites().stream()
                        .map(id -> Words.site(result.plan().problem(), id).label())
                        .toList()))
        .orElse(Markup.of(""));
  }
}
