package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The summaries of an evaluation, a sample and a test on fresh scenarios. */
public final class AnalysisSummary {
  private AnalysisSummary() {}

  /** A given first stage, and what would be gained by leaving it. */
  public static List<String> of(Evaluation evaluation) {
    Result given = evaluation.given();
    PlanSummary plan = new PlanSummary(given);
    List<String> lines = new ArrayList<>();
    lines.add(
        Words.costName(given.plan().problem())
            + " with the sites given: "
            + money(given.cost().total())
            + ".");
    lines.add(distance(evaluation));
    if (given.status() != Status.OPTIMAL) {
      lines.add(
          "Put to their best use, these sites cost at least " + money(given.lowerBound()) + ".");
    }
    List<String> changes = changes(given, evaluation.best());
    if (!changes.isEmpty() && isBeaten(evaluation)) {
      Words.section(lines, "To reach the best plan found", changes);
    }
    plan.addDetails(lines);
    lines.add(
        "Search for a better plan: "
            + Words.ending(evaluation.best().status(), evaluation.best().elapsed()));
    return lines;
  }

  private static boolean isBeaten(Evaluation evaluation) {
    double given = evaluation.given().cost().total();
    double best = evaluation.best().cost().total();
    return best < given && !money(best).equals(money(given));
  }

  private static String distance(Evaluation evaluation) {
    Result best = evaluation.best();
    if (!isBeaten(evaluation)) {
      return (best.status() == Status.OPTIMAL ? "" : "No cheaper plan was found. ")
          + PlanSummary.quality(best);
    }
    double cost = best.cost().total();
    double excess = evaluation.given().cost().total() - cost;
    String above =
        "That is " + money(excess) + (cost > 0 ? " (" + percent(excess / cost) + ")" : "");
    return best.status() == Status.OPTIMAL
        ? above + " more than the best possible plan, which costs " + money(cost) + "."
        : above
            + " more than the best plan found, at "
            + money(cost)
            + "; no plan costs less than "
            + money(best.lowerBound())
            + ".";
  }

  private static List<String> changes(Result given, Result best) {
    Problem problem = given.plan().problem();
    Map<String, Integer> from = FirstStage.of(given.plan()).copies();
    Map<String, Integer> to = FirstStage.of(best.plan()).copies();
    List<String> lines = new ArrayList<>();
    change(lines, "Open:   ", problem, to, id -> !from.containsKey(id));
    change(lines, "Drop:   ", problem, from, id -> !to.containsKey(id));
    change(
        lines,
        "Resize: ",
        problem,
        to,
        id -> from.containsKey(id) && !from.get(id).equals(to.get(id)));
    return lines;
  }

  private static void change(
      List<String> lines,
      String verb,
      Problem problem,
      Map<String, Integer> sites,
      Predicate<String> changed) {
    List<String> ids = sites.keySet().stream().filter(changed).toList();
    if (!ids.isEmpty()) {
      lines.add("  " + verb + Words.list(Words.labels(problem, ids)));
    }
  }

  /** What a plan may truly be expected to cost. */
  public static List<String> of(OutOfSample test) {
    Interval interval = test.interval();
    return List.of(
        "",
        "On "
            + count(test.scenarios(), "fresh scenario")
            + " the plan costs "
            + money(test.mean())
            + " on average.",
        "With "
            + percent(test.confidence())
            + " confidence, its true expected cost is "
            + Words.range(interval.low(), interval.high())
            + ".");
  }

  /** How drawn scenarios came out. */
  public static String ofSample(Problem drawn) {
    DoubleSummaryStatistics totals =
        drawn.scenarios().stream().mapToDouble(AnalysisSummary::totalDemand).summaryStatistics();
    return "Drew "
        + count(totals.getCount(), "scenario")
        + " for "
        + count(drawn.clients().size(), "client")
        + ". Total demand runs from "
        + amount(totals.getMin())
        + " to "
        + amount(totals.getMax())
        + ", with a mean of "
        + amount(totals.getAverage())
        + ".";
  }

  private static double totalDemand(Scenario scenario) {
    double[] total = {0};
    scenario.demand().forEach((client, units) -> total[0] += units);
    return total[0];
  }
}
