package org.faciloc.internal.robust.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.Rankings;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Workers;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;

/** The tree on its own, from a poor guide, so that no good plan can hide a false bound. */
class SiteProofTest {

  @Test
  void neverBoundsAboveTheOptimumAndEndsOnIt() {
    int checked = 0;
    for (int seed = 0; seed < 60; seed++) {
      try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
        Siting siting = problem(seed, run);
        List<Choice> choices = allChoices(siting);
        if (choices.size() > 1) {
          check(siting, choices.get(choices.size() - 1), choices.get(0).cost(), seed);
          checked++;
        }
      }
    }
    assertThat(checked).isGreaterThan(30);
  }

  private static void check(Siting siting, Choice guide, double optimum, int seed) {
    AtomicReference<Choice> best = new AtomicReference<>(guide);
    SiteProof proof =
        new SiteProof(
            siting, new Cover(siting), guide, ENDLESS, found -> best.set(best.get().or(found)));
    while (!proof.isFinished()) {
      proof.advance(best.get().toBeat(), Workers.SERIAL);
      assertThat(proof.bound()).as("seed %d", seed).isLessThan(optimum + 1e-6);
    }
    assertThat(proof.bound()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
    assertThat(best.get().cost()).as("seed %d", seed).isCloseTo(optimum, within(1e-6));
  }

  /** Every sixth has more sites than a client's list holds, and every other one has write-offs. */
  private static Siting problem(int seed, Run run) {
    int sites = seed % 6 == 5 ? 22 : 9;
    int failures = 1 + seed / 6 % 3;
    var problem =
        RandomProblems.of(seed, sites, 10, RandomProblems.anyFeatures(seed)).failures(failures);
    Siting plain =
        Siting.of(Network.of(sites > 9 ? problem.toBuilder().maxSites(4).build() : problem), run);
    double[] writeOff =
        new SplittableRandom(seed).doubles(sites).map(x -> x * 200 * (seed % 2)).toArray();
    return plain.withPrices(plain.price, writeOff);
  }

  /** The feasible ones, cheapest first. */
  private static List<Choice> allChoices(Siting siting) {
    Rankings rankings = new Rankings(siting);
    int required = siting.required().stream().map(i -> 1 << i).sum();
    return IntStream.range(0, 1 << siting.sites)
        .filter(set -> (set & required) == required && Integer.bitCount(set) <= siting.maxSites)
        .mapToObj(set -> rankings.cost(BitSet.valueOf(new long[] {set}), ENDLESS))
        .filter(Choice::isFeasible)
        .sorted(Comparator.comparingDouble(Choice::cost))
        .toList();
  }
}
