package org.faciloc.cli.write.summary;

import static org.faciloc.cli.terminal.Figures.amount;
import static org.faciloc.cli.terminal.Figures.money;
import static org.faciloc.cli.terminal.Figures.percent;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.terminal.TextTable;
import org.faciloc.cli.wording.Words;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;

/** How a plan's cost spreads over its scenarios or periods. */
final class StageTables {
  private static final double ROUNDING = 1e-9;

  private final Result result;
  private final Problem problem;

  private record Row(String label, int scenario) {}

  StageTables(Result result) {
    this.result = result;
    problem = result.plan().problem();
  }

  void addTo(Lines lines) {
    if (problem.scenarios().size() > 1) {
      addScenarios(lines);
    } else if (!problem.periods().isEmpty()) {
      addPeriods(lines);
    }
  }

  private void addScenarios(Lines lines) {
    List<Integer> order =
        IntStream.range(0, problem.scenarios().size())
            .boxed()
            .sorted(Comparator.comparingDouble(t -> spend(t).total()))
            .toList();

    List<Row> rows =
        List.of(
            new Row("Cheapest", order.get(0)),
            new Row("Median", quantile(order, 0.5)),
            new Row("95th percentile", quantile(order, 0.95)),
            new Row("Costliest", order.get(order.size() - 1)));
    TextTable<Row> table =
        new TextTable<>(rows)
            .left("", Row::label)
            .right("Total cost", r -> money(Totals.inScenario(result.cost(), r.scenario)))
            .left("Scenario", r -> Words.name(problem.scenarios().get(r.scenario).id()))
            .right("Chance", r -> percent(problem.scenarios().get(r.scenario).probability()))
            .right("Unserved", r -> unserved(r.scenario));
    lines.table("Spread over the scenarios", table);
  }

  private int quantile(List<Integer> order, double share) {
    double reached = 0;
    for (int t : order) {
      reached += problem.scenarios().get(t).probability();
      if (reached >= share - ROUNDING) {
        return t;
      }
    }
    return order.get(order.size() - 1);
  }

  private void addPeriods(Lines lines) {
    TextTable<Integer> table =
        new TextTable<>(IntStream.range(0, problem.periods().size()).boxed().toList())
            .left("Period", t -> Words.name(problem.periods().get(t).id()))
            .right("Sites opened", t -> amount(result.plan().openedIn(t).size()))
            .right("Closed", this::closed)
            .right("Cost", t -> money(spend(t).total()))
            .right("Unserved", this::unserved);
    lines.table("Period by period", table);
  }

  private String closed(int t) {
    int count = result.plan().closedIn(t).size();
    return count > 0 ? amount(count) : "";
  }

  private String unserved(int t) {
    return spend(t).unservedDemand() > 0 ? amount(spend(t).unservedDemand()) : "";
  }

  private Spend spend(int t) {
    return result.cost().stages().get(t);
  }
}
