package org.faciloc.cli.wording;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** What is said about one plan. */
public final class PlanWords {
  /** The gap is a share of the cost. Past this, "within" would understate the excess. */
  private static final double WIDEST_CLOSE_GAP = 0.05;

  /**
   * A part of a cost.
   *
   * @param name what it pays for
   * @param when how it is counted, as ", expected"; empty if it is certain
   * @param cost how much
   * @param isPenalty whether it pays for demand that is not served
   */
  public record Part(String name, String when, double cost, boolean isPenalty) {}

  private PlanWords() {}

  /** What to open, and what that costs. */
  public static String headline(Result result, Assumptions units) {
    Problem problem = result.plan().problem();
    return decision(result.plan())
        + laterClosings(result.plan())
        + " "
        + Words.costName(problem)
        + ": "
        + Words.price(result.cost().total(), units)
        + ".";
  }

  private static String decision(Plan plan) {
    Problem problem = plan.problem();
    long existing = problem.sites().stream().filter(Site::existing).count();
    Set<String> now = FirstStage.of(plan).sites();
    long kept = now.stream().filter(id -> Words.site(problem, id).existing()).count();
    long fresh = now.size() - kept;
    long later = problem.periods().isEmpty() ? 0 : openedLater(plan);
    String keep =
        kept == existing
            ? "Keep " + count(existing, "existing site")
            : "Close "
                + amount((double) (existing - kept))
                + " of "
                + count(existing, "existing site");
    String when =
        (problem.stages().isEmpty() ? "" : " now")
            + (later > 0 ? ", and " + amount((double) later) + " later." : ".");
    String open = existing > 0 ? keep + " and open " : "Open ";
    if (problem.isPlaced()) {
      long placed =
          problem.newSites().stream().filter(added -> now.contains(added.site().id())).count();
      return open
          + count(placed, "new site")
          + (fresh > placed ? " and " + count(fresh - placed, "listed site") : "")
          + when;
    }
    if (existing == problem.sites().size()) {
      return keep + (problem.stages().isEmpty() ? "." : " now.");
    }
    return open
        + (fresh == 0 ? "none" : amount((double) fresh))
        + " of "
        + count(problem.sites().size() - existing, existing > 0 ? "other site" : "site")
        + when;
  }

  private static String laterClosings(Plan plan) {
    int sites =
        IntStream.range(1, plan.problem().periods().size()).map(t -> plan.closedIn(t).size()).sum();
    return sites > 0 ? " Close " + amount(sites) + " later." : "";
  }

  /** How many sites are opened in some stage, though not in the first stage. */
  public static long openedLater(Plan plan) {
    Set<String> now = FirstStage.of(plan).sites();
    return IntStream.range(0, plan.problem().stages().size())
        .boxed()
        .flatMap(t -> plan.openedIn(t).keySet().stream())
        .filter(id -> !now.contains(id))
        .distinct()
        .count();
  }

  /** What is proved about the plan. */
  public static Markup quality(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return Markup.of("This is <b>the best possible plan</b>.");
    }
    if (result.plan().problem().isPlaced()) {
      return Markup.of(NewSiteWords.UNPROVED);
    }
    if (result.rankingsProved()) {
      return Markup.of(
          "This is <b>the best plan with rankings</b>. Moving clients whose own site survives could save {} more (--reassignment free): {}.",
          Figures.gap(result.gap()),
          floor(result));
    }
    if (result.lowerBound() <= 0) {
      return Markup.of(
          "The search ended before it could prove how close this is to the best possible.");
    }
    return Markup.of(
        result.gap() <= WIDEST_CLOSE_GAP
            ? "This is <b>within {} of the best possible</b>: {}."
            : "A better plan could save <b>at most {}</b>: {}.",
        Figures.gap(result.gap()),
        floor(result));
  }

  /** The same, in two words. */
  public static String closeness(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return "proved best";
    }
    if (result.rankingsProved()) {
      return "best with rankings";
    }
    return result.lowerBound() > 0 ? "within " + Figures.gap(result.gap()) : "not proved";
  }

  /** The lower bound, as a clause. */
  public static String floor(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return "no plan costs less";
    }
    return result.lowerBound() > 0
        ? "no plan costs less than " + Proved.floor(result.lowerBound())
        : "a cheaper plan may exist";
  }

  /** The parts of the cost that are not zero. */
  public static List<Part> costParts(Result result) {
    Uncertainty uncertainty = result.plan().problem().uncertainty();
    String when =
        switch (uncertainty) {
          case SCENARIOS, FAILURE_PROBABILITIES -> ", expected";
          case FAILURES -> ", worst case";
          case NONE, PERIODS -> "";
        };
    boolean twoStages = uncertainty == Uncertainty.SCENARIOS;
    String later =
        twoStages
            ? "Opening later"
            : uncertainty == Uncertainty.FAILURES ? "Extra copies" : "Opening";
    Cost cost = result.cost();
    Spend spend = cost.later();
    return Stream.of(
            new Part(twoStages ? "Opening now" : "Opening", "", Totals.copiesUpFront(cost), false),
            new Part(later, when, spend.opening(), false),
            new Part("Running", twoStages ? when : "", cost.running() + spend.running(), false),
            new Part("Closing", "", cost.closing() + spend.closing(), false),
            new Part("Travel", when, spend.travel(), false),
            new Part("Handling at sites", when, spend.handling(), false),
            new Part("Unserved demand", when, spend.penalty(), true),
            new Part("Premium for risk", "", cost.riskPremium(), false))
        .filter(
            part -> part.cost != 0 && !(part.isPenalty && ChanceWords.isUnservedNegligible(result)))
        .toList();
  }

  /** What failures do to the cost; nothing if none are planned for. */
  public static List<Markup> failures(Result result) {
    Problem problem = result.plan().problem();
    if (problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES) {
      return ChanceWords.of(result);
    }
    if (problem.failures() == 0) {
      return List.of();
    }
    Cost cost = result.cost();
    double normal = Totals.onNormalDay(cost);
    List<String> failed = cost.worstFailure();
    if (failed.isEmpty()) {
      return List.of(Markup.of("No failure raises the cost above {}.", money(normal)));
    }
    return List.of(
        Markup.of("When nothing fails, the plan costs {}.", money(normal)),
        Markup.of(
            "The worst case is losing {}: {}{}.",
            Words.sites(problem, failed, failed.size()),
            money(cost.total()),
            normal > 0 ? ", or " + percent(cost.total() / normal - 1) + " more" : ""));
  }

  /** A word if the MIP found the plan; nothing otherwise. */
  public static List<String> method(Result result) {
    return result.algorithm() == Algorithm.MIP
        ? List.of(
            "The LP back end solved this as a MIP, as it does on request and for rare mixes of rules.")
        : List.of();
  }

  /** The paper's factor, or why none holds. */
  public static String guarantee(Guarantee guarantee) {
    if (guarantee instanceof Guarantee.Holds holds) {
      return "Approximation guarantee: at most "
          + Faults.number(holds.factor())
          + " times the best possible"
          + (holds.inExpectation() ? ", in expectation over the random rounding." : ".");
    }
    return "No approximation guarantee: " + ((Guarantee.None) guarantee).reason() + ".";
  }
}
