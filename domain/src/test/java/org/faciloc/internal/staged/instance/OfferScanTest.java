package org.faciloc.internal.staged.instance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Problem;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class OfferScanTest {
  @Test
  void earningsAndServiceAreThoseOfReadingEveryPair() {
    for (Problem problem :
        List.of(
            RandomProblems.of(1, 200, 4500).certain(),
            RandomProblems.of(2, 20, 200, Feature.UNIT_COSTS, Feature.OWN_DISTANCES).scenarios(40),
            RandomProblems.of(3, 10, 300, Feature.UNIT_COSTS, Feature.FORBIDDEN_PAIRS)
                .periods(14))) {
      try (Run run = new Run(SolveOptions.defaults().withThreads(3))) {
        StagedInstance instance = StagedInstances.of(Network.of(problem), run);
        OfferScan scan = new OfferScan(instance, instance.clients, 1, run.workers());
        for (int seed = 0; seed < 2; seed++) {
          check(instance, scan, new SplittableRandom(seed));
        }
      }
    }
  }

  private static void check(StagedInstance instance, OfferScan scan, SplittableRandom random) {
    double[] offers = new double[instance.demands()];
    double[] raises = random.doubles(offers.length, 0, 60).toArray();
    scan.collect(
        offers,
        (t, from, to) ->
            IntStream.range(t * instance.clients + from, t * instance.clients + to)
                .forEach(q -> offers[q] += raises[q]));
    assertThat(offers).isEqualTo(raises);
    double[] expected = new double[offers.length];
    Set<OfferScan.Market> seen = new HashSet<>();
    for (int t = 0; t < instance.stages; t++) {
      for (int k = 0; k < instance.serving[t].length; k++) {
        OfferScan.Market market = scan.market(t, k);
        if (seen.add(market)) {
          double[] earned = new double[instance.sites];
          for (int i = 0; i < instance.sites; i++) {
            boolean used = random.nextInt(4) == 0;
            earned[i] =
                take(
                    instance,
                    t,
                    instance.costs(t, k),
                    i,
                    offers,
                    used ? expected : new double[offers.length]);
            if (used) {
              market.use(i);
            }
          }
          assertThat(market.earned()).containsExactly(earned, within(1e-6));
        }
      }
    }
    double[] unserved = new double[offers.length];
    scan.serve(offers, unserved);
    assertThat(unserved).containsExactly(expected, within(1e-6));
  }

  private static double take(
      StagedInstance instance,
      int t,
      ServiceCosts costs,
      int i,
      double[] offers,
      double[] unserved) {
    double earned = 0;
    for (int j = 0, q = t * instance.clients; j < instance.clients; j++, q++) {
      if (offers[q] > costs.rate(i, j)) {
        earned += instance.weight(t, j) * (offers[q] - costs.rate(i, j));
        unserved[q] -= instance.weight(t, j);
      }
    }
    return earned;
  }
}
