package org.faciloc.internal.robust.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** The tree on its own, from a poor guide, so that no good plan can hide a false bound. */
class BranchAndBoundTest {

  @Test
  void neverBoundsAboveTheOptimumAndEndsOnIt() {
    int checked = 0;
    for (int seed = 0; seed < 60; seed++) {
      try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
        RobustInstance instance = problem(seed, run);
        List<SiteChoice> choices = allChoices(instance);
        if (choices.size() > 1) {
          check(instance, choices.get(choices.size() - 1), choices.get(0).cost(), seed);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(30);
  }

  private static void check(RobustInstance instance, SiteChoice guide, double optimum, int seed) {
    AtomicReference<SiteChoice> best = new AtomicReference<>(guide);
    BranchAndBound proof =
        new BranchAndBound(
            instance,
            new CoveringRows(instance),
            guide,
            ENDLESS,
            found -> best.set(best.get().or(found)));
    while (!proof.isFinished()) {
      proof.advance(best.get().toBeat(), Workers.SERIAL);
      assertThat(proof.bound()).as("seed %d", seed).isLessThan(optimum + 1e-6);
    }
    assertThat(proof.bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
    assertThat(best.get().cost()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
  }

  /** Every sixth has more sites than a client's list holds, and every other one has write-offs. */
  private static RobustInstance problem(int seed, Run run) {
    int sites = seed % 6 == 5 ? 22 : 9;
    int failures = 1 + seed / 6 % 3;
    var problem =
        RandomProblems.of(seed, sites, 10, RandomProblems.anyFeatures(seed)).failures(failures);
    RobustInstance plain =
        RobustInstance.of(
            Network.of(sites > 9 ? problem.toBuilder().maxSites(4).build() : problem), run);
    double[] writeOff =
        new SplittableRandom(seed).doubles(sites).map(x -> x * 200 * (seed % 2)).toArray();
    return plain.withPrices(plain.price, writeOff);
  }

  /** The feasible ones, cheapest first. */
  private static List<SiteChoice> allChoices(RobustInstance instance) {
    Rankings rankings = new Rankings(instance);
    int required = instance.required().stream().map(i -> 1 << i).sum();
    return IntStream.range(0, 1 << instance.sites)
        .filter(
            set ->
                (set & required) == required && Integer.bitCount(set) <= instance.rules.limits.most)
        .mapToObj(set -> rankings.cost(BitSet.valueOf(new long[] {set}), ENDLESS))
        .filter(SiteChoice::isFeasible)
        .sorted(Comparator.comparingDouble(SiteChoice::cost))
        .toList();
  }
}
