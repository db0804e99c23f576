package org.faciloc.internal.solver;

import java.util.SplittableRandom;
import org.faciloc.internal.capacity.Packing;
import org.faciloc.internal.lagrange.Averages;
import org.faciloc.internal.lagrange.Rulings;
import org.faciloc.internal.lagrange.ServiceRelaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.run.Run;
import org.faciloc.plan.Plan;

/**
 * With capacities and one stage: start each client where the relaxation mostly has it, and pack.
 */
final class PackingRounder implements Rounder {
  private static final int ROUNDS = 3;

  /** A first packing this far above the best cost does not catch up. */
  private static final double HOPELESS = 1.01;

  private final Market market;
  private final Packing packing;
  private final SplittableRandom random;

  PackingRounder(Market market, Run run, SplittableRandom random) {
    this.market = market;
    this.random = random;
    packing = new Packing(market, run);
  }

  @Override
  public void polish(Standing standing) {
    Solution start = standing.best().orElse(null);
    if (start != null) {
      boolean[] usable = new boolean[market.sites];
      for (int i = 0; i < market.sites; i++) {
        usable[i] = start.copies[i] > 0;
      }
      packing
          .pack(usable, j -> start.site[j], ROUNDS, Double.POSITIVE_INFINITY, random)
          .ifPresent(standing::offer);
    }
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Standing standing) {
    boolean[] usable = Picks.of(market, relaxation.averages(), 0.4);
    packing
        .pack(usable, j -> preferred(relaxation, j), ROUNDS, HOPELESS * standing.cost(), random)
        .ifPresent(standing::offer);
  }

  private static int preferred(ServiceRelaxation relaxation, int j) {
    Averages averages = relaxation.averages();
    if (relaxation.rulings().tiedTo(j) != Rulings.FREE) {
      return relaxation.rulings().tiedTo(j);
    }
    boolean mostlyUnserved = averages.untakenShare(j) > averages.favouriteShare(j);
    return mostlyUnserved && !relaxation.rulings().bars(j, Plan.UNSERVED)
        ? Plan.UNSERVED
        : averages.favouriteSite(j);
  }

  @Override
  public long work() {
    return packing.work();
  }
}
