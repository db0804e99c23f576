package org.faciloc.internal.staged.branching;

import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;

/** Rounds the first stage, or what is bought in each period, and solves each stage roughly. */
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
    int[] upFront = FacilityRounding.decisions(instance, averages.open, averages.copies);
    Recourse recourse =
        Recourse.unsolved(instance, upFront).refined(multipliers, 0, incumbent, run, random);
    work += recourse.work();
  }

  @Override
  public long work() {
    return work;
  }
}
