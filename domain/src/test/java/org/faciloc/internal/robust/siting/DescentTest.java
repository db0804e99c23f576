package org.faciloc.internal.robust.siting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.internal.robust.siting.Rankings.NO_SITE;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.run.Run;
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
        (siting, choice) -> {
          Rankings rankings = new Rankings(siting);
          Rankings fresh = new Rankings(siting);
          rankings.cost(choice.open(), ENDLESS);
          forMoves(
              siting,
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
        (siting, choice) -> {
          Rankings rankings = new Rankings(siting);
          rankings.cost(choice.open(), ENDLESS);
          MoveBounds bounds = new MoveBounds(siting, rankings);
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
        (siting, choice) -> {
          Choice end = new Descent(siting, ENDLESS).from(choice.open(), Long.MAX_VALUE);
          Rankings fresh = new Rankings(siting);
          assertThat(end.open().cardinality()).isLessThanOrEqualTo(siting.maxSites);
          forMoves(
              siting,
              end.open(),
              (in, out) ->
                  assertThat(fresh.cost(Descent.moved(end.open(), in, out), ENDLESS).cost())
                      .isGreaterThan(end.cost() - 1e-6));
        });
  }

  @Test
  void rankingFromSortedListsChangesNothing() {
    Siting siting = Siting.of(Network.of(RandomProblems.of(1, 200, 50).failures(2)), run);
    BitSet open = new BitSet();
    new SplittableRandom(1).ints(16, 0, 200).forEach(open::set);
    Rankings rankings = new Rankings(siting);
    rankings.rank(open);
    int[][] direct = rankings.toArrays();

    siting.sortLists();
    rankings.rank(open);

    assertThat(rankings.toArrays()).isDeepEqualTo(direct);
  }

  private void forFeasibleChoices(BiConsumer<Siting, Choice> check) {
    int checked = 0;
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network =
          Network.of(
              RandomProblems.of(seed, 12, 20, RandomProblems.anyFeatures(seed))
                  .failures(1 + seed % 3));
      Siting plain = Siting.of(network, run);
      Siting siting = plain.withPrices(plain.price, random.doubles(12, 0, 100).toArray());
      Cover cover = new Cover(siting);
      BitSet open = siting.required();
      random.ints(5, 0, 12).forEach(open::set);
      if (!cover.isHopeless() && cover.repair(open, 20, random, ENDLESS)) {
        check.accept(siting, new Rankings(siting).cost(open, ENDLESS));
        checked++;
      }
    }
    assertThat(checked).isGreaterThan(50);
  }

  private static void forMoves(Siting siting, BitSet open, BiConsumer<Integer, Integer> check) {
    for (int in = NO_SITE; in < siting.sites; in++) {
      for (int out = NO_SITE; out < siting.sites; out++) {
        boolean enters = in == NO_SITE || !open.get(in);
        boolean leaves =
            out == NO_SITE
                ? open.cardinality() < siting.maxSites
                : open.get(out) && siting.isOptional(out);
        if (enters && leaves) {
          check.accept(in, out);
        }
      }
    }
  }
}
