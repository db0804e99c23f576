package org.faciloc.internal.solver;

import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.run.Run;

/** The kernels for one strand of work on a market. Strands share nothing that is written. */
final class Lane {
  final Market market;
  final Run run;
  final SplittableRandom random;
  final ServiceRelaxation relaxation;
  final Rounder rounder;

  /** Work done for this lane by other kernels. */
  long borrowedWork;

  Lane(Market market, double ceiling, Run run, SplittableRandom random) {
    this.market = market;
    this.run = run;
    this.random = random;
    relaxation = new ServiceRelaxation(market, run.workers());
    rounder = Rounder.of(market, ceiling, run, random);
  }

  static long work(List<Lane> lanes) {
    return lanes.stream().mapToLong(Lane::work).sum();
  }

  long work() {
    return relaxation.work() + rounder.work() + borrowedWork;
  }
}
