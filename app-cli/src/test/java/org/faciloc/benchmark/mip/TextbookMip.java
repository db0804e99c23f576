package org.faciloc.benchmark.mip;

import java.time.Duration;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.util.Combinations;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.problem.Problem;

/**
 * The baseline: a problem as one would write it for an integer solver, here OR-Tools' SCIP.
 *
 * <p>Failures go by column-and-constraint generation (Zeng and Zhao). With capacities every failure
 * set is listed instead, and clients are reassigned freely in each, so that the optimum may lie
 * below that of any plan with rankings. Only the time in {@link LpModel#solve} counts, which
 * includes handing the model to the engine.
 */
public final class TextbookMip {
  private final Network network;
  private final LpModel model;
  private final Formulation formulation;
  private final Duration limit;
  private final double gap;
  private Duration spent = Duration.ZERO;
  private double cost = Double.POSITIVE_INFINITY;
  private double bound;

  private TextbookMip(Network network, LpModel model, Duration limit, double gap) {
    this.network = network;
    this.model = model;
    this.limit = limit;
    this.gap = gap;
    formulation = new Formulation(network, model);
  }

  /** Solves until the gap is proved or the time is spent. */
  public static Figures solve(Problem problem, Duration limit, double gap) {
    try (LpModel model = new PatientScip()) {
      TextbookMip mip = new TextbookMip(Network.of(problem), model, limit, gap);
      if (problem.failures() > 0 && !problem.hasCapacities()) {
        mip.generateFailures();
      } else {
        mip.solveWhole();
      }
      return mip.figures();
    }
  }

  private void solveWhole() {
    if (network.failures > 0) {
      new Combinations(network.sites, Math.min(network.failures, network.sites))
          .forEach(formulation::addFailure);
    }
    LpOutcome outcome = solveOnce();
    if (outcome.hasValues()) {
      cost = outcome.objective();
    }
  }

  private void generateFailures() {
    Set<List<Integer>> listed = new HashSet<>();
    int[] failed = {};
    while (spent.compareTo(limit) < 0
        && !figures().proves(gap)
        && listed.add(Arrays.stream(failed).boxed().toList())) {
      formulation.addFailure(failed);
      LpOutcome outcome = solveOnce();
      if (!outcome.hasValues()) {
        return;
      }
      int[] open = formulation.openSites(outcome.values());
      EveryFailure.Worst worst = new EveryFailure(network, open).worst();
      cost =
          Math.min(
              cost, Arrays.stream(open).mapToDouble(network::firstCopyPrice).sum() + worst.cost());
      failed = worst.sites();
    }
  }

  private LpOutcome solveOnce() {
    long start = System.nanoTime();
    LpOutcome outcome =
        model.solve(LpLimit.of(limit.minus(spent), () -> false).withRelativeGap(gap));
    spent = spent.plusNanos(System.nanoTime() - start);
    bound = Math.max(bound, outcome.bound());
    return outcome;
  }

  private Figures figures() {
    return new Figures(spent.toNanos() / 1e9, cost, bound);
  }
}
