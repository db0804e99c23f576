package org.faciloc.internal.paper.rounding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.paper.guarantee.Ending;
import org.faciloc.internal.paper.lp.EngineStart;
import org.faciloc.internal.paper.rounding.FailureSearch.Failure;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;

/**
 * The LP of the paper's Section 5, by cutting planes over the openings y alone.
 *
 * <p>The master has one variable per site, so a dense back end can solve it too. Cuts are taken
 * between its solution and the best point known (Ben-Ameur and Neto's in-out method), which damps
 * the swings of plain cutting planes.
 */
public final class RobustLp {
  /** The gap within which the LP counts as solved. */
  public static final double SOLVED = 1e-6;

  private static final int NARROW_BEAM = 24;
  private static final int CUTS_PER_ROUND = 40;
  private static final double WIDE_BEAM_STEPS = 2e8;
  private static final double WIDEST_BEAM = 20_000;
  private static final int MOST_ROUNDS = 3000;
  private static final int ROUNDS_PER_DUAL_LP = 10;

  /** The master's value is about this many units, well clear of a back end's tolerances. */
  private static final double MASTER_SIZE = 100;

  /** After this much work a gap of {@link #ROUGHLY} will do. */
  private static final double PATIENT_STEPS = 4e8;

  private static final double ROUGHLY = 1e-3;

  /**
   * Fractional openings, their cost as far as known, and a bound on all plans that holds however
   * the solve ended.
   */
  public record Solution(double[] openings, double value, double bound, Ending ending) {}

  private record Probe(FractionalService service, List<Failure> worst) {}

  private final FaultTolerantProblem problem;
  private final Run run;
  private double[] best;
  private double bestValue = Double.POSITIVE_INFINITY;
  private boolean bestIsExact;
  private double bound;
  private double steps;

  private RobustLp(FaultTolerantProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    best = new double[problem.sites];
    Arrays.fill(best, 1);
  }

  /** Solves the LP as exactly as its size allows. */
  public static Solution solve(FaultTolerantProblem problem, LpBackend backend, Run run) {
    return new RobustLp(problem, run).converge(backend, SOLVED / 100);
  }

  /** A bound close to the LP's value, for less work. */
  public static double roughBound(FaultTolerantProblem problem, LpBackend backend, Run run) {
    return new RobustLp(problem, run).converge(backend, 3 * ROUGHLY).bound();
  }

  private Solution converge(LpBackend backend, double gap) {
    bound = boundWithAllSitesOpen();
    if (!EngineStart.await(backend, run)) {
      return new Solution(new double[problem.sites], 0, bound, Ending.STOPPED);
    }
    try (CutPool master = new CutPool(problem, bound > 0 ? bound / MASTER_SIZE : 1, backend, run)) {
      boolean answered = true;
      boolean freeDuals = backend.supports(LpCapability.DUALS);
      for (int round = 1; round <= MOST_ROUNDS && answered && tighten(master, gap); round++) {
        answered = master.solve();
        if (freeDuals || round % ROUNDS_PER_DUAL_LP == 0) {
          bound = Math.max(bound, master.provenBound());
        }
      }
      bound = Math.max(bound, master.provenBound());
      if (run.mustStop()) {
        return new Solution(master.openings(), master.value(), bound, Ending.STOPPED);
      }
      boolean solved = bestIsExact && bestValue <= bound * (1 + SOLVED);
      return new Solution(best, bestValue, bound, solved ? Ending.COMPLETE : Ending.LP_UNPROVED);
    }
  }

  /** No plan serves more cheaply than one with every site open, whichever sites fail. */
  private double boundWithAllSitesOpen() {
    FractionalService service = new FractionalService(problem, best, run);
    double calm = service.cost(new boolean[problem.sites], new double[problem.sites]);
    List<Failure> worst = new FailureSearch(problem, service, best).worst(1, 1, run);
    double serving = worst.isEmpty() ? calm : worst.get(0).cost();
    return (problem.leastOpeningCost() + serving) * (1 - 1e-12);
  }

  /** Adds rows that the master's solution breaks; false if it needs none, or time is up. */
  private boolean tighten(CutPool master, double gap) {
    double enough = master.value() * (1 + (steps > PATIENT_STEPS ? Math.max(gap, ROUGHLY) : gap));
    if (bestValue <= enough) {
      Probe probe = review(best);
      if (bestValue <= enough) {
        return false;
      }
      if (addRows(master, probe)) {
        return true;
      }
    }
    double[] outer = master.openings();
    double[] between = new double[problem.sites];
    Arrays.setAll(between, i -> (best[i] + outer[i]) / 2);
    return addRows(master, probe(between, NARROW_BEAM))
        || addRows(master, probe(outer, NARROW_BEAM))
        || addRows(master, review(outer));
  }

  /** Makes a point the best one, at the value that the widest affordable search finds for it. */
  private Probe review(double[] y) {
    bestValue = Double.POSITIVE_INFINITY;
    return probe(y, WIDEST_BEAM);
  }

  /** Finds the costliest failures at a point, and keeps the point if it seems the best so far. */
  private Probe probe(double[] y, double widest) {
    FractionalService service = new FractionalService(problem, y, run);
    FailureSearch search = new FailureSearch(problem, service, y);
    double affordable = Math.max(NARROW_BEAM, WIDE_BEAM_STEPS / service.steps() / problem.failures);
    int width = (int) Math.min(search.exactWidth(), Math.min(widest, affordable));
    List<Failure> worst = search.worst(width, CUTS_PER_ROUND, run);
    steps += service.steps() * (width * (problem.failures - 1.0) + CUTS_PER_ROUND);
    if (!run.mustStop() && service.uncovered().isEmpty()) {
      double value = problem.openingCost(y) + worst.get(0).cost();
      if (value < bestValue) {
        best = y;
        bestValue = value;
        bestIsExact = width >= search.exactWidth();
      }
    }
    return new Probe(service, worst);
  }

  private boolean addRows(CutPool master, Probe probe) {
    boolean added = false;
    for (BitSet survivors : probe.service().uncovered()) {
      added |= master.addCover(survivors);
    }
    for (int k = 0; k < probe.worst().size() && !run.mustStop(); k++) {
      added |= master.addCut(probe.service(), probe.worst().get(k).marks(problem.sites));
    }
    return added && !run.mustStop();
  }
}
