package org.faciloc.internal.robust.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Three sites of one copy each, which hold little more than the demand. */
class ResponseSearchTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final double CUTOFF = 1e6;
  private static final int[] ONE_EACH = {1, 1, 1};

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void findsTheBestAssignmentInEitherOrderOfMoves(boolean largestFirst) {
    int packed = 0;
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int[] demand = random.ints(8, 1, 20).toArray();
      int total = Arrays.stream(demand).sum();
      int[] capacity = {total / 2, total / 3, total - total / 2 - total / 3 + seed % 4};
      OpenSites sites = sites(capacity, demand, seed % 5 == 0, random);
      AssignmentSearch search =
          new AssignmentSearch(sites, ONE_EACH, random.doubles(3, 0, 40).toArray(), largestFirst);

      assertThat(search.search(CUTOFF, new Allowance(1L << 40, ENDLESS))).isTrue();

      double found =
          search.best() == null ? NEVER : new Response(sites, ONE_EACH, search.best()).cost;
      assertThat(found).as("seed %d", seed).isCloseTo(byTrial(sites, 0, capacity), within(1e-6));
      packed += found < NEVER ? 1 : 0;
    }
    assertThat(packed).isGreaterThan(100);
  }

  @Test
  void seesAtOnceThatTheRoomIsOneUnitShort() {
    int[] demand = IntStream.rangeClosed(1, 24).toArray();

    assertRefutedAtOnce(new int[] {100, 100, 99}, demand);
  }

  @Test
  void seesAtOnceThatAClientFitsNowhere() {
    int[] demand = IntStream.rangeClosed(1, 24).map(d -> d == 24 ? 151 : d).toArray();

    assertRefutedAtOnce(new int[] {150, 150, 150}, demand);
  }

  private static void assertRefutedAtOnce(int[] capacity, int[] demand) {
    OpenSites sites = sites(capacity, demand, false, new SplittableRandom(1));
    ResponseSearch search =
        new ResponseSearch(sites, new CopyRange(ONE_EACH, ONE_EACH), CUTOFF, ENDLESS);

    assertThat(search.run(0, 1).exists()).isFalse();
    assertThat(search.bound()).isEqualTo(CUTOFF);
  }

  private static OpenSites sites(
      int[] capacity, int[] demand, boolean penalties, SplittableRandom random) {
    Problem.Builder builder = Problem.builder().failures(1);
    for (int i = 0; i < capacity.length; i++) {
      builder.site(
          Site.of("s" + i, 10)
              .withCapacity(capacity[i])
              .at(random.nextDouble(50), random.nextDouble(50)));
    }
    for (int j = 0; j < demand.length; j++) {
      Client client =
          Client.of("c" + j, demand[j]).at(random.nextDouble(50), random.nextDouble(50));
      builder.client(penalties && j % 3 == 0 ? client.withPenalty(45) : client);
    }
    BitSet all = new BitSet();
    all.set(0, capacity.length);
    try (Run run = new Run(SolveOptions.defaults())) {
      return new OpenSites(RobustInstance.of(Network.of(builder.build()), run), all);
    }
  }

  /** The least cost of the clients from one on, in the room that is left. */
  private static double byTrial(OpenSites sites, int c, int[] left) {
    RobustInstance plain = sites.instance;
    if (c == plain.clients) {
      return 0;
    }
    int demand = (int) plain.demand[c];
    double least =
        plain.penalty[c] < NEVER ? demand * plain.penalty[c] + byTrial(sites, c + 1, left) : NEVER;
    for (int i = 0; i < left.length; i++) {
      if (demand <= left[i]) {
        left[i] -= demand;
        least = Math.min(least, demand * plain.rate(i, c) + byTrial(sites, c + 1, left));
        left[i] += demand;
      }
    }
    return least;
  }
}
