package org.faciloc.internal.robust.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.search.Rankings.NO_SITE;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class DescentTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Run run = new Run(SolveOptions.defaults().withThreads(1).withClock(() -> 0));

  @AfterEach
  void close() {
    run.close();
  }

  @Test
  void aMoveCostsWhatItsSitesDoFromScratch() {
    forFeasibleChoices(
        (instance, choice) -> {
          Rankings rankings = new Rankings(instance);
          Rankings fresh = new Rankings(instance);
          rankings.cost(choice.open(), ENDLESS);
          forMoves(
              instance,
              choice.open(),
              (in, out) ->
                  assertThat(rankings.costAfter(in, out, NEVER, ENDLESS))
                      .isCloseTo(
                          fresh.cost(Descent.moved(choice.open(), in, out), ENDLESS).cost(),
                          within(1e-7)));
        });
  }

  @Test
  void noMoveCostsLessThanItsBound() {
    forFeasibleChoices(
        (instance, choice) -> {
          Rankings rankings = new Rankings(instance);
          rankings.cost(choice.open(), ENDLESS);
          MoveBounds bounds = new MoveBounds(instance, rankings);
          bounds.reset(choice);
          bounds.raise(rankings.worst().sites());
          bounds.raise(choice.open().stream().limit(1).toArray());
          for (int move : bounds.promising(1000, NEVER)) {
            assertThat(
                    rankings.costAfter(bounds.entering(move), bounds.leaving(move), NEVER, ENDLESS))
                .isGreaterThan(bounds.bound(move) - 1e-7);
          }
        });
  }

  @Test
  void endsWhereNoMoveGains() {
    forFeasibleChoices(
        (instance, choice) -> {
          SiteChoice end = new Descent(instance, ENDLESS).from(choice.open(), Long.MAX_VALUE);
          Rankings fresh = new Rankings(instance);
          assertThat(end.open().cardinality()).isLessThanOrEqualTo(instance.rules.limits.most);
          forMoves(
              instance,
              end.open(),
              (in, out) ->
                  assertThat(fresh.cost(Descent.moved(end.open(), in, out), ENDLESS).cost())
                      .isGreaterThan(end.cost() - 1e-6));
        });
  }

  @Test
  void rankingFromSortedListsChangesNothing() {
    RobustInstance instance =
        RobustInstance.of(Network.of(RandomProblems.of(1, 200, 50).failures(2)), run);
    BitSet open = new BitSet();
    new SplittableRandom(1).ints(16, 0, 200).forEach(open::set);
    Rankings rankings = new Rankings(instance);
    rankings.rank(open);
    int[][] direct = rankings.toArrays();

    instance.sortLists();
    rankings.rank(open);

    assertThat(rankings.toArrays()).isDeepEqualTo(direct);
  }

  private void forFeasibleChoices(BiConsumer<RobustInstance, SiteChoice> check) {
    int checked = 0;
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network =
          Network.of(
              RandomProblems.of(seed, 12, 20, RandomProblems.anyFeatures(seed))
                  .failures(1 + seed % 3));
      RobustInstance plain = RobustInstance.of(network, run);
      RobustInstance instance = plain.withPrices(plain.price, random.doubles(12, 0, 100).toArray());
      CoveringRows cover = new CoveringRows(instance);
      BitSet open = instance.required();
      random.ints(5, 0, 12).forEach(open::set);
      if (!cover.isHopeless() && cover.repair(open, 20, random, ENDLESS)) {
        check.accept(instance, new Rankings(instance).cost(open, ENDLESS));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  private static void forMoves(
      RobustInstance instance, BitSet open, BiConsumer<Integer, Integer> check) {
    for (int in = NO_SITE; in < instance.sites; in++) {
      for (int out = NO_SITE; out < instance.sites; out++) {
        boolean enters = in == NO_SITE || !open.get(in);
        boolean leaves =
            out == NO_SITE
                ? open.cardinality() < instance.rules.limits.most
                : open.get(out) && instance.isOptional(out);
        if (enters && leaves) {
          check.accept(in, out);
        }
      }
    }
  }
}
