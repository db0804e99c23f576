package org.faciloc.internal.robust.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.BitSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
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
    int[] ranking = lists.cheapestFirst();
    FailurePool all = new FailurePool(lists);
    assertThat(all.isComplete()).isTrue();
    Rooms rooms = new Rooms(lists);
    RankedPlan first = plan(lists, ranking);
    for (int s = 0; s < lists.nobody; s++) {
      rooms.buy(s, first.copies(lists.site[s]));
    }
    LoadTable table = table(lists, rooms, all, ranking);
    Move move = new Move(lists, ranking, random);
    for (int k = 0; k < 80; k++) {
      if (move.draw(lists.everyClient(), table)) {
        move.makeWithin(random.nextBoolean() ? Double.MAX_VALUE : 0, table);
      }
      LoadTable fresh = table(lists, rooms, all, ranking);
      for (int a = 0; a < all.failures().size(); a++) {
        assertThat(table.easedCost(a)).isCloseTo(fresh.easedCost(a), within(1e-6));
      }
      RankedPlan plan = plan(lists, ranking);
      int[] copies = IntStream.range(0, lists.nobody).map(plan::copies).toArray();
      double unbought = 0;
      for (int s = 0; s < lists.nobody; s++) {
        assertThat(table.tollsPaid(s)).isCloseTo(fresh.tollsPaid(s), within(1e-6));
        unbought +=
            lists.network.priceOfCopies(s, copies[s])
                - lists.network.priceOfCopies(s, rooms.copies(s));
      }
      assertThat(table.fits())
          .isEqualTo(IntStream.range(0, lists.nobody).allMatch(s -> copies[s] <= rooms.copies(s)));
      assertThat(table.exactCost() + unbought).isCloseTo(plan.cost(), within(1e-6));
    }
  }

  private static LoadTable table(
      CandidateLists lists, Rooms rooms, FailurePool all, int[] ranking) {
    LoadTable table = new LoadTable(lists, rooms, all.failures(), ranking, 1);
    table.ease(3, 10);
    return table;
  }

  private static RankedPlan plan(CandidateLists lists, int[] ranking) {
    return new RankedPlan(lists.network, lists.open, lists.toSites(ranking), lists.buying, ENDLESS);
  }
}
