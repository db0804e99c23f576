package org.faciloc.internal.solver;

import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Markets;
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
  /** A little inside the gap that counts as optimal, to leave room for rounding. */
  static final double SMALLEST_GAP = 0.9 * Score.OPTIMAL_GAP;

  private static final int WIDTH = 2;
  private static final int CLIENTS_PER_TASK = 512;

  /** The search has stalled when this much work has not cut the gap by a twentieth. */
  private static final long PATIENCE = 3_000_000_000L;

  private static final double PROGRESS = 0.95;

  private MarketSolver() {}

  /** Writes plans and bounds to the score until it is proved, stalled, or must stop. */
  public static void solve(Network network, Run run, Score score) {
    Market market = Markets.of(network, run);
    Standing standing =
        new Standing(
            Math.max(SMALLEST_GAP, run.options().gap() * (1 - 1e-6)),
            Double.POSITIVE_INFINITY,
            now -> {
              now.best().ifPresent(best -> score.offer(best.cost, () -> best.toPlan(market)));
              score.prove(now.bound());
            });
    FirstPlan.of(market, run.random(0)).ifPresent(standing::offer);
    try {
      sortLists(market, run);
      search(new MarketSearch(market, standing, WIDTH, run, run.random(1)), standing, run);
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the score already.
    }
  }

  private static void sortLists(Market market, Run run) {
    int tasks = (market.clients + CLIENTS_PER_TASK - 1) / CLIENTS_PER_TASK;
    run.workers()
        .forEach(
            tasks,
            task -> {
              int end = Math.min(market.clients, (task + 1) * CLIENTS_PER_TASK);
              for (int j = task * CLIENTS_PER_TASK; j < end; j++) {
                market.tariff(0, 0).lists.of(j);
              }
            });
  }

  private static void search(MarketSearch search, Standing standing, Run run) {
    search.startCold();
    long rootWork = search.work();
    long patience = Math.max(PATIENCE, 2 * rootWork);
    long lastProgress = rootWork;
    double gapToBeat = Double.POSITIVE_INFINITY;
    long stint = Math.min(rootWork / 8, MarketSearch.STINT);
    while (!search.isOver()
        && (run.persists()
            || standing.best().isEmpty()
            || search.work() - lastProgress < patience)) {
      search.advance(stint + 1);
      stint = Math.min(2 * stint + 1, Math.max(MarketSearch.STINT, rootWork / 8));
      if (standing.cost() - standing.bound() < gapToBeat) {
        gapToBeat = PROGRESS * (standing.cost() - standing.bound());
        lastProgress = search.work();
      }
    }
  }
}
