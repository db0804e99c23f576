package org.faciloc.internal.reliable;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.selection.SiteSelection;
import org.faciloc.internal.framework.volume.Relaxation;
import org.faciloc.internal.model.Near;

/**
 * Relaxes "a client ranks only open sites", after Snyder and Daskin and after Cui, Ouyang and Shen.
 * Each client pays fees for the undecided sites that it ranks, and each site opens if they cover
 * its price.
 */
final class RankingRelaxation implements Relaxation {
  private static final double NEVER = ReliableInstance.NEVER;
  private static final int BLOCKS = 8;

  /** By site: how often it is open in the relaxed solutions. */
  final double[] average;

  private final ReliableInstance instance;
  private final Fees fees;
  private final Workers workers;
  private final SiteSelection selection;
  private final RankingProgram[] programs = new RankingProgram[BLOCKS];
  private final double[] blockValue = new double[BLOCKS];

  /** By client: what follows its last entry, with every site open that may be. */
  private final double[] onward;

  private boolean[] must = {};
  private boolean[] may = {};
  private boolean possible;
  private double value;

  RankingRelaxation(ReliableInstance instance, Fees fees, Workers workers) {
    this.instance = instance;
    this.fees = fees;
    this.workers = fees.site.length > 10_000 ? workers : Workers.SERIAL;
    selection =
        new SiteSelection(
            instance.sites, instance.network.limits.fewest, instance.network.limits.most);
    average = new double[instance.sites];
    onward = new double[instance.clients];
    Arrays.setAll(programs, block -> new RankingProgram());
  }

  /** Bounds, from now on, the choices with the first sites open and no others than the second. */
  void restrictTo(boolean[] mustOpen, boolean[] mayOpen) {
    must = mustOpen;
    may = mayOpen;
    double leastSpend = instance.spend(i -> must[i] || (may[i] && instance.budgeted[i] < 0));
    possible = fees.limits.arePossible(i -> must[i], i -> may[i], leastSpend);
    Arrays.setAll(onward, j -> instance.demand[j] > 0 ? instance.demand[j] * onward(j) : 0);
  }

  private double onward(int j) {
    double penalty = instance.network.penalty[j];
    Near near = instance.lists.of(j);
    int e = fees.first[j + 1] - fees.first[j];
    while (near.site.length < e) {
      near = instance.lists.longer(j, near);
    }
    double waiting = 1;
    double cost = 0;
    for (; near.rate[e] < penalty && waiting > ReliableInstance.NEGLIGIBLE; e++) {
      near = e == near.site.length ? instance.lists.longer(j, near) : near;
      double chance = may[near.site[e]] ? instance.chance[near.site[e]] : 1;
      cost += waiting * (1 - chance) * near.rate[e];
      waiting *= chance;
    }
    return waiting == 0 ? cost : cost + waiting * Math.min(penalty, near.rate[e]);
  }

  long work() {
    return Arrays.stream(programs).mapToLong(program -> program.work).sum();
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    double spendFactor = 1 + fees.limits.spendPrice(multipliers);
    double size = 0;
    for (int i = 0; i < instance.sites; i++) {
      double closing = instance.network.closing[i];
      selection.closed[i] = must[i] ? NEVER : spendFactor * closing;
      selection.open[i] =
          may[i]
              ? spendFactor * (instance.budgeted[i] + closing) + instance.network.running[i]
              : NEVER;
    }
    double refund = fees.limits.charge(multipliers, selection.open);
    for (int at = 0; at < fees.site.length; at++) {
      double fee = isUndecided(fees.site[at]) ? multipliers[at] : 0;
      selection.open[fees.site[at]] -= fee;
      size += fee;
    }
    double sites = possible ? selection.solve() : NEVER;
    workers.forEach(BLOCKS, block -> rank(block, multipliers, violation));
    fees.limits.measure(
        multipliers,
        i -> selection.selected[i],
        instance.spend(i -> selection.selected[i]),
        violation);
    double clients = Arrays.stream(blockValue).sum();
    value =
        sites + clients == NEVER
            ? NEVER
            : sites
                + clients
                - refund
                - 1e-13 * (size + Math.abs(sites) + clients + Math.abs(refund));
    return value;
  }

  private void rank(int block, double[] multipliers, double[] violation) {
    RankingProgram program = programs[block];
    double total = 0;
    for (int j = instance.clients * block / BLOCKS;
        j < instance.clients * (block + 1) / BLOCKS;
        j++) {
      program.start(onward[j]);
      for (int at = fees.first[j + 1] - 1; at >= fees.first[j]; at--) {
        int i = fees.site[at];
        double served = instance.demand[j] * (1 - instance.chance[i]) * fees.rate[at];
        violation[at] = isUndecided(i) && selection.selected[i] && multipliers[at] > 0 ? -1 : 0;
        if (must[i]) {
          program.takeFree(served, instance.chance[i]);
        } else if (may[i]) {
          program.offer(at, multipliers[at], served, instance.chance[i]);
        }
      }
      total += program.finish(at -> violation[at] = selection.selected[fees.site[at]] ? 0 : 1);
    }
    program.work += 10;
    blockValue[block] = total;
  }

  private boolean isUndecided(int i) {
    return may[i] && !must[i];
  }

  /**
   * After {@link #evaluate}: a bound on the choices in which an undecided site is open, or closed.
   */
  double boundIf(int i, boolean opened) {
    return value
        - selection.value(i)
        + (opened ? selection.open[i] : selection.closed[i])
        + selection.changeInOthers(i, opened);
  }

  @Override
  public void project(double[] multipliers) {
    Arrays.setAll(multipliers, k -> Math.max(0, multipliers[k]));
  }

  @Override
  public double[] scale() {
    return fees.scale;
  }

  @Override
  public void blend(double share) {
    Arrays.setAll(
        average, i -> average[i] + share * ((selection.selected[i] ? 1 : 0) - average[i]));
  }
}
