package org.faciloc.cli.wording;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.ChanceCosting;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Client;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Result;

/** What is said about a plan whose sites fail by chance. */
final class ChanceWords {
  private ChanceWords() {}

  /** The cost of a normal day, and the client most at risk. */
  static List<Markup> of(Result result) {
    Plan plan = result.plan();
    Network network = Network.of(plan.problem());
    List<Markup> sentences = new ArrayList<>();
    if (plan.problem().objective() == Objective.COST) {
      sentences.add(
          Markup.of(
              "When nothing fails, the plan costs {}.",
              Figures.money(Totals.onNormalDay(result.cost()))));
    }
    IntStream.range(0, network.clients)
        .filter(j -> network.demand[0][j] > 0 && plan.siteOf(j) != Plan.UNSERVED)
        .boxed()
        .max(Comparator.comparingDouble(j -> ChanceCosting.chanceUnserved(network, plan, j)))
        .ifPresent(
            j -> {
              double chance = ChanceCosting.chanceUnserved(network, plan, j);
              sentences.add(
                  chance == 0
                      ? Markup.of("Every client with a site can fall back on one that never fails.")
                      : Markup.of(
                          "No client that is served is likelier than <bdi>{}</bdi> to lose all its sites: {}.",
                          Words.name(plan.problem().clients().get(j).label()),
                          odds(chance)));
            });
    return sentences;
  }

  /** Rankings end somewhere, so a trace of demand always goes unserved. It is not worth a line. */
  static boolean isUnservedNegligible(Result result) {
    Problem problem = result.plan().problem();
    Spend later = result.cost().later();
    return problem.uncertainty() == Uncertainty.FAILURE_PROBABILITIES
        && later.penalty() < 1e-8 * result.cost().total()
        && later.unservedDemand()
            < 1e-6 * problem.clients().stream().mapToDouble(Client::demand).sum();
  }

  private static String odds(double chance) {
    return chance >= 0.01
        ? "a chance of " + Figures.percent(chance)
        : chance < 1e-9
            ? "less than 1 in a billion"
            : "1 in " + Figures.amount(Math.rint(1 / chance));
  }
}
