package org.faciloc.internal.robust;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.robust.proof.SiteProof;
import org.faciloc.internal.robust.siting.Choice;
import org.faciloc.internal.robust.siting.Cover;
import org.faciloc.internal.robust.siting.SiteSearch;
import org.faciloc.internal.robust.siting.Siting;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.run.Run;
import org.jspecify.annotations.Nullable;

/** Takes turns between local search and the tree, in steps of a fraction of a second. */
final class SitingSolver {
  private static final long SEARCH_SLICE = 10_000_000;
  private static final int KICKS_BEFORE_PROOF = 10;
  private static final long FIRST_REVIEW = 1_500_000_000L;
  private static final long FIRST_REVIEW_PER_FEE = 60_000;

  /** The tree has stalled if doubling its work leaves more than this share of the gap. */
  private static final double STALLED_GAP = 0.7;

  private final Siting siting;
  private final Cover cover;
  private final Run run;
  private final Patience patience;
  private final SiteSearch search;
  private final boolean hasNoChoice;
  private @Nullable SiteProof proof;
  private int slices;
  private long searchWork;
  private long proofWork;
  private long searchCredit;
  private long nextReview;
  private double gapAtReview = Double.POSITIVE_INFINITY;
  private boolean proofStalled;

  /** Starts from a choice; if no client has demand, that must be just the required sites. */
  SitingSolver(Siting siting, Cover cover, Choice start, Run run, Patience patience) {
    this.siting = siting;
    this.cover = cover;
    this.run = run;
    this.patience = patience;
    search = new SiteSearch(siting, cover, start, run, patience);
    hasNoChoice = siting.clients == 0 || IntStream.range(0, siting.sites).noneMatch(siting::isOptional);
  }

  Choice best() {
    return search.best();
  }

  /** No choice costs less. */
  double bound() {
    if (hasNoChoice && best().isFeasible()) {
      return best().cost();
    }
    return proof == null ? 0 : Math.min(proof.bound(), best().cost());
  }

  /** Whether nothing is left to search. */
  boolean isFinished() {
    return hasNoChoice || (proof != null && proof.isFinished());
  }

  /** Whether neither the best choice nor the bound is improving enough to go on. */
  boolean hasStalled() {
    return isFinished() || ((proofStalled || !best().isFeasible()) && searchHasStalled());
  }

  /** Does a little more, seeking no bound above the cutoff; returns the work done. */
  long advance(double cutoff) {
    if (isFinished()) {
      return 0;
    }
    boolean readyForProof = search.kicksSinceGain() >= KICKS_BEFORE_PROOF || slices >= KICKS_BEFORE_PROOF;
    if (proof == null && readyForProof && best().isFeasible()) {
      proof = new SiteProof(siting, cover, best(), patience, this::consider);
      nextReview = Math.max(FIRST_REVIEW, FIRST_REVIEW_PER_FEE * proof.size()) / 2;
    }
    return proof == null || searchCredit > 0 ? advanceSearch() : advanceProof(proof, cutoff);
  }

  private boolean searchHasStalled() {
    return search.kicksSinceGain() > 100 + 2L * siting.sites;
  }

  private long advanceSearch() {
    long work = search.advance(SEARCH_SLICE);
    slices++;
    searchWork += work;
    searchCredit = proof == null ? 0 : searchCredit - work;
    return work;
  }

  private long advanceProof(SiteProof tree, double cutoff) {
    long work = tree.advance(Math.min(cutoff, best().cost()), run.workers());
    proofWork += work;
    searchCredit += searchHasStalled() ? work / 10 : proofStalled ? 4 * work : work;
    if (proofWork >= nextReview) {
      double gap = best().cost() - bound();
      proofStalled = gap > STALLED_GAP * gapAtReview;
      gapAtReview = gap;
      nextReview = 2 * proofWork;
    }
    return work;
  }

  private void consider(Choice found) {
    search.offer(found);
    search.hint((BitSet) found.open().clone());
  }
}
