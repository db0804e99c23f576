package org.faciloc.internal.staged.branching;

import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.assignment.Packing;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.Fixings;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.faciloc.plan.Plan;

/**
 * With capacities and one stage: start each client where the relaxation mostly has it, and pack.
 */
final class PackingRounder implements Rounder {
  private static final int ROUNDS = 2;

  /** A first packing this far above the best cost does not catch up. */
  private static final double HOPELESS = 1.01;

  private final StagedInstance instance;
  private final Packing packing;
  private final SplittableRandom random;

  PackingRounder(StagedInstance instance, Run run, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
    packing = new Packing(instance, run);
  }

  @Override
  public void polish(Incumbent incumbent) {
    Solution start = incumbent.best().orElse(null);
    if (start != null) {
      Packing.Start from =
          new Packing.Start(i -> start.copies[i] > 0, j -> start.site[j], j -> false);
      packing.pack(from, ROUNDS, Double.POSITIVE_INFINITY, random).ifPresent(incumbent::offer);
    }
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Incumbent incumbent) {
    boolean[] usable = FacilityRounding.of(instance, relaxation.averages());
    Packing.Start from =
        new Packing.Start(
            i -> usable[i],
            j -> preferred(relaxation, j),
            j -> relaxation.fixings().tiedTo(j) != Fixings.FREE);
    packing.pack(from, ROUNDS, HOPELESS * incumbent.cost(), random).ifPresent(incumbent::offer);
  }

  private static int preferred(ServiceRelaxation relaxation, int j) {
    Averages averages = relaxation.averages();
    if (relaxation.fixings().tiedTo(j) != Fixings.FREE) {
      return relaxation.fixings().tiedTo(j);
    }
    boolean mostlyUnserved = averages.untakenShare(j) > averages.favouriteShare(j);
    return mostlyUnserved && !relaxation.fixings().bars(j, Plan.UNSERVED)
        ? Plan.UNSERVED
        : averages.favouriteSite(j);
  }

  @Override
  public long work() {
    return packing.work();
  }
}
