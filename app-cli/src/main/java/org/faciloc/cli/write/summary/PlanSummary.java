package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.count;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** A plan at a glance: the answer first, then what to open, the costs and the risks. */
public final class PlanSummary {
  /** The gap is a share of the cost. Past this, "within" would understate the excess. */
  private static final double WIDEST_CLOSE_GAP = 0.05;

  private final Result result;
  private final Problem problem;
  private final Cost cost;
  private final Flows flows;

  private record Part(String name, double cost) {}

  PlanSummary(Result result) {
    this.result = result;
    problem = result.plan().problem();
    cost = result.cost();
    flows = new Flows(result.plan());
  }

  /** The summary of a solve. */
  public static List<String> of(Result result) {
    PlanSummary summary = new PlanSummary(result);
    List<String> lines = new ArrayList<>();
    lines.add(summary.decision() + " " + summary.total());
    lines.add(quality(result));
    summary.addDetails(lines);
    lines.add(guarantee(result.guarantee()));
    return lines;
  }

  static String quality(Result result) {
    if (result.status() == Status.OPTIMAL) {
      return "This is the best possible plan.";
    }
    if (result.lowerBound() <= 0) {
      return "The search ended before it could prove how close this is to the best possible.";
    }
    String gap = Figures.gap(result.gap());
    String claim =
        result.gap() <= WIDEST_CLOSE_GAP
            ? "This is within " + gap + " of the best possible"
            : "A better plan could save at most " + gap;
    return claim + ": no plan costs less than " + money(result.lowerBound()) + ".";
  }

  private String total() {
    return Words.costName(problem) + ": " + money(cost.total()) + ".";
  }

  void addDetails(List<String> lines) {
    new SiteTables(flows).addTo(lines);
    Words.section(lines, "Cost", parts());
    switch (problem.uncertainty()) {
      case SCENARIOS -> new StageTables(result).addScenarios(lines);
      case PERIODS -> new StageTables(result).addPeriods(lines);
      case FAILURES -> Words.section(lines, "Failures", failures());
      case NONE -> {}
    }
    if (cost.later().unservedDemand() > 0) {
      Words.section(lines, "Unserved demand", unserved());
    }
    lines.add("");
    lines.add(Words.problem(problem));
    lines.add("Search: " + Words.ending(result.status(), result.elapsed()));
  }

  private String decision() {
    long existing = problem.sites().stream().filter(site -> site.existing()).count();
    long open = problem.periods().isEmpty() ? result.plan().open().size() : flows.uses(0).size();
    long later = flows.summaries().size() - open;
    String opened = open == existing ? "none" : amount((double) (open - existing));
    String sites = count(problem.sites().size() - existing, existing > 0 ? "other site" : "site");
    String decision =
        (existing > 0 ? "Keep " + count(existing, "existing site") + " and open " : "Open ")
            + opened
            + " of "
            + sites
            + (flows.isStaged() ? " now" : "");
    if (later > 0 && !problem.periods().isEmpty()) {
      return decision + ", and " + amount((double) later) + " later.";
    }
    return decision + ".";
  }

  private List<String> parts() {
    String when =
        switch (problem.uncertainty()) {
          case SCENARIOS -> ", expected";
          case FAILURES -> ", worst case";
          case NONE, PERIODS -> "";
        };
    String laterOpening =
        switch (problem.uncertainty()) {
          case SCENARIOS -> "Opening later, expected";
          case FAILURES -> "Extra copies, worst case";
          case NONE, PERIODS -> "Opening";
        };
    List<Part> parts = new ArrayList<>();
    parts.add(new Part(problem.scenarios().isEmpty() ? "Opening" : "Opening now", cost.upFront()));
    parts.add(new Part(laterOpening, cost.later().opening()));
    parts.add(new Part("Travel" + when, cost.later().travel()));
    parts.add(new Part("Handling at sites" + when, cost.later().handling()));
    parts.add(new Part("Unserved demand" + when, cost.later().penalty()));
    parts.removeIf(part -> part.cost == 0);
    parts.add(new Part("Total", cost.total()));
    return new TextTable<>(parts)
        .left("", Part::name)
        .right("", part -> money(part.cost))
        .right("", part -> part.name.equals("Total") ? "" : percent(part.cost / cost.total()))
        .lines();
  }

  private List<String> failures() {
    double normal = Totals.onNormalDay(cost);
    List<String> failed = cost.worstFailure();
    if (failed.isEmpty()) {
      return List.of("  No failure raises the cost above " + money(normal) + ".");
    }
    return List.of(
        "  When nothing fails, the plan costs " + money(normal) + ".",
        "  The worst case is losing "
            + (failed.size() == 1 ? "site " : "sites ")
            + Words.list(Words.labels(problem, failed), failed.size())
            + ": "
            + money(cost.total())
            + (normal > 0 ? ", or " + percent(cost.total() / normal - 1) + " more." : "."));
  }

  private List<String> unserved() {
    double demand = 0;
    for (int t = 0; t < flows.network().stages; t++) {
      double weight = problem.scenarios().isEmpty() ? 1 : flows.share(t);
      for (double units : flows.network().demand[t]) {
        demand += weight * units;
      }
    }
    String when =
        switch (problem.uncertainty()) {
          case NONE -> "";
          case SCENARIOS -> " on average";
          case PERIODS -> " over all periods";
          case FAILURES -> " in the worst case";
        };
    double units = cost.later().unservedDemand();
    List<String> lines = new ArrayList<>();
    lines.add(
        "  "
            + amount(units)
            + " of "
            + amount(demand)
            + " units ("
            + percent(units / demand)
            + ")"
            + when
            + ", at a cost of "
            + money(cost.later().penalty())
            + ".");
    List<String> clients = unservedClients();
    if (!clients.isEmpty()) {
      String which =
          flows.isStaged()
              ? " at times"
              : problem.uncertainty() == Uncertainty.FAILURES ? " even when nothing fails" : "";
      lines.add(
          "  "
              + count(clients.size(), "client")
              + " left out"
              + which
              + ": "
              + Words.list(clients)
              + ".");
    }
    return lines;
  }

  private List<String> unservedClients() {
    return IntStream.range(0, problem.clients().size())
        .filter(this::isEverUnserved)
        .mapToObj(j -> problem.clients().get(j).label())
        .toList();
  }

  private boolean isEverUnserved(int j) {
    for (int t = 0; t < flows.network().stages; t++) {
      if (flows.network().demand[t][j] > 0 && result.plan().siteOf(t, j) == Plan.UNSERVED) {
        return true;
      }
    }
    return false;
  }

  private static String guarantee(Guarantee guarantee) {
    if (guarantee instanceof Guarantee.Holds holds) {
      return "Approximation guarantee: at most "
          + Faults.number(holds.factor())
          + " times the best possible"
          + (holds.inExpectation() ? ", in expectation over the random rounding." : ".");
    }
    return "No approximation guarantee: " + ((Guarantee.None) guarantee).reason() + ".";
  }
}
