package org.faciloc.internal.robust;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.robust.branching.BranchAndBound;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.IteratedLocalSearch;
import org.faciloc.internal.robust.worstcase.Patience;
import org.jspecify.annotations.Nullable;

/**
 * Runs local search and the tree side by side, in turns after which they exchange what they have
 * found. Whichever has stalled gets the smaller part of the work.
 */
final class UncapacitatedSolver {
  private static final long SEARCH_SLICE = 10_000_000;
  private static final int KICKS_BEFORE_PROOF = 10;
  private static final int KICKS_WHILE_GAINING = 60;
  private static final double KICKS_AT_HALF_SHARE = 12;
  private static final double LEAST_SHARE = 0.08;
  private static final double MOST_SHARE = 4;
  private static final long MOST_WORK_BEFORE_PROOF = 200_000_000;
  private static final long ROOT_WORK_PER_MULTIPLIER = 2_000;
  private static final long FIRST_REVIEW = 1_000_000_000;
  private static final long FIRST_REVIEW_PER_MULTIPLIER = 30_000;

  private final RobustInstance instance;
  private final CoveringRows cover;
  private final Run run;
  private final Patience patience;
  private final IteratedLocalSearch search;
  private final boolean hasNoChoice;
  private final double floor;
  private final List<SiteChoice> findings = new ArrayList<>();
  private @Nullable BranchAndBound proof;
  private long searchWork;
  private long proofWork;
  private long searchCredit;
  private StallWatch watch = new StallWatch(FIRST_REVIEW);

  /** Starts from sites that are enough for every client, though they may break other rules. */
  UncapacitatedSolver(
      RobustInstance instance, CoveringRows cover, SiteChoice start, Run run, Patience patience) {
    this.instance = instance;
    this.cover = cover;
    this.run = run;
    this.patience = patience;
    search = new IteratedLocalSearch(instance, cover, start, run, patience);
    hasNoChoice = hasNoChoice(instance);
    floor = hasNoChoice && start.isFeasible() ? start.cost() : instance.floor();
  }

  /** Whether the required sites are the only choice worth a look. */
  static boolean hasNoChoice(RobustInstance instance) {
    return IntStream.range(0, instance.sites).noneMatch(instance::isOptional);
  }

  SiteChoice best() {
    return search.best();
  }

  /** No choice costs less. */
  double bound() {
    return Math.min(best().cost(), proof == null ? floor : Math.max(floor, proof.bound()));
  }

  /** Whether the tree has started. */
  boolean hasTree() {
    return proof != null;
  }

  /** Whether nothing is left to search. */
  boolean isFinished() {
    return hasNoChoice || (proof != null && proof.isFinished());
  }

  /** Whether neither the best choice nor the bound is improving enough to go on. */
  boolean hasStalled() {
    return isFinished() || ((watch.hasStalled() || !best().isFeasible()) && searchHasStalled());
  }

  /** Takes one turn, seeking no bound above the cutoff; returns the work done. */
  long advance(double cutoff) {
    long before = searchWork + proofWork;
    boolean ready =
        search.kicksSinceGain() >= KICKS_BEFORE_PROOF || searchWork >= MOST_WORK_BEFORE_PROOF;
    SiteChoice guide = best().isFeasible() ? best() : new SiteChoice(best().open(), cutoff);
    if (proof == null && ready && guide.isFeasible()) {
      proof = new BranchAndBound(instance, cover, guide, patience, findings::add);
      watch = new StallWatch(Math.max(FIRST_REVIEW, FIRST_REVIEW_PER_MULTIPLIER * proof.size()));
      searchCredit = Math.min(MOST_WORK_BEFORE_PROOF, ROOT_WORK_PER_MULTIPLIER * proof.size());
    }
    if (proof == null) {
      searchWork += search.advance(SEARCH_SLICE);
    } else {
      advanceBoth(proof, Math.min(cutoff, best().cost()));
    }
    return searchWork + proofWork - before;
  }

  private void advanceBoth(BranchAndBound tree, double cutoff) {
    long[] work = new long[2];
    run.workers()
        .forEach(
            searchCredit > 0 ? 2 : 1,
            k ->
                work[k] =
                    k == 0 ? tree.advance(cutoff, run.workers()) : search.advance(searchCredit));
    findings.forEach(search::consider);
    findings.clear();
    proofWork += work[0];
    searchWork += work[1];
    searchCredit += (long) (searchShare() * work[0]) - work[1];
    watch.note(work[0], best().cost() - bound());
  }

  /** The search's work for each step of the tree's. */
  private double searchShare() {
    long idle = search.kicksSinceGain();
    // A run that may end early waits only for the search, once the tree has stalled. The algorithm
    // has no say, as exact must take the same steps as auto.
    boolean isAwaited = run.fillsItsTime() ? idle <= KICKS_WHILE_GAINING : !searchHasStalled();
    return watch.hasStalled() && isAwaited
        ? MOST_SHARE
        : Math.max(LEAST_SHARE, KICKS_AT_HALF_SHARE / (KICKS_AT_HALF_SHARE + idle));
  }

  private boolean searchHasStalled() {
    return search.kicksSinceGain() > 100 + 2L * instance.sites;
  }
}
