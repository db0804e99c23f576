package org.faciloc.internal.staged.branching;

import org.faciloc.internal.staged.frontier.BeamSearch;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * Runs ever wider beam searches: in place of the tree while each closes much of the gap, and
 * otherwise as a small share of its work.
 */
final class Beams {
  private static final long MOST_PAIRS = 4_000_000;
  private static final long LEAST_WORK = 1_000_000;
  private static final long FIRST_WORK_PER_PAIR = 10;
  private static final int GROWTH = 3;
  private static final int TREE_SHARE = 16;

  /** A beam gains if it closes this share of the gap. */
  private static final double GAIN = 0.1;

  private final Worker worker;
  private long allowed;
  private long credit = LEAST_WORK;
  private int lastWidth;
  private boolean gaining;
  private boolean exhausted;

  /** With {@code likely}, the beams go first until one fails to gain. */
  Beams(Worker worker, boolean likely) {
    this.worker = worker;
    StagedInstance instance = worker.instance;
    long pairs = (long) instance.sites * instance.clients;
    exhausted = !instance.isUncapacitatedStage() || instance.limited() || pairs > MOST_PAIRS;
    allowed = Math.max(LEAST_WORK, FIRST_WORK_PER_PAIR * pairs);
    gaining = likely;
  }

  /** Takes a turn of this much work, or a share of it. True if the tree may sit this one out. */
  boolean advance(long work, double[] multipliers, Incumbent incumbent) {
    if (exhausted || incumbent.best().isEmpty()) {
      return false;
    }
    credit += gaining ? work : work / TREE_SHARE;
    while (credit >= allowed && !exhausted && !incumbent.isProved() && !worker.run.mustStop()) {
      search(multipliers, incumbent);
    }
    return gaining && !exhausted;
  }

  private void search(double[] multipliers, Incumbent incumbent) {
    BeamSearch beam = new BeamSearch(worker.instance, multipliers, incumbent.cutoff());
    int width = Math.max(1, beam.widthFor(allowed));
    double gap = incumbent.cost() - incumbent.bound();
    beam.search(width, worker.run);
    beam.openings().ifPresent(open -> ((OpeningRounder) worker.rounder).mend(open, incumbent));
    incumbent.prove(beam.bound());
    gaining = incumbent.cost() - incumbent.bound() < (1 - GAIN) * gap;
    exhausted = width <= lastWidth || !(gaining || beam.isNarrow());
    lastWidth = width;
    worker.borrowedWork += beam.work();
    credit = gaining ? credit - beam.work() : -beam.work();
    allowed *= GROWTH;
  }
}
