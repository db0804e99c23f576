package org.faciloc.internal.staged.branching;

import java.util.function.BooleanSupplier;
import org.faciloc.internal.framework.volume.VolumeAscent;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Multipliers;
import org.faciloc.internal.staged.lagrangian.PrimalDualAscent;

/** Climbs the bound of a whole instance from nothing, and rounds the relaxation as it goes. */
final class RootAscent {
  private static final VolumeAscent.Pace COLD = new VolumeAscent.Pace(0.05, 4, 0.4, 0.4, 30);
  private static final int FIRST_ROUNDING = 60;
  private static final int WINDOW = 30;

  /** The root climbs on while a window closes this share of the way to the cutoff. */
  private static final double WORTHWHILE = 0.01;

  /** From this many demands on, the primal-dual method goes first. */
  private static final int MANY_DEMANDS = 1000;

  /** Its levels are worth rounding once a short window raises the bound by less than this share. */
  private static final double SETTLED = 0.005;

  private static final int SHORT_WINDOW = 4;

  private final Worker worker;
  private final StagedInstance instance;
  private final Incumbent incumbent;
  private final BooleanSupplier enough;

  RootAscent(Worker worker, Incumbent incumbent, BooleanSupplier enough) {
    this.worker = worker;
    this.incumbent = incumbent;
    this.enough = enough;
    instance = worker.instance;
  }

  /** Climbs no further than is enough, and returns the multipliers. */
  double[] climb() {
    double spread = Multipliers.spread(instance, incumbent.cost());

    if (instance.demands() < MANY_DEMANDS || spread == 0 || !PrimalDualAscent.suits(instance)) {
      return byVolume(Multipliers.start(instance, spread), 5 * WINDOW);
    }
    // Under a site limit, dense regions would take every site at first and leave the rest none.
    Solution plan = instance.limited() ? incumbent.best().orElse(null) : null;
    double[] start =
        plan == null
            ? Multipliers.start(instance, spread)
            : Multipliers.between(instance, plan, spread);
    worker.run.checkpoint();
    PrimalDualAscent ascent = new PrimalDualAscent(instance, worker.relaxation, start, spread);
    if (plan != null) {
      ascent.startFrom(plan);
    }
    boolean converged = byPrimalDual(ascent);
    if (isOver()) {
      return ascent.multipliers();
    }
    return converged
        ? byVolume(ascent.multipliers(), 2 * WINDOW)
        : byVolume(Multipliers.start(instance, spread), 5 * WINDOW);
  }

  private boolean isOver() {
    return incumbent.isProved() || worker.run.mustStop() || enough.getAsBoolean();
  }

  /** Says whether the ascent settled; if not, its multipliers are no place to go on from. */
  private boolean byPrimalDual(PrimalDualAscent ascent) {
    int nextRounding = 0;
    double shortAgo = ascent.bound();
    double longAgo = shortAgo;
    boolean rising = true;
    incumbent.prove(ascent.bound());
    while (rising && !isOver()) {
      ascent.pass();
      incumbent.prove(ascent.bound());
      boolean settled = false;
      if (ascent.passes() % SHORT_WINDOW == 0) {
        settled = ascent.bound() > shortAgo && ascent.bound() < (1 + SETTLED) * shortAgo;
        shortAgo = ascent.bound();
      }
      if (ascent.passes() % WINDOW == 0) {
        rising = ascent.bound() - longAgo > WORTHWHILE * (incumbent.cutoff() - longAgo);
        longAgo = ascent.bound();
      }
      if (((settled && ascent.passes() >= nextRounding) || (!rising && nextRounding > 0))
          && !isOver()) {
        ascent.publishLevels();
        worker.rounder.round(worker.relaxation, ascent.multipliers(), incumbent);
        nextRounding = 2 * ascent.passes();
      }
    }
    return nextRounding > 0;
  }

  private double[] byVolume(double[] start, int leastPasses) {
    VolumeAscent ascent = new VolumeAscent(worker.relaxation, start, COLD);
    int nextRounding = FIRST_ROUNDING;
    boolean rising = true;
    incumbent.prove(ascent.bound());
    while (rising && !isOver()) {
      double low = ascent.bound();
      rising = climbWindow(ascent, leastPasses);
      if (instance.isConstrained() && ascent.bound() < Incumbent.NEAR_REACH * low) {
        incumbent.aimNear();
      }
      boolean planless = instance.isConstrained() && incumbent.best().isEmpty();
      boolean due = planless || ascent.passes() >= nextRounding || !rising || enough.getAsBoolean();
      // Copies rounded all at once make poor plans, so soft capacities wait for the dive.
      if (due
          && (instance.searchesByMoves() || instance.isConstrained())
          && !worker.run.mustStop()) {
        double before = incumbent.cost();
        worker.rounder.round(worker.relaxation, ascent.multipliers(), incumbent);
        rising |=
            incumbent.cost() - ascent.bound() < (before - ascent.bound()) / 2
                && !ascent.hasConverged();
        nextRounding = 2 * ascent.passes();
      }
    }
    return ascent.multipliers();
  }

  /** Says whether the bound is still rising at a useful pace. */
  private boolean climbWindow(VolumeAscent ascent, int leastPasses) {
    double before = ascent.bound();
    for (int pass = 0; pass < WINDOW && !ascent.hasConverged() && !isOver(); pass++) {
      ascent.pass(incumbent.target(ascent.bound()));
      incumbent.prove(ascent.bound());
    }
    double left = Math.min(incumbent.cutoff(), incumbent.target(before)) - before;
    return !ascent.hasConverged()
        && (ascent.passes() < leastPasses || ascent.bound() - before > WORTHWHILE * left);
  }
}
