package org.faciloc.cli.write.report.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.write.report.text.Bars.Tone;
import org.faciloc.cli.write.report.text.Story.Tile;
import org.faciloc.plan.Cost;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** What every report says about its plan. */
final class PlanFacts {
  private PlanFacts() {}

  /** What the total is: an expectation, a sum or a worst case. */
  static String costName(Problem problem) {
    return switch (problem.uncertainty()) {
      case NONE, PERIODS -> "Total cost";
      case SCENARIOS -> "Expected cost";
      case FAILURES -> "Worst-case cost";
    };
  }

  static Tile costTile(Result result) {
    Problem problem = result.plan().problem();
    String note =
        switch (problem.uncertainty()) {
          case NONE -> "to serve " + Figures.count(problem.clients().size(), "client");
          case SCENARIOS -> "over " + Figures.count(problem.scenarios().size(), "scenario");
          case PERIODS -> "over " + Figures.count(problem.periods().size(), "period");
          case FAILURES -> "with up to " + Figures.count(problem.failures(), "site") + " down";
        };
    return new Tile(costName(problem), Say.amount(result.cost().total()), note);
  }

  static Tile certaintyTile(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return new Tile("How sure", "Proved best", "no plan costs less");
    }
    if (result.lowerBound() == 0) {
      return new Tile("How sure", "Not proved", "a cheaper plan may exist");
    }
    String floor = "no plan costs under " + Say.floor(result.lowerBound());
    return new Tile("How sure", "Within " + Figures.gap(result.gap()), floor);
  }

  static Html certainty(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return Html.of("This plan is <b>proved to be the best possible</b> for these figures.");
    }
    String cut = cutShort(result.status());
    return result.lowerBound() == 0
        ? Html.of("How close this plan is to the best possible is <b>not known</b>.{}", cut)
        : Html.of(
            "This plan is proved to be <b>within {} of the best possible</b>.{}",
            Figures.gap(result.gap()),
            cut);
  }

  static String cutShort(Status status) {
    return switch (status) {
      case TIME_LIMIT -> " The search ran out of time; a longer one may do better.";
      case INTERRUPTED -> " The search was interrupted; a longer one may do better.";
      case OPTIMAL, GAP_REACHED, FINISHED -> "";
    };
  }

  static int dearestStage(Cost cost) {
    List<Double> totals = cost.stages().stream().map(Spend::total).toList();
    return totals.indexOf(totals.stream().max(Double::compare).orElseThrow());
  }

  /** What can go wrong, in a sentence or two. */
  static Html risk(Result result) {
    Problem problem = result.plan().problem();
    Cost cost = result.cost();
    List<Html> parts = new ArrayList<>();
    if (problem.scenarios().size() > 1) {
      long later = openedLater(result.plan());
      if (later > 0) {
        parts.add(Html.of("Demand may call for {} later. ", Figures.count(later, "more site")));
      }
      int worst = dearestStage(cost);
      parts.add(
          Html.of(
              "The dearest scenario, <bdi>{}</bdi>, would cost {}. ",
              problem.scenarios().get(worst).id(),
              Say.amount(Totals.inScenario(cost, worst))));
    } else if (!cost.worstFailure().isEmpty()) {
      parts.add(
          Html.of(
              "The worst case is the loss of {}; a normal day costs {}. ",
              Say.sites(problem, cost.worstFailure()),
              Say.amount(Totals.onNormalDay(cost))));
    }
    if (cost.later().unservedDemand() > 0) {
      String when =
          switch (problem.uncertainty()) {
            case NONE -> "Demand of";
            case SCENARIOS -> "On average, demand of";
            case PERIODS -> "Over all periods, demand of";
            case FAILURES -> "In the worst case, demand of";
          };
      parts.add(
          Html.of(
              "{} <b>{} is left unserved</b>, at a penalty of {}. ",
              when,
              Say.amount(cost.later().unservedDemand()),
              Say.amount(cost.later().penalty())));
    }
    return Html.of("{}", parts);
  }

  /** How many sites are opened in some stage, though not in the first stage. */
  static long openedLater(Plan plan) {
    Problem problem = plan.problem();
    var now = FirstStage.of(plan).sites();
    return IntStream.range(0, problem.stages().size())
        .boxed()
        .flatMap(t -> plan.openedIn(t).keySet().stream())
        .filter(id -> !now.contains(id))
        .distinct()
        .count();
  }

  static Html costByPart(Result result) {
    Cost cost = result.cost();
    Uncertainty uncertainty = result.plan().problem().uncertainty();
    Bars bars = new Bars();
    String later = uncertainty == Uncertainty.PERIODS ? "Opening sites" : "Bought later";
    String[] labels = {"Paid up front", later, "Travel", "Handling", "Unserved demand"};
    Spend spend = cost.later();
    double[] parts = {
      cost.upFront(), spend.opening(), spend.travel(), spend.handling(), spend.penalty()
    };
    for (int k = 0; k < parts.length; k++) {
      if (parts[k] > 0) {
        Tone tone = k == parts.length - 1 ? Tone.WARNING : Tone.MAIN;
        bars.add(labels[k], Say.percent(parts[k], cost.total()), parts[k], tone);
      }
    }
    return Html.of(
        "<h2>Where the money goes</h2><p class=\"intro\">{}: {}.</p>{}",
        costName(result.plan().problem()),
        Say.exactly(cost.total()),
        bars.html());
  }
}
