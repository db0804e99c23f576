package org.faciloc.internal.robust.recourse;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleSupplier;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.worstcase.Patience;

/**
 * The search that ends in a proof. First a {@link WholeCopyTree} finds the optimum under free
 * reassignment, which bounds every plan. If plans must be ranked and the best of them costs more, a
 * second tree lists the sets of sites that might do better, for a {@link RankingSearch} each.
 */
public final class ExactSearch {
  private static final long SLICE = 10_000_000;

  private record Candidate(BitSet open, long effort) {}

  private final RobustInstance plain;
  private final Patience patience;
  private final Findings findings;
  private final DoubleFunction<WholeCopyTree> trees;
  private final Set<BitSet> listed = new HashSet<>();
  private final Deque<Candidate> candidates = new ArrayDeque<>();
  private WholeCopyTree tree;
  private boolean listing;
  private boolean tooLarge;
  private double freeCost = Double.POSITIVE_INFINITY;
  private double bound;

  /**
   * Starts the search.
   *
   * @param guide good sites, and a finite cost above which no plan is of interest
   */
  public ExactSearch(
      RobustInstance plain,
      RobustInstance linearised,
      CoveringRows cover,
      SiteChoice guide,
      Patience patience,
      Findings findings) {
    this.plain = plain;
    this.patience = patience;
    this.findings = findings;
    trees =
        cutoff ->
            new WholeCopyTree(
                plain,
                linearised,
                cover,
                new SiteChoice(guide.open(), cutoff),
                patience,
                this::found,
                this::list,
                findings::suggest);
    tree = trees.apply(guide.cost());
  }

  /** No plan costs less, however its clients are reassigned. */
  public double bound() {
    return bound;
  }

  /** Whether the bound can rise no further. */
  public boolean hasFinalBound() {
    return listing;
  }

  /** Whether no ranked plan is left that costs less than the last cutoff. */
  public boolean hasTriedAllRankings() {
    return isIdle() && !tooLarge;
  }

  /** Whether there is nothing more that it can do. */
  public boolean isIdle() {
    return listing && tree.isFinished() && candidates.isEmpty();
  }

  /** Searches for a while among the plans below a finite cutoff; returns the work done. */
  public long advance(DoubleSupplier cutoff, Workers workers) {
    long work = 0;
    while (work < SLICE && !isIdle() && !patience.isExhausted()) {
      if (!listing) {
        work +=
            tree.advance(
                Math.min(cutoff.getAsDouble(), freeCost * (1 - ResponseSearch.TOLERANCE)), workers);
        bound = Math.max(bound, tree.bound());
        if (tree.isFinished()) {
          listing = true;
          tree = trees.apply(cutoff.getAsDouble());
          break;
        }
      } else {
        work +=
            tree.isFinished()
                ? rank(candidates.remove(), cutoff.getAsDouble())
                : tree.advance(cutoff.getAsDouble(), workers);
      }
    }
    return work;
  }

  private void found(ContingentPlan plan) {
    if (plan.cost() < Double.POSITIVE_INFINITY) {
      freeCost = Math.min(freeCost, plan.cost());
      findings.take(plan);
    }
  }

  private void list(BitSet open) {
    if (listed.add(open)) {
      candidates.add(new Candidate(open, SLICE / 10));
    }
  }

  private long rank(Candidate candidate, double cutoff) {
    RankingSearch search = RankingSearch.of(new OpenSites(plain, candidate.open)).orElse(null);
    if (search == null) {
      tooLarge = true;
      return 0;
    }
    if (!search.run(cutoff, candidate.effort, patience)) {
      candidates.add(new Candidate(candidate.open, 2 * candidate.effort));
    }
    Network network = plain.network;
    search
        .best()
        .ifPresent(
            rankings ->
                findings.take(
                    new RankedPlan(
                        network,
                        candidate.open,
                        rankings,
                        network.problem.copies(),
                        Patience.ENDLESS)));
    return search.work();
  }
}
