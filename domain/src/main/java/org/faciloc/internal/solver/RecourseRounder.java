package org.faciloc.internal.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.faciloc.internal.lagrange.Averages;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.run.Run;

/** With capacities and scenarios: round the first stage, and solve each scenario roughly. */
final class RecourseRounder implements Rounder {
  private final Market market;
  private final Run run;
  private final SplittableRandom random;
  private long work;

  RecourseRounder(Market market, Run run, SplittableRandom random) {
    this.market = market;
    this.run = run;
    this.random = random;
  }

  @Override
  public void polish(Standing standing) {
    Solution best = standing.best().orElse(null);
    if (best != null) {
      work += Recourse.of(market, best).repacked(standing, run, random).work();
    }
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Standing standing) {
    Averages averages = relaxation.averages();
    boolean[] picked = Picks.of(market, averages);
    int[] upFront = new int[market.sites];
    Arrays.setAll(
        upFront,
        i -> {
          long usual = Math.round(averages.copies[i] / Math.max(averages.open[i], Split.LEANS_UP));
          return picked[i]
              ? (int) Math.max(market.least[i], Math.min(market.most[i], Math.max(1, usual)))
              : 0;
        });
    Recourse recourse =
        Recourse.unsolved(market, upFront).refined(multipliers, 0, standing, run, random);
    work += recourse.work();
  }

  @Override
  public long work() {
    return work;
  }
}
