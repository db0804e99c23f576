package org.faciloc.internal.mip.formulation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Plan;
import org.faciloc.problem.PeriodCosts;

/** The model over periods: what is bought in each, what is then open, and each period's service. */
final class Periods implements Formulation {
  private final ModelBuilder draft;
  private final Network network;
  private final Program program;
  private final List<ServiceVariables> periods = new ArrayList<>();
  private final Sum spend = new Sum();

  /** By period, then site: whether a copy is bought, and how many more. */
  private final Sum[][] buy;

  private final Sum[][] extra;

  Periods(ModelBuilder draft) {
    this.draft = draft;
    network = draft.network;
    program = draft.program;
    buy = new Sum[network.stages][network.sites];
    extra = new Sum[network.stages][network.sites];
    for (int t = 0; t < network.stages; t++) {
      Sites sites = Sites.none(draft.stageId(t), network.sites);
      List<Source> sources = new ArrayList<>();
      for (int i = 0; i < network.sites; i++) {
        addSite(t, i, sites);
        PeriodCosts general = network.periodCosts;
        Sum open = sites.open()[i];
        sources.addAll(general == null ? byUnitCost(t, i, open) : byOpening(general, t, i, open));
      }
      periods.add(new ServiceVariables(draft, t, sites, sources, true));
      program.charge(periods.get(t).cost, 1);
    }
    Sites last = periods.get(network.stages - 1).sites;
    for (int i = 0; i < network.sites; i++) {
      if (network.mayClose(i)) {
        spend.add(draft.closing(i, last.open()[i]), 1);
      }
    }
    program.charge(spend, 1);
    RuleRows.write(draft, last, spend, periods);
  }

  private void addSite(int t, int i, Sites sites) {
    String id = sites.stage();
    boolean must = network.mustOpen[i] && (t == 0 || !network.mayClose(i));
    Sum open = sites.open()[i];
    open.add(draft.binary(draft.name("open", i, id), must, t > 0 || network.mayOpen(i)), 1);
    int given = t == 0 && network.capacitated ? network.givenCopies[i] : 0;
    int most = Math.max(given - 1, draft.usefulExtras(i, draft.peakDemand()));
    buy[t][i] = draft.binary(draft.name("buy", i, id), false, true);
    extra[t][i] = draft.extraCopies(draft.name("more_copies", i, id), buy[t][i], 0, most);
    spend.add(buy[t][i], network.stageOpening[t][i]).add(extra[t][i], network.stageOpening[t][i]);
    program.charge(open, network.running[i]);

    program.atMost(draft.name("buy_needs_open", i, id), less(buy[t][i], open), 0);
    Sum before = t == 0 ? new Sum() : periods.get(t - 1).sites.open()[i];
    if (!network.existing[i]) {
      program.atMost(draft.name("open_needs_buy", i, id), less(open, before).add(buy[t][i], -1), 0);
    }
    if (t > 0 && network.mayClose(i)) {
      program.atMost(draft.name("stays_closed", i, id), less(open, before), 0);
    } else if (t > 0) {
      program.atMost(draft.name("stays_open", i, id), less(before, open), 0);
    }
    Sum copies = sites.copies()[i].add(open, network.existing[i] ? 1 : 0);
    for (int s = 0; s <= t; s++) {
      copies.add(buy[s][i], 1).add(extra[s][i], 1);
    }
    if (given > 1) {
      program.atLeast(draft.name("given_copies", i, id), copies, given);
    }
  }

  private static Sum less(Sum sum, Sum other) {
    return new Sum().add(sum, 1).add(other, -1);
  }

  /** A source for each unit cost that the site may have by now. Its dearest needs only be open. */
  private List<Source> byUnitCost(int t, int i, Sum open) {
    double highest = network.existing[i] ? network.unit[i] : 0;
    for (int s = 0; s <= t && !network.existing[i]; s++) {
      highest = Math.max(highest, network.stageUnit[s][i]);
    }
    double dearest = highest;
    Map<Double, Source> sources = new LinkedHashMap<>();
    sources.put(
        dearest,
        new Source(
            "serve", i, open, j -> network.travel(i, j) + dearest, j -> network.distance(i, j)));
    for (int s = 0; s <= t; s++) {
      int opened = s;
      if (network.stageUnit[s][i] < dearest) {
        sources
            .computeIfAbsent(
                network.stageUnit[s][i],
                unit -> Source.openedIn(network, opened, i, since(opened), new Sum()))
            .available()
            .add(buy[s][i], 1);
      }
    }
    return List.copyOf(sources.values());
  }

  private List<Source> byOpening(PeriodCosts general, int t, int i, Sum open) {
    List<Source> sources = new ArrayList<>();
    for (int s = 0; s <= t; s++) {
      int opened = s;
      Sum available = s == 0 && network.existing[i] ? open : buy[s][i];
      sources.add(
          new Source(since(s), i, available, j -> general.perUnit(i, j, opened, t), j -> 0));
    }
    return sources;
  }

  private String since(int s) {
    return "serve_since_" + draft.stageId(s);
  }

  @Override
  public Program program() {
    return program;
  }

  @Override
  public Plan plan(double[] values) {
    List<Assignment> served =
        periods.stream().map(flows -> new Assignment(network, flows, values)).toList();
    int[] existing = new int[network.sites];
    int[] closing = new int[network.sites];
    int[][] added = new int[network.stages][network.sites];
    Arrays.fill(closing, Plan.NEVER);
    for (int i = 0; i < network.sites; i++) {
      existing[i] = network.existing[i] ? 1 : 0;
      int[] bought = purchases(i, served, values);
      for (int t = network.stages - 1; t >= 0; t--) {
        added[t][i] = bought[t];
        closing[i] =
            network.existing[i] && !periods.get(t).sites.isOpen(i, values) ? t : closing[i];
      }
    }
    int[][] sites = served.stream().map(stage -> stage.siteOf).toArray(int[][]::new);
    return Plan.staged(network.problem, existing, added, sites)
        .withClosings(closing)
        .withShares(served.stream().flatMap(stage -> stage.shares().stream()).toList());
  }

  /** By period. An engine buys copies that nobody needs if they are free, or if it was stopped. */
  private int[] purchases(int i, List<Assignment> served, double[] values) {
    int[] needed = served.stream().mapToInt(stage -> stage.copiesNeeded(i)).toArray();
    int peak = Arrays.stream(needed).max().orElse(0);
    int[] bought = new int[network.stages];
    int held = network.existing[i] ? 1 : 0;
    double unit = network.existing[i] ? network.unit[i] : Double.POSITIVE_INFINITY;
    for (int t = 0; t < network.stages; t++) {
      int chosen = (int) (buy[t][i].at(values) + extra[t][i].at(values));
      int given = t == 0 && network.capacitated ? network.givenCopies[i] : 0;
      boolean mayCutRates = network.stageUnit[t][i] < unit || network.periodCosts != null;
      int useful = Math.max(mayCutRates ? 1 : 0, Math.max(given, peak) - held);
      bought[t] = Math.max(Math.min(chosen, useful), needed[t] - held);
      held += bought[t];
      unit = bought[t] > 0 ? Math.min(unit, network.stageUnit[t][i]) : unit;
    }
    return bought;
  }
}
