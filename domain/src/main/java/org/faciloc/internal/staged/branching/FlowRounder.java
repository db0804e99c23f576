package org.faciloc.internal.staged.branching;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.assignment.SplitAssignment;
import org.faciloc.internal.staged.instance.Holdings;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;

/** With split demand and one stage: round the copies, and solve the transportation problem. */
final class FlowRounder implements Rounder.Exact {
  private final StagedInstance instance;
  private final Run run;

  /** The hashes of the copies that were tried, since a search often returns to the same ones. */
  private final Set<Integer> tried = new HashSet<>();

  private IntToDoubleFunction rents = i -> 0;
  private long work;

  FlowRounder(StagedInstance instance, Run run) {
    this.instance = instance;
    this.run = run;
  }

  @Override
  public void polish(Incumbent incumbent) {
    incumbent.best().ifPresent(best -> tryOnce(best.copies, incumbent));
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Incumbent incumbent) {
    rents = relaxation::rent;
    tryOnce(
        FacilityRounding.decisions(
            instance, relaxation.averages().open, relaxation.averages().copies),
        incumbent);
  }

  private void tryOnce(int[] copies, Incumbent incumbent) {
    work += instance.sites;
    if (tried.add(Arrays.hashCode(copies))) {
      settle(copies, incumbent);
    }
  }

  @Override
  public double settle(int[] copies, Incumbent incumbent) {
    double sites = Holdings.cost(instance, copies);
    if (sites >= incumbent.cutoff()) {
      return sites;
    }
    SplitAssignment assignment = new SplitAssignment(instance, copies, rents, run);
    assignment
        .solve(incumbent.cutoff() - sites, copies)
        .ifPresent(
            found -> {
              incumbent.offer(found);
              // Some copies may have come out idle.
              incumbent.offer(
                  Solution.completed(instance, instance.least.clone(), found.site, found.shares));
            });
    work += assignment.work();
    return sites + assignment.bound();
  }

  @Override
  public long work() {
    return work;
  }
}
