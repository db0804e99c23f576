package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.StoppedException;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.search.FirstPlan;
import org.faciloc.plan.Plan;

/**
 * Solves any problem without failures, to the gap asked for. The exact solver is the same search,
 * only it never gives up; so with equal time it is never worse. Neither needs an LP engine.
 */
public final class StagedSolver {
  /** Until this much work is done, a few hundredths of a second, the aim is the optimum itself. */
  private static final long TRIFLE = 4_000_000;

  private static final int FEWEST_STRANDS = 2;
  private static final int MOST_STRANDS = 16;
  private static final int CLIENTS_PER_STRAND = 1250;

  /** Each strand has arrays of its own by demand; all together keep within this many bytes. */
  private static final long STRAND_BYTES = 600_000_000;

  /** The search has stalled when this much work has not cut the gap by a twentieth. */
  private static final long PATIENCE = 800_000_000L;

  private static final double PROGRESS = 0.95;

  private static final double KEPT_GAP = 0.1;

  /** After a tree has proved the gap, it goes on as long again, but for no more work than this. */
  private static final long LAST_LOOK = 300_000_000;

  private StagedSolver() {}

  /** Writes plans and bounds to the bounds until it is proved, stalled, or must stop. */
  public static void solve(Network network, Run run, Bounds bounds) {
    StagedInstance plain = StagedInstances.of(network, run);
    StagedInstance instance =
        network.riskAverse
            ? StagedInstances.reweighted(plain, network.weight, RiskMeasure.of(network))
            : plain;
    Consumer<Solution> keep = plan -> bounds.offer(plan.cost, () -> plan.toPlan(instance));
    Optional<Plan> known = bounds.plan();
    Optional<Solution> rough = FirstPlan.of(instance, run, run.random(0));
    rough.ifPresent(keep);
    try {
      instance
          .costs(0, 0)
          .lists
          .sortAll(
              run,
              rough
                  .map(plan -> Arrays.stream(plan.copies).filter(copies -> copies > 0).count())
                  .orElse(Long.MAX_VALUE));
      double overstatement = instance.overstatement();
      Incumbent incumbent =
          new Incumbent(
              Incumbent.SMALLEST_GAP,
              Double.POSITIVE_INFINITY,
              now -> {
                now.best().ifPresent(keep);
                bounds.prove(now.bound() - overstatement);
              });
      rough.ifPresent(incumbent::offer);
      known.flatMap(plan -> Solution.of(instance, plan)).ifPresent(incumbent::offer);

      search(started(plain, incumbent, run, bounds), incumbent, run, bounds);
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the bounds already.
    }
  }

  /** A search that has climbed its root. */
  private static StagedSearch started(
      StagedInstance plain, Incumbent incumbent, Run run, Bounds bounds) {
    if (!plain.network.riskAverse) {
      StagedSearch search = new StagedSearch(plain, incumbent, strands(plain), run, run.random(1));
      search.startCold(() -> search.work() >= TRIFLE && bounds.isProved());
      return search;
    }
    RiskAscent ascent = new RiskAscent(plain, incumbent, run, run.random(2));
    ascent.climb(() -> ascent.work() >= TRIFLE && bounds.isProved());
    StagedSearch search =
        new StagedSearch(ascent.instance(), incumbent, strands(plain), run, run.random(1));
    search.resume(ascent.multipliers(), ascent.work());
    return search;
  }

  /** More clients have more regions to work on at once. The threads have no say in this. */
  static int strands(StagedInstance instance) {
    long bytesEach = (instance.searchesByMoves() ? 200L : 1500L) * instance.demands();
    long wanted =
        Math.min(instance.clients / CLIENTS_PER_STRAND, STRAND_BYTES / Math.max(1, bytesEach));
    return (int) Math.max(FEWEST_STRANDS, Math.min(MOST_STRANDS, Long.highestOneBit(wanted)));
  }

  private static void search(StagedSearch search, Incumbent incumbent, Run run, Bounds bounds) {
    // Branches are kept a little beyond the gap, since some hold plans that are better by less.
    Runnable settleForGap =
        () -> incumbent.widenGap(search.work() < TRIFLE ? 0 : run.options().gap() * KEPT_GAP);
    BooleanSupplier enough = () -> search.work() >= TRIFLE && bounds.isProved();

    long rootWork = search.work();
    long patience = run.persists() ? Long.MAX_VALUE : Math.max(PATIENCE, 2 * rootWork);
    long lastProgress = rootWork;
    long end = enough.getAsBoolean() ? rootWork : Long.MAX_VALUE;
    double gapToBeat = Double.POSITIVE_INFINITY;
    long stint = Math.min(rootWork / 8, StagedSearch.STINT) + 1;
    while (!search.isOver() && search.work() < end) {
      settleForGap.run();
      search.advance(stint);
      stint = Math.min(2 * stint, Math.max(StagedSearch.STINT, rootWork / 8));
      if (incumbent.best().isEmpty() || incumbent.cost() - incumbent.bound() < gapToBeat) {
        gapToBeat = PROGRESS * (incumbent.cost() - incumbent.bound());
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
