package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.count;

import java.math.RoundingMode;
import java.util.List;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Frontier;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.StraightLines;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/**
 * What is said about a plan for coverage, the fewest sites or the longest trip. None of it is
 * money.
 */
public final class ObjectiveWords {
  private final Result result;
  private final Problem problem;
  private final Yardstick yardstick;
  private final String sites;
  private final boolean one;

  /** The words about one result. */
  public ObjectiveWords(Result result, Assumptions units) {
    this.result = result;
    problem = result.plan().problem();
    yardstick = new Yardstick(problem, units);
    sites = count(result.plan().open().size(), "site");
    one = result.plan().open().size() == 1;
  }

  /** Whether these words are the ones for a result. */
  public static boolean suit(Result result) {
    return result.plan().problem().objective() != Objective.COST;
  }

  /** What the plan achieves, and what is proved of all others. */
  public String headline() {
    return achievement("") + (isPerfect() ? "" : "; " + proof()) + ".";
  }

  /** What a given network achieves. */
  public String ofGivenSites() {
    return "The " + achievement(" given") + ".";
  }

  /** The plan's value as a figure. */
  public String figure() {
    return yardstick.figure(result.cost().total());
  }

  /** Its value when nothing fails. */
  public String normalFigure() {
    return yardstick.figure(Totals.onNormalDay(result.cost()));
  }

  private String achievement(String which) {
    String reach =
        problem.maxDistance().isPresent()
            ? " within " + yardstick.stated(problem.maxDistance().getAsDouble())
            : "";
    String despite =
        byChance()
            ? " on average, as sites fail by their chances"
            : problem.failures() == 0
                ? ""
                : problem.failures() == 1
                    ? ", whichever one fails"
                    : ", whichever " + problem.failures() + " fail";
    return sites
        + which
        + switch (problem.objective()) {
          case COVERAGE ->
              (one ? " reaches " : " reach ") + figure() + " of demand" + reach + despite;
          case FARTHEST -> (one ? " keeps" : " keep") + " every trip within " + figure() + despite;
          case SITES, COST ->
              (one ? " serves" : " serve") + " all demand" + reach + despite + nearShare();
        };
  }

  private String nearShare() {
    return problem
        .serviceLevel()
        .map(
            level ->
                ", at least "
                    + Yardstick.share(level.share(), RoundingMode.FLOOR)
                    + " of it within "
                    + yardstick.stated(level.distance())
                    + (problem.failures() > 0 ? " on a normal day" : ""))
        .orElse("");
  }

  private boolean byChance() {
    return problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES;
  }

  private boolean isPerfect() {
    return result.cost().total() == 0;
  }

  /** The lower bound, as a clause. */
  public String proof() {
    if (problem.isPlaced()) {
      return "a better plan may exist at other points";
    }
    if (result.status() != Status.OPTIMAL && result.lowerBound() <= 0) {
      return "a better plan may exist";
    }
    boolean byCount = onlyTheCountLimits();
    String rivals = !byCount ? "no plan within the rules" : one ? "no single site" : "no " + sites;
    String s = byCount && !one ? "" : "s";
    boolean best = result.status() == Status.OPTIMAL;
    String bound = yardstick.bound(result.lowerBound());
    return switch (problem.objective()) {
      case COVERAGE ->
          rivals + (s.isEmpty() ? " reach more" : " reaches more") + (best ? "" : " than " + bound);
      case FARTHEST ->
          rivals + " do" + (s.isEmpty() ? "" : "es") + " better" + (best ? "" : " than " + bound);
      case SITES, COST ->
          (byCount ? "no plan" : rivals) + " has fewer" + (best ? "" : " than " + bound);
    };
  }

  /** Whether any choice of as many sites would be a plan, so that the proof speaks of them all. */
  private boolean onlyTheCountLimits() {
    return problem.groups().isEmpty()
        && problem.budget().isEmpty()
        && !result.plan().open().isEmpty()
        && (problem.objective() == Objective.SITES
            ? problem.minSites() == 0
            : problem.serviceLevel().isEmpty())
        && problem.sites().stream()
            .noneMatch(site -> site.minLoad() > 0 || (site.existing() && !site.mayClose()));
  }

