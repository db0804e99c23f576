package org.faciloc.internal.mip.formulation;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Program.Variable;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.plan.Plan;

/** The extensive form over scenarios: one first stage, and each scenario's recourse. */
final class TwoStages implements Formulation {
  private final ModelBuilder draft;
  private final Network network;
  private final UpFront upFront;
  private final List<ServiceVariables> scenarios = new ArrayList<>();

  /** No scenario costs more. */
  private double dearest;

  TwoStages(ModelBuilder draft) {
    this.draft = draft;
    network = draft.network;
    upFront = new UpFront(draft);
    RiskMeasure risk = RiskMeasure.of(network);
    double meanWeight = network.riskAverse ? 1 - risk.weight() : 1;
    List<Sum> costs = new ArrayList<>();
    for (int t = 0; t < network.stages; t++) {
      costs.add(addScenario(t));
      draft.program.charge(costs.get(t), meanWeight * network.weight[t]);
    }
    if (network.riskAverse) {
      addTail(risk, costs);
    }
    RuleRows.write(draft, upFront.sites, upFront.spend, scenarios);
  }

  /**
   * Rockafellar and Uryasev's form of CVaR: the least, over thresholds, of one plus the mean excess
   * over it.
   */
  private void addTail(RiskMeasure risk, List<Sum> costs) {
    Program program = draft.program;
    int threshold =
        program.add(new Variable(Name.of("tail_threshold", "", ""), 0, 2 * dearest, false));
    program.charge(Sum.of(threshold), risk.weight());
    for (int t = 0; t < network.stages; t++) {
      if (risk.mostShare(t) == 0) {
        continue;
      }
      Sum covered = Sum.of(threshold).add(costs.get(t), -1);
      // It never pays to exceed the threshold in a scenario that can fill the tail alone.
      if (risk.mostShare(t) < 1) {
        int excess =
            program.add(
                new Variable(Name.of("tail_excess", "", draft.stageId(t)), 0, 2 * dearest, false));
        program.charge(Sum.of(excess), risk.weight() * risk.mostShare(t));
        covered.add(excess, 1);
      }
      program.atLeast(Name.of("tail_covers", "", draft.stageId(t)), covered, 0);
    }
  }

  /** Returns all that the scenario costs. */
  private Sum addScenario(int t) {
    String id = draft.stageId(t);
    Sites sites = Sites.none(id, network.sites);
    List<Source> sources = new ArrayList<>();
    Sum cost = new Sum();
    for (int i = 0; i < network.sites; i++) {
      double price = network.stageOpening[t][i];
      int most = network.isDown(t, i) ? 0 : draft.usefulExtras(i, draft.totalDemand(t));
      Sum early = upFront.sites.open()[i];
      Sum topUp = draft.extraCopies(draft.name("top_up", i, id), early, 0, most);
      Sum open = sites.open()[i].add(early, 1);
      sites.copies()[i].add(upFront.sites.copies()[i], 1).add(topUp, 1);
      cost.add(topUp, network.committed ? price : network.opening[i]);
      if (network.isDown(t, i)) {
        continue;
      }
      if (network.existing[i] || network.mustOpen[i]) {
        sources.add(Source.upFront(network, i, open));
        continue;
      }
      Sum late = draft.binary(draft.name("open_late", i, id), false, true);
      Sum extra = draft.extraCopies(draft.name("more_copies_late", i, id), late, 0, most);
      draft.program.atMost(draft.name("opens_once", i, id), open.add(late, 1), 1);
      sites.copies()[i].add(late, 1).add(extra, 1);
      cost.add(late, price + network.running[i]).add(extra, price);
      if (network.hasOwnDistances(t) || network.stageUnit[t][i] != network.unit[i]) {
        sources.add(Source.upFront(network, i, early));
        sources.add(Source.openedIn(network, t, i, "serve_late", late));
      } else {
        sources.add(Source.upFront(network, i, open));
      }
    }
    ServiceVariables flows = new ServiceVariables(draft, t, sites, sources, true);
    scenarios.add(flows);
    dearest = Math.max(dearest, draft.program.most(cost) + flows.dearest());
    return cost.add(flows.cost, 1);
  }

  @Override
  public Program program() {
    return draft.program;
  }

  @Override
  public Plan plan(double[] values) {
    List<Assignment> served =
        scenarios.stream().map(flows -> new Assignment(network, flows, values)).toList();
    int[] copies = new int[network.sites];
    int[][] added = new int[network.stages][network.sites];
    for (int i = 0; i < network.sites; i++) {
      int site = i;
      int peak = served.stream().mapToInt(stage -> stage.copiesNeeded(site)).max().orElse(0);
      int bought = (int) upFront.sites.copies()[i].at(values);
      copies[i] = upFront.copies(i, Math.min(bought, peak), values);
      for (int t = 0; t < network.stages; t++) {
        added[t][i] = Math.max(0, served.get(t).copiesNeeded(i) - copies[i]);
      }
    }
    int[][] sites = served.stream().map(stage -> stage.siteOf).toArray(int[][]::new);
    return Plan.staged(network.problem, copies, added, sites)
        .withShares(served.stream().flatMap(stage -> stage.shares().stream()).toList());
  }
}
