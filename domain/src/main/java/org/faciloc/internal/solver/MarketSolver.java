package org.faciloc.internal.solver;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Markets;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.network.Network;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.run.Score;
import org.faciloc.internal.run.StoppedException;
import org.faciloc.internal.search.FirstPlan;

/**
 * Solves any problem without failures, to the gap asked for. The exact solver is the same search,
 * only it never gives up; so with equal time it is never worse. Neither needs an LP engine.
 */
public final class MarketSolver {
  /** Until this much work is done, a few hundredths of a second, the aim is the optimum itself. */
  private static final long TRIFLE = 4_000_000;

  private static final int WIDTH = 2;

  /** The search has stalled when this much work has not cut the gap by a twentieth. */
  private static final long PATIENCE = 800_000_000L;

  private static final double PROGRESS = 0.95;

  private static final double KEPT_GAP = 0.1;

  /** After a tree has proved the gap, it goes on as long again, but for no more work than this. */
  private static final long LAST_LOOK = 300_000_000;

  private MarketSolver() {}

  /** Writes plans and bounds to the score until it is proved, stalled, or must stop. */
  public static void solve(Network network, Run run, Score score) {
    Market market = Markets.of(network, run);
    Consumer<Solution> keep = plan -> score.offer(plan.cost, () -> plan.toPlan(market));
    Optional<Solution> rough = FirstPlan.of(market, run, run.random(0));
    rough.ifPresent(keep);
    try {
      market.tariff(0, 0).lists.sortAll(run);
      double overstatement = market.overstatement();
      Standing standing =
          new Standing(
              Standing.SMALLEST_GAP,
              Double.POSITIVE_INFINITY,
              now -> {
                now.best().ifPresent(keep);
                score.prove(now.bound() - overstatement);
              });
      rough.ifPresent(standing::offer);

      search(new MarketSearch(market, standing, WIDTH, run, run.random(1)), standing, run, score);
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the score already.
    }
  }

  private static void search(MarketSearch search, Standing standing, Run run, Score score) {
    // Branches are kept a little beyond the gap, since some hold plans that are better by less.
    Runnable settleForGap =
        () -> standing.widenGap(search.work() < TRIFLE ? 0 : run.options().gap() * KEPT_GAP);
    BooleanSupplier enough = () -> search.work() >= TRIFLE && score.isProved();
    search.startCold(enough);
    long rootWork = search.work();
    long patience = run.persists() ? Long.MAX_VALUE : Math.max(PATIENCE, 2 * rootWork);
    long lastProgress = rootWork;
    long end = enough.getAsBoolean() ? rootWork : Long.MAX_VALUE;
    double gapToBeat = Double.POSITIVE_INFINITY;
    long stint = Math.min(rootWork / 8, MarketSearch.STINT) + 1;
    while (!search.isOver() && search.work() < end) {
      settleForGap.run();
      search.advance(stint);
      stint = Math.min(2 * stint, Math.max(MarketSearch.STINT, rootWork / 8));
      if (standing.best().isEmpty() || standing.cost() - standing.bound() < gapToBeat) {
        gapToBeat = PROGRESS * (standing.cost() - standing.bound());
        lastProgress = search.work();
      }
      if (enough.getAsBoolean()) {
        end = Math.min(end, search.work() + Math.min(search.work() - rootWork, LAST_LOOK));
      } else if (search.work() - lastProgress >= patience) {
        return;
      }
    }
  }
}
