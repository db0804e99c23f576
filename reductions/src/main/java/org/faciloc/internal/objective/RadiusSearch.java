package org.faciloc.internal.objective;

import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;

/**
 * The longest trip, by bisection on its length, with factor 1. The optimum is the distance of some
 * pair, so a radius that cannot be met proves the next distance up. A radius that stays undecided
 * is passed over, from both sides, and tried again with more effort in the next round.
 */
final class RadiusSearch {
  private static final int GROWTH = 4;

  /** From this effort on, a round that does not cut the gap by a twentieth ends {@code auto}. */
  private static final long PATIENCE = 16;

  private static final double PROGRESS = 0.95;
  private static final long MOST_EFFORT = 1L << 40;

  /** Beside an undecided radius, a stretch below this share of the gap is left alone. */
  private static final double GRAIN = 0.2;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final RadiusOracle oracle;
  private long effort = 1;
  private boolean effortMayHelp;

  RadiusSearch(Network network, Run run, Bounds bounds, RadiusOracle oracle) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    this.oracle = oracle;
  }

  /** Writes plans and bounds until the gap is proved, the search has stalled, or must stop. */
  void solve() {
    boolean goesOn = true;
    while (goesOn) {
      double gapBefore = bounds.cost() - bounds.bound();
      effortMayHelp = false;
      if (bounds.cost() == Double.POSITIVE_INFINITY) {
        ask(Double.MAX_VALUE);
      }
      boolean hasPlan = bounds.cost() < Double.POSITIVE_INFINITY;
      if (hasPlan) {
        narrow();
      }
      boolean stalled =
          hasPlan && effort >= PATIENCE && bounds.cost() - bounds.bound() > PROGRESS * gapBefore;
      goesOn = effortMayHelp && !isOver() && (run.persists() || !stalled);
      effort = Math.min(MOST_EFFORT, GROWTH * effort);
    }
  }

  /** One round: bisects above the undecided radii for a plan, and below them for a bound. */
  private void narrow() {
    double lowestUndecided = Double.POSITIVE_INFINITY;
    double highestUndecided = Double.NEGATIVE_INFINITY;
    while (!isOver()) {
      if (highestUndecided >= bounds.cost() || lowestUndecided < bounds.bound()) {
        lowestUndecided = Double.POSITIVE_INFINITY;
        highestUndecided = Double.NEGATIVE_INFINITY;
      }
      double grain = GRAIN * (bounds.cost() - bounds.bound());
      double low = highestUndecided < 0 ? bounds.bound() : distanceAbove(highestUndecided);
      double high = bounds.cost();
      if (high - low < grain) {
        low = bounds.bound();
        high = distanceAtMost(lowestUndecided);
      }
      double radius = low + (high - low) / 2 < high ? low + (high - low) / 2 : low;
      if (high - low < grain) {
        return;
      }
      if (!ask(radius)) {
        lowestUndecided = Math.min(lowestUndecided, radius);
        highestUndecided = Math.max(highestUndecided, radius);
      }
    }
  }

  /** Tests a radius, and says whether that decided it. */
  private boolean ask(double radius) {
    RadiusOracle.Verdict verdict = oracle.test(radius, effort);
    if (verdict == RadiusOracle.Verdict.IMPOSSIBLE) {
      bounds.prove(distanceAbove(radius));
    }
    effortMayHelp |= verdict == RadiusOracle.Verdict.UNDECIDED;
    return verdict == RadiusOracle.Verdict.MET || verdict == RadiusOracle.Verdict.IMPOSSIBLE;
  }

  private boolean isOver() {
    return bounds.isProved() || run.mustStop();
  }

  /** The least allowed distance beyond a radius; infinite if there is none. */
  private double distanceAbove(double radius) {
    double least = Double.POSITIVE_INFINITY;
    for (int j : oracle.witnesses()) {
      for (int i = 0; i < network.sites; i++) {
        double distance = network.distanceAtLeast(i, j) < least ? network.distance(i, j) : least;
        least = distance > radius && distance < least ? distance : least;
      }
    }
    return least <= network.problem.maxDistance().orElse(least) ? least : Double.POSITIVE_INFINITY;
  }

  private double distanceAtMost(double radius) {
    double greatest = 0;
    for (int j : oracle.witnesses()) {
      for (int i = 0; i < network.sites; i++) {
        double distance = network.distanceAtLeast(i, j) <= radius ? network.distance(i, j) : 0;
        greatest = distance <= radius && distance > greatest ? distance : greatest;
      }
    }
    return greatest;
  }
}
