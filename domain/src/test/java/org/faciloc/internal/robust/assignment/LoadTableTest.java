package org.faciloc.internal.robust.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class LoadTableTest {
  @Test
  void followsTheExactCostThroughKeptAndUndoneChanges() {
    for (int seed = 0; seed < 40; seed++) {
      Set<Feature> features =
          Set.of(
              Feature.CAPACITIES,
              Feature.EXISTING,
              Feature.PENALTIES,
              seed % 2 == 0 ? Feature.COMMITTED : Feature.UNIT_COSTS);
      Network network = Network.of(RandomProblems.of(seed, 6, 12, features).failures(1 + seed % 3));
      BitSet open = new BitSet();
      open.set(0, 6);
      try (Run run = new Run(SolveOptions.defaults())) {
        walk(
            new CandidateLists(RobustInstance.of(network, run), open, network.problem.copies()),
            new SplittableRandom(seed));
      }
    }
  }

  private static void walk(CandidateLists lists, SplittableRandom random) {
    int places = lists.network.failures + 1;
    int[] ranking = lists.cheapestFirst();
    FailurePool all = new FailurePool(lists);
    assertThat(all.isComplete()).isTrue();
    LoadTable table = new LoadTable(lists, all.failures(), ranking, 3, 1);
    for (int move = 0; move < 50; move++) {
      int c = random.nextInt(lists.instance.clients);
      int[] next = Arrays.copyOfRange(ranking, c * places, (c + 1) * places);
      int option = lists.first[c] + random.nextInt(lists.count(c));
      CandidateLists.promote(next, 0, lists.length(c), option, random.nextInt(lists.length(c)));
      table.change(c, ranking, c * places, next);
      table.easedCost();
      if (random.nextBoolean()) {
        table.keep();
        System.arraycopy(next, 0, ranking, c * places, places);
      } else {
        table.undo();
      }
      assertThat(table.easedCost())
          .isCloseTo(new LoadTable(lists, all.failures(), ranking, 3, 1).easedCost(), within(1e-6));
      assertThat(table.exactCost())
          .isCloseTo(
              new RankedPlan(
                      lists.network, lists.open, lists.toSites(ranking), lists.buying, ENDLESS)
                  .cost(),
              within(1e-6));
    }
  }
}
