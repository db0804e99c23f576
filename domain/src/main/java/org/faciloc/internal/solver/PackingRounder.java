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
  private static final int ROUNDS = 2;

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
      Packing.Start from =
          new Packing.Start(i -> start.copies[i] > 0, j -> start.site[j], j -> false);
      packing.pack(from, ROUNDS, Double.POSITIVE_INFINITY, random).ifPresent(standing::offer);
    }
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Standing standing) {
    boolean[] usable = Picks.of(market, relaxation.averages());
    Packing.Start from =
        new Packing.Start(
            i -> usable[i],
            j -> preferred(relaxation, j),
            j -> relaxation.rulings().tiedTo(j) != Rulings.FREE);
    packing.pack(from, ROUNDS, HOPELESS * standing.cost(), random).ifPresent(standing::offer);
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
