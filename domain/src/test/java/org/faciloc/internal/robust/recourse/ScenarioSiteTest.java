package org.faciloc.internal.robust.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioSiteTest {
  private static final double[] WEIGHT = {0.5, 0.3, 0.2};
  private static final int MOST_COPIES = 6;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void earnsWhatTheBestNumberOfCopiesDoesFromSplitOrWholeClients(boolean whole) {
    for (int seed = 0; seed < 200; seed++) {
      Set<Feature> features =
          Set.of(
              Feature.CAPACITIES, whole || seed % 2 == 0 ? Feature.COMMITTED : Feature.UNIT_COSTS);
      Network network =
          Network.of(RandomProblems.of(seed, 3, 5 + seed % (whole ? 4 : 30), features).failures(1));
      try (Run run = new Run(SolveOptions.defaults())) {
        check(RobustInstance.of(network, run), seed % 3 == 0, whole, new SplittableRandom(seed));
      }
    }
  }

  private static void check(
      RobustInstance plain, boolean fails, boolean whole, SplittableRandom random) {
    BitSet failed = new BitSet();
    failed.set(0, fails);
    List<Scenarios.Weighted> list =
        IntStream.range(0, WEIGHT.length)
            .mapToObj(a -> new Scenarios.Weighted(a == 2 ? failed : new BitSet(), 0, new double[0]))
            .toList();
    ScenarioSite site =
        new ScenarioSite(
            plain,
            0,
            new CopyRange(new int[1], new int[] {MOST_COPIES}),
            list,
            whole ? Double.MAX_VALUE : 0);
    IntStream.range(0, plain.clients).forEach(c -> site.catchment.add(c, 0, plain.demand[c]));
    Offers[] offers = {new Offers(), new Offers(), new Offers()};
    double unitPrice = plain.network.opening[0] / plain.network.capacity[0];
    for (int round = 0; round < 4; round++) {
      // Few different margins, so that many tie with each other and with the price of a copy.
      double[][] offer = new double[WEIGHT.length][plain.clients];
      for (double[] row : offer) {
        Arrays.setAll(row, c -> unitPrice * random.nextInt(-2, 7) / 4);
      }
      double estimate = site.estimate(offer, WEIGHT);
      double value = site.solve(offer, WEIGHT, 0, offers);
      if (fails) {
        Arrays.fill(offer[2], 0);
      }
      assertThat(value)
          .isCloseTo(byTrial(plain, offer, whole), within(1e-6 * (1 + Math.abs(value))));
      assertThat(estimate).isLessThanOrEqualTo(value + 1e-6);
      double[] unserved = new double[plain.clients];
      site.serve(0, offer[0], unserved, 0);
      double paid =
          IntStream.range(0, plain.clients)
              .mapToDouble(c -> -unserved[c] * plain.demand[c] * offer[0][c])
              .sum();
      assertThat(paid)
          .isCloseTo(earned(plain, offer[0], site.copies[0], whole), within(1e-6 * (1 + paid)));
    }
  }

  private static double byTrial(RobustInstance plain, double[][] offer, boolean whole) {
    double[] elastic = new double[WEIGHT.length];
    double committed = 0;
    for (int copies = 1; copies <= MOST_COPIES; copies++) {
      double mean = 0;
      for (int a = 0; a < WEIGHT.length; a++) {
        double balance =
            plain.network.opening[0] * (copies - 1) - earned(plain, offer[a], copies, whole);
        elastic[a] = Math.min(elastic[a], WEIGHT[a] * balance);
        mean += WEIGHT[a] * balance;
      }
      committed = Math.min(committed, mean);
    }
    return plain.network.committed ? committed : Arrays.stream(elastic).sum();
  }

  private static double earned(RobustInstance plain, double[] offer, int copies, boolean whole) {
    double room = copies * plain.network.capacity[0];
    return whole ? packed(plain, offer, 0, room + 1e-9) : poured(plain, offer, room);
  }

  private static double packed(RobustInstance plain, double[] offer, int c, double room) {
    if (c == plain.clients) {
      return 0;
    }
    double without = packed(plain, offer, c + 1, room);
    double demand = plain.demand[c];
    return demand > room
        ? without
        : Math.max(without, demand * offer[c] + packed(plain, offer, c + 1, room - demand));
  }

  private static double poured(RobustInstance plain, double[] offer, double space) {
    double room = space;
    double earned = 0;
    for (int c :
        IntStream.range(0, plain.clients)
            .filter(c -> offer[c] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(c -> -offer[c]))
            .toList()) {
      double units = Math.min(room, plain.demand[c]);
      earned += units * offer[c];
      room -= units;
    }
    return earned;
  }
}
