package org.faciloc.internal.robust;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.assignment.CopySearch;
import org.faciloc.internal.robust.assignment.LinearisedCapacities;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.recourse.ContingencySearch;
import org.faciloc.internal.robust.recourse.ContingentPlan;
import org.faciloc.internal.robust.recourse.ExactSearch;
import org.faciloc.internal.robust.recourse.Findings;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Reassignment;

/**
 * Failures with capacities: plans from a {@link CopySearch}, with contingencies from a {@link
 * ContingencySearch} if they are allowed, and bounds from a {@link CapacitatedProof}.
 *
 * <p>The worst case of elastic copies is by far the hardest to find. If that cannot be done in
 * time, the search goes on among plans that buy all their copies up front.
 */
final class CapacitatedSolver {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  // The work on the rents of the linearised problem, which gives the bound only if it is large.
  private static final long LONG_TUNING = 1_200_000_000;
  private static final long TUNING_PER_PAIR = 1_000;
  private static final long SHORT_TUNING = 100_000_000;

  private final RobustInstance plain;
  private final Run run;
  private final Bounds bounds;
  private final Deadline deadline;
  private final boolean free;

  /** No plan costs half as much as this. */
  private double ceiling;

  private CopyMode buying;
  private RankedPlan best;

  /** Offers a first plan for some feasible sites. */
  CapacitatedSolver(RobustInstance plain, BitSet open, Run run, Bounds bounds, Deadline deadline) {
    this.plain = plain;
    this.run = run;
    this.bounds = bounds;
    this.deadline = deadline;
    Network network = plain.network;
    free = network.problem.reassignment() == Reassignment.FREE;
    boolean canAddCopies =
        IntStream.range(0, network.sites)
            .anyMatch(i -> network.limits.maxCopies[i] > network.leastCopies(i));
    buying = canAddCopies ? network.problem.copies() : CopyMode.COMMITTED;
    best = RankedPlan.nearestFirst(plain, open, buying, deadline.lenient());
    if (!best.isCosted()) {
      buying = CopyMode.COMMITTED;
      best = RankedPlan.easyToCost(plain.network, open);
    }
    best.offerTo(bounds);
  }

  void solve(CoveringRows cover) {
    SiteChoice first = new SiteChoice(best.open(), best.cost());
    BitSet wider = InitialSites.widened(plain, first, run, deadline).open();
    tryNearestFirst(plain, wider);
    bounds.prove(plain.floor());
    if (!isOver()) {
      long pairs = (long) plain.sites * plain.clients;
      long tuning = Math.max(SHORT_TUNING, Math.min(LONG_TUNING, TUNING_PER_PAIR * pairs));
      LinearisedCapacities linearised =
          LinearisedCapacities.strongest(plain, wider, tuning, deadline, this::tryNearestFirst);
      RobustInstance relaxed = linearised.instance();
      CopySearch plans = new CopySearch(plain, relaxed, buying, best, run, deadline);
      ceiling = 2 * plain.ceiling() + 1;
      alternate(
          new CapacitatedProof(
              pairs,
              new UncapacitatedSolver(relaxed, cover, linearised.start(), run, deadline),
              guide -> new ExactSearch(plain, relaxed, cover, guide, deadline, findings(plans)),
              run),
          plans);
    }
  }

  private void tryNearestFirst(RobustInstance instance, BitSet open) {
    RankedPlan plan = RankedPlan.nearestFirst(instance, open, buying, deadline);
    if (!plan.isCosted() && buying == CopyMode.ELASTIC) {
      buying = CopyMode.COMMITTED;
      plan = RankedPlan.nearestFirst(instance, open, buying, deadline);
    }
    best = best.or(plan);
    best.offerTo(bounds);
  }

  private Findings findings(CopySearch plans) {
    return new Findings() {
      @Override
      public void suggest(SiteChoice choice) {
        plans.suggest(choice);
      }

      @Override
      public void take(ContingentPlan plan) {
        if (free) {
          bounds.offer(plan.cost(), plan::toPlan);
        }
        // It comes before the sites that are only guessed at.
        plans.suggest(new SiteChoice(plan.open(), plan.cost() - ceiling));
      }

      @Override
      public void take(RankedPlan plan) {
        plans.keep(plan);
        plan.offerTo(bounds);
      }
    };
  }

  /** Shares the work between the bound and the plans, by how fast the bound is rising. */
  private void alternate(CapacitatedProof proof, CopySearch plans) {
    ContingencySearch contingencies = new ContingencySearch(plain, deadline);
    RankedPlan considered = null;
    long proofLead = 0;
    long contingenciesLead = 0;
    while (true) {
      plans.best().offerTo(bounds);
      if (free && !plans.best().equals(considered)) {
        considered = plans.best();
        contingencies.consider(considered);
      }
      record(proof);
      boolean stalled = proof.hasStalled() && plans.hasStalled() && bounds.cost() < NEVER;
      if (isOver() || bounds.areRankingsProved() || (stalled && !run.persists())) {
        return;
      }
      if (!contingencies.isIdle() && contingenciesLead <= 0) {
        contingenciesLead = contingencies.advance(Math.min(ceiling, bounds.cost()), bounds);
      } else if (proofLead >= 0
          || proof.isIdle()
          || (proof.hasFinalBound() && !plans.hasStalled())) {
        long work = plans.advance(proof.suggestion());
        proofLead -= (long) (work * (plans.hasStalled() ? 4 : proof.merit(plans.leisure())));
        contingenciesLead -= work;
      } else {
        proofLead +=
            proof.advance(
                () -> Math.min(ceiling, proof.hasFinalBound() ? optimal() : bounds.cutoff()));
      }
    }
  }

  private void record(CapacitatedProof proof) {
    bounds.prove(proof.bound() > 0.75 * ceiling ? NEVER : proof.bound());
    if (proof.hasTriedAllRankings() && !free && !bounds.isProved()) {
      bounds.proveRankings();
      bounds.prove(bounds.cost() == NEVER ? NEVER : 0);
    }
  }

  private double optimal() {
    return bounds.cost() * (1 - Bounds.OPTIMAL_GAP);
  }

  private boolean isOver() {
    return bounds.isProved() || deadline.isExhausted();
  }
}
