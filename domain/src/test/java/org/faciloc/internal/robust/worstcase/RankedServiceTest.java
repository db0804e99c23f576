package org.faciloc.internal.robust.worstcase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.FailureCosting;
import org.faciloc.plan.Plan;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class RankedServiceTest {
  private static final int SITES = 8;

  @Test
  void findsTheDearestFailureOfAnyRankings() {
    for (int seed = 0; seed < 300; seed++) {
      Feature kind = seed % 3 == 0 ? Feature.UNIT_COSTS : Feature.CAPACITIES;
      Network network =
          Network.of(
              RandomProblems.of(seed, SITES, 15, kind, Feature.PENALTIES).failures(1 + seed % 5));
      Random random = new Random(seed);
      int[][] rankings = seed % 2 == 0 ? shuffled(network, random) : nearestFirst(network);
      int[] copies = random.ints(SITES, 1, 3).toArray();
      Plan plan = Plan.ranked(network.problem, copies, rankings);
      ToDoubleFunction<boolean[]> spend =
          failed -> FailureCosting.spend(network, plan, failed).total();

      Failure found = new RankedService(network, rankings, Patience.ENDLESS).dearest(copies);

      assertWorst(network, found, spend, seed);
    }
  }

  @Test
  void findsTheHeaviestLoadOfASite() {
    for (int seed = 0; seed < 200; seed++) {
      Network network =
          Network.of(RandomProblems.of(seed, SITES, 20, Feature.PENALTIES).failures(1 + seed % 5));
      int[][] rankings = shuffled(network, new Random(seed));
      int site = seed % SITES;

      Failure found = new RankedService(network, rankings, Patience.ENDLESS).heaviest(site);

      assertWorst(network, found, failed -> load(network, rankings, site, failed), seed);
    }
  }

  @Test
  void takesFewerStepsThanThereAreFailures() {
    Network network = Network.of(RandomProblems.of(1, 100, 2000).failures(4));
    RankedService service = new RankedService(network, nearestFirst(network), Patience.ENDLESS);

    assertThat(service.dearest(new int[100]).sites()).hasSize(4);
    assertThat(service.work()).isLessThan(100 * 99 * 98 * 97 / 24);
  }

  @Test
  void aLongSearchCanBeGivenUp() {
    Network network = Network.of(RandomProblems.of(1, 60, 500, Feature.NOT_METRIC).failures(12));
    RankedService service = new RankedService(network, nearestFirst(network), () -> true);

    assertThat(service.dearest(new int[60])).isSameAs(Failure.UNKNOWN);
  }

  private static void assertWorst(
      Network network, Failure found, ToDoubleFunction<boolean[]> measure, int seed) {
    double worst =
        IntStream.range(0, 1 << SITES)
            .filter(set -> Integer.bitCount(set) <= network.failures)
            .mapToDouble(set -> measure.applyAsDouble(marked(set)))
            .max()
            .orElseThrow();
    int set = Arrays.stream(found.sites()).map(i -> 1 << i).sum();
    assertThat(found.sites()).hasSizeLessThanOrEqualTo(network.failures);
    assertThat(found.cost()).as("seed %d", seed).isCloseTo(worst, within(1e-7));
    assertThat(measure.applyAsDouble(marked(set)))
        .as("seed %d", seed)
        .isCloseTo(worst, within(1e-7));
  }

  private static boolean[] marked(int set) {
    boolean[] failed = new boolean[SITES];
    for (int i = 0; i < SITES; i++) {
      failed[i] = (set >> i & 1) == 1;
    }
    return failed;
  }

  private static double load(Network network, int[][] rankings, int site, boolean[] failed) {
    return IntStream.range(0, network.clients)
        .filter(
            j -> Arrays.stream(rankings[j]).filter(i -> !failed[i]).findFirst().orElse(-1) == site)
        .mapToDouble(j -> network.demand[0][j])
        .sum();
  }

  private static int[][] shuffled(Network network, Random random) {
    List<Integer> sites = new ArrayList<>(IntStream.range(0, network.sites).boxed().toList());
    int[][] rankings = new int[network.clients][];
    for (int j = 0; j < network.clients; j++) {
      Collections.shuffle(sites, random);
      boolean mayBeShort = network.penalty[j] < Double.POSITIVE_INFINITY;
      int length = mayBeShort ? random.nextInt(network.failures + 2) : network.failures + 1;
      rankings[j] = sites.stream().limit(length).mapToInt(i -> i).toArray();
    }
    return rankings;
  }

  private static int[][] nearestFirst(Network network) {
    int[][] rankings = new int[network.clients][];
    Arrays.setAll(
        rankings,
        j ->
            IntStream.range(0, network.sites)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> network.rate(i, j)))
                .limit(network.failures + 1L)
                .mapToInt(i -> i)
                .toArray());
    return rankings;
  }
}
