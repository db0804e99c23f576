package org.faciloc.cli.write.report.data;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Closing;
import org.faciloc.cli.flow.Flows;
import org.faciloc.cli.flow.SiteSummary;
import org.faciloc.cli.flow.SiteUse;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.ChanceCosting;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Result;
import org.jspecify.annotations.Nullable;

/** One plan, as {@code Plan} in the page's {@code types.d.ts} describes it. */
record PlanData(
    String label,
    int failures,
    double[] chanceUnserved,
    int[] copies,
    double upFront,
    double running,
    double closing,
    Spend later,
    @Nullable Tail tail,
    List<Closing> closings,
    Map<Integer, Double> shares,
    int[] worst,
    List<Contingency> contingencies,
    Links links,
    List<SiteSummary> summaries,
    List<StagePlan> stages,
    List<SiteLoss> losses) {

  /** Under a risk: where the tail begins, and its mean cost. */
  record Tail(double level, double cost) {}

  /** The columns {@code site}, {@code copies} and {@code load} have a row for each open site. */
  record StagePlan(
      Spend spend,
      int[] site,
      int[] copies,
      double[] load,
      int[] choice,
      Map<Integer, Double> shares) {}

  static PlanData of(String label, Result result, boolean[] detailed) {
    Flows flows = new Flows(result.plan());
    Network network = flows.network();
    Cost cost = result.cost();
    int count = flows.isStaged() ? network.stages : 0;
    int[][] choices = new int[count][];
    for (int t = 0; t < count; t++) {
      choices[t] = new int[detailed[t] ? network.clients : 0];
    }
    Links links = flows.isStaged() ? Links.staged(flows, choices) : Links.ranked(flows);
    boolean byChance = network.uncertainty == Uncertainty.FAILURE_PROBABILITIES;
    return new PlanData(
        label,
        byChance ? network.sites : network.failures,
        IntStream.range(0, byChance ? network.clients : 0)
            .mapToDouble(
                j -> ReportData.shown(ChanceCosting.chanceUnserved(network, result.plan(), j)))
            .toArray(),
        IntStream.range(0, network.sites).map(result.plan()::copies).toArray(),
        cost.upFront(),
        cost.running(),
        cost.closing(),
        cost.later(),
        network.problem.risk().map(risk -> new Tail(risk.level(), cost.tail())).orElse(null),
        flows.closings(),
        flows.isStaged() ? Map.of() : links.shares(flows, 0),
        cost.worstFailure().stream().mapToInt(network.problem::siteIndex).toArray(),
        result.plan().contingencies(),
        links,
        flows.summaries(),
        IntStream.range(0, count)
            .mapToObj(
                t ->
                    stage(
                        cost.stages().get(t),
                        flows.uses(t),
                        choices[t],
                        detailed[t] ? links.shares(flows, t) : Map.of()))
            .toList(),
        flows.isStaged() ? SiteLoss.of(flows) : List.of());
  }

  private static StagePlan stage(
      Spend spend, List<SiteUse> uses, int[] choice, Map<Integer, Double> shares) {
    return new StagePlan(
        spend,
        uses.stream().mapToInt(SiteUse::site).toArray(),
        uses.stream().mapToInt(SiteUse::copies).toArray(),
        uses.stream().mapToDouble(use -> ReportData.shown(use.load())).toArray(),
        choice,
        shares);
  }
}