  /** How sure the plan is, in two words. */
  public String closeness() {
    if (problem.objective() == Objective.FARTHEST) {
      return PlanWords.closeness(result);
    }
    return result.status() == Status.OPTIMAL ? "proved best" : "not proved";
  }

  /** The same as a bound, for a table. */
  public String limit() {
    if (result.status() == Status.OPTIMAL || result.lowerBound() <= 0) {
      return closeness();
    }
    return yardstick.bestPossible(result.lowerBound());
  }

  /** What failures do; nothing if none are planned for, or the objective cannot feel them. */
  public List<Markup> failures() {
    if (byChance()) {
      return List.of(Markup.of("When nothing fails, the demand reached is {}.", normalFigure()));
    }
    if (problem.failures() == 0 || problem.objective() == Objective.SITES) {
      return List.of();
    }
    String measure =
        problem.objective() == Objective.COVERAGE ? "the demand reached" : "the longest trip";
    List<String> failed = result.cost().worstFailure();
    if (failed.isEmpty() || Totals.onNormalDay(result.cost()) == result.cost().total()) {
      return List.of(Markup.of("No failure changes {}.", measure));
    }
    return List.of(
        Markup.of("When nothing fails, {} is {}.", measure, normalFigure()),
        Markup.of(
            "The worst case is losing {}: {}.",
            Words.sites(problem, failed, failed.size()),
            figure()));
  }

  /** How a given network compares with the best plan found. */
  public static List<Markup> verdict(Evaluation evaluation, Assumptions units) {
    ObjectiveWords best = new ObjectiveWords(evaluation.best(), units);
    if (EvaluationWords.isBeaten(evaluation)) {
      return List.of(Markup.of("<b>There is a better plan:</b> {}", best.headline()));
    }
    return List.of(
        evaluation.best().status() == Status.OPTIMAL
            ? Markup.of(
                "This is <b>the best possible</b>{}.", best.isPerfect() ? "" : ": " + best.proof())
            : Markup.of("No better plan was found; {}.", best.proof()));
  }

  /** What being ready for failures gives up on a normal day, and what it buys on a bad one. */
  public static List<Markup> trade(Frontier frontier, Assumptions units) {
    Frontier.Point first = frontier.points().get(0);
    Result last = frontier.mostResilient();
    Problem problem = last.plan().problem();
    Yardstick yardstick = new Yardstick(problem, units);
    String failures = count(problem.failures(), "failure");
    String from = yardstick.figure(first.normalCost());
    String to = yardstick.figure(Totals.onNormalDay(last.cost()));
    if (problem.objective() == Objective.SITES) {
      return List.of(
          Markup.of(
              "Being ready for {} takes <b>{}, against {}</b> for none.", failures, to, from));
    }
    return List.of(
        Markup.of(
            "{} on a normal day: <b>{} when ready for {}</b>, against {} when ready for none.",
            yardstick.name(),
            to,
            failures,
            from),
        Markup.of(
            "After the worst {}: {}{}.",
            problem.failures() == 1 ? "failure" : failures,
            yardstick.figure(last.cost().total()),
            first
                .underAllFailures()
                .map(unready -> ", against " + yardstick.figure(unready.cost().total()))
                .orElse("")));
  }

  /** What "best" means, to follow those two words. */
  public static String aim(Problem problem) {
    return switch (problem.objective()) {
      case COST -> "cheapest";
      case COVERAGE -> "the most demand reached";
      case SITES -> "the fewest sites";
      case FARTHEST -> "the shortest longest trip";
    };
  }

  /** What else is counted, and what is not. */
  public static String terms(Problem problem) {
    return (problem.budget().isPresent()
            ? "Prices count only towards the budget"
            : "Prices play no part")
        + "; among equal plans, less travel is preferred."
        + (problem.distances() instanceof StraightLines ? " Distances are straight lines." : "");
  }
}
