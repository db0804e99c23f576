package org.faciloc.internal.robust.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomLimits;
import org.faciloc.testing.RandomLimits.Limit;
import org.junit.jupiter.api.Test;

/** The search on its own, so that no plan from elsewhere can hide a false bound. */
class ExactSearchTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  @Test
  void neverBoundsAboveTheOptimumAndEndsOnIt() {
    int solved = 0;
    for (int seed = 0; seed < 120; seed++) {
      Set<Limit> limits = RandomLimits.anyLimits(seed);
      limits.removeAll(Set.of(Limit.MIN_LOAD, Limit.SERVICE_LEVEL));
      limits.add(Limit.CAPACITIES);
      Problem problem =
          LimitedProblems.of(seed, 4 + seed % 2, 6 - seed % 2, Uncertainty.FAILURES, limits);
      Network network = Network.of(problem.toBuilder().reassignment(Reassignment.FREE).build());
      double optimum = BruteForce.optimum(network);
      if (optimum < NEVER) {
        try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
          check(RobustInstance.of(network, run), optimum, seed);
        }
        solved++;
      }
    }
    assertThat(solved).isGreaterThan(40);
  }

  private static void check(RobustInstance plain, double optimum, int seed) {
    List<Double> costs = new ArrayList<>();
    Findings findings =
        new Findings() {
          @Override
          public void suggest(SiteChoice choice) {}

          @Override
          public void take(ContingentPlan plan) {
            assertThat(Costing.of(plan.toPlan()).total()).isCloseTo(plan.cost(), within(1e-6));
            costs.add(plan.cost());
          }

          @Override
          public void take(RankedPlan plan) {}
        };
    BitSet all = new BitSet();
    all.set(0, plain.sites);
    double cutoff = 1.3 * optimum + 1;
    ExactSearch search =
        new ExactSearch(
            plain,
            plain,
            new CoveringRows(plain),
            new SiteChoice(all, cutoff),
            Patience.ENDLESS,
            findings);
    while (!search.hasFinalBound()) {
      search.advance(() -> cutoff, Workers.SERIAL);
    }
    assertThat(search.bound()).as("seed %d", seed).isBetween(optimum * (1 - 1e-7), optimum + 1e-9);
    assertThat(Collections.min(costs))
        .as("seed %d", seed)
        .isCloseTo(optimum, within(1e-7 * optimum));
  }
}
