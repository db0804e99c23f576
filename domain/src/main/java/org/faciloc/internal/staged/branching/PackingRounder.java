package org.faciloc.internal.staged.branching;

import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.assignment.Packing;
import org.faciloc.internal.staged.assignment.SplitAssignment;
import org.faciloc.internal.staged.instance.Holdings;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.lagrangian.Averages;
import org.faciloc.internal.staged.lagrangian.Fixings;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;

/**
 * With capacities and one stage: start each client where the relaxation mostly has it, and pack.
 */
final class PackingRounder implements Rounder {
  private static final int ROUNDS = 2;
  private static final int MOST_ADDED = 2;

  /** A first packing this far above the best cost does not catch up. */
  private static final double HOPELESS = 1.01;

  private final StagedInstance instance;
  private final Packing packing;
  private final Run run;
  private long flowWork;
  private final SplittableRandom random;

  PackingRounder(StagedInstance instance, Run run, SplittableRandom random) {
    this.instance = instance;
    this.random = random;
    this.run = run;
    packing = new Packing(instance, run);
  }

  @Override
  public void polish(Incumbent incumbent) {
    Solution start = incumbent.best().orElse(null);
    if (start != null) {
      Packing.Start from = start(start.copies, j -> start.site[j], j -> false);
      packing.pack(from, ROUNDS, Double.POSITIVE_INFINITY, random).ifPresent(incumbent::offer);
    }
  }

  @Override
  public void round(ServiceRelaxation relaxation, double[] multipliers, Incumbent incumbent) {
    Averages averages = relaxation.averages();
    int[] copies = FacilityRounding.decisions(instance, averages.open, averages.copies);
    boolean tight =
        instance.limits.constrainsService()
            || (instance.canOverload() && incumbent.best().isEmpty());
    if (tight && !relaxation.fixings().any()) {
      // The relaxation may lean on slivers of sites that were rounded away.
      for (int added = 0;
          !fromFlow(copies, relaxation::rent, incumbent)
              && incumbent.best().isEmpty()
              && added < MOST_ADDED;
          added++) {
        IntStream.range(0, copies.length)
            .filter(i -> copies[i] < instance.most[i])
            .boxed()
            .max(Comparator.comparingDouble(i -> averages.copies[i] - copies[i]))
            .ifPresent(i -> copies[i]++);
      }
      return;
    }
    Packing.Start from =
        start(
            copies,
            j -> preferred(relaxation, j),
            j -> relaxation.fixings().tiedTo(j) != Fixings.FREE);
    packing.pack(from, ROUNDS, HOPELESS * incumbent.cost(), random).ifPresent(incumbent::offer);
  }

  /**
   * The packing decides the copies of these sites, as far as no limit or closing cost has a say.
   */
  private Packing.Start start(int[] copies, IntUnaryOperator site, IntPredicate pinned) {
    int[] paid = instance.least.clone();
    int[] most = new int[instance.sites];
    for (int i = 0; i < most.length; i++) {
      if (copies[i] > 0) {
        boolean held = instance.limits.constrainsSites() || instance.free[i] > 0;
        paid[i] = Math.max(paid[i], held ? 1 : 0);
        most[i] = instance.limits.hasBudget() ? copies[i] : instance.most[i];
      }
    }
    return new Packing.Start(paid, most, site, pinned);
  }

  /**
   * Starts from the best split assignment, which shares few clients. Local search alone is slow to
   * find a first plan, since a rule may be mended only by a long chain of moves. Returns whether
   * there was such an assignment.
   */
  private boolean fromFlow(int[] copies, IntToDoubleFunction rents, Incumbent incumbent) {
    double sites = Holdings.cost(instance, copies);
    if (sites >= incumbent.cutoff()) {
      return false;
    }
    Packing.Start range = start(copies, j -> Plan.UNSERVED, j -> false);
    SplitAssignment assignment =
        new SplitAssignment(instance, instance.canOverload() ? copies : range.most(), rents, run);
    Solution flow = assignment.solve(incumbent.cutoff() - sites, copies).orElse(null);
    flowWork += assignment.work();
    if (flow != null && flow.cost < incumbent.cutoff()) {
      int[] site = flow.site.clone();
      flow.shares.stream()
          .sorted(Comparator.comparingDouble(Share::share))
          .forEach(part -> site[part.client()] = part.site());
      double[] rent = assignment.rents();
      Packing.Start from =
          new Packing.Start(
              range.paid(),
              range.most(),
              j -> site[j],
              j -> false,
              i -> rent[i],
              assignment.farPrice());
      packing.pack(from, ROUNDS, HOPELESS * incumbent.cost(), random).ifPresent(incumbent::offer);
    }
    return flow != null;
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
    return packing.work() + flowWork;
  }
}
