package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;

/** With capacities and scenarios: round the first stage, and solve each scenario roughly. */
final class RecourseRounder implements Rounder {
  private final StagedInstance instance;
  private final Run run;
  private final SplittableRandom random;
  private long work;

  RecourseRounder(StagedInstance instance, Run run, SplittableRandom random) {
    this.instance = instance;
    this.run = run;
    this.random = random;
  }

  @Override
  public void polish(Incumbent incumbent) {
    Solution best = incumbent.best().orElse(null);
    if (best != null) {
      work += Recourse.of(instance, best).repacked(incumbent, run, random).work();
    }
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Incumbent incumbent) {
    Averages averages = relaxation.averages();
    boolean[] picked = FacilityRounding.of(instance, averages);
    int[] upFront = new int[instance.sites];
    Arrays.setAll(
        upFront,
        i -> {
          long usual =
              Math.round(averages.copies[i] / Math.max(averages.open[i], Branching.LEANS_UP));
          return picked[i]
              ? (int) Math.max(instance.least[i], Math.min(instance.most[i], Math.max(1, usual)))
              : 0;
        });
    Recourse recourse =
        Recourse.unsolved(instance, upFront).refined(multipliers, 0, incumbent, run, random);
    work += recourse.work();
  }

  @Override
  public long work() {
    return work;
  }
}
