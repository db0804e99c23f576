package org.faciloc.internal.paper.rounding;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.paper.guarantee.Ending;
import org.faciloc.lp.LpBackend;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Rounding;

/**
 * Theorem 4, the α + 4 algorithm for RFTFL: solves {@link RobustLp} and rounds it by {@link
 * Clustering}.
 */
public final class LpRounding {
  /** Once time is up, the rankings may look at no more than this many connections. */
  private static final int HASTY_STEPS = 10_000_000;

  /** Each client's sites in order of use, and a bound. Only the sites ranked need be open. */
  public record Outcome(int[][] rankings, double bound, Ending ending) {}

  private LpRounding() {}

  /** Runs the algorithm. The rankings are feasible however it ends. */
  public static Outcome solve(FaultTolerantProblem problem, LpBackend backend, Run run) {
    RobustLp.Solution lp = RobustLp.solve(problem, backend, run);
    Clustering clustering = new Clustering(problem, lp.openings(), run);
    if (lp.ending() == Ending.STOPPED || run.mustStop()) {
      return new Outcome(
          rank(problem, heaviest(problem, lp.openings())), lp.bound(), Ending.STOPPED);
    }
    boolean random = run.options().rounding() == Rounding.RANDOM;
    BitSet open = random ? clustering.openAtRandom(run.random(0)) : clustering.openCheapest();
    return new Outcome(rank(problem, open), lp.bound(), lp.ending());
  }

  /** The stopgap: as many sites as the openings sum to, the most open first. */
  private static BitSet heaviest(FaultTolerantProblem problem, double[] y) {
    double count = Math.min(Arrays.stream(y).sum(), HASTY_STEPS / (double) problem.demand.length);
    BitSet open = new BitSet();
    IntStream.range(0, problem.sites)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -y[i]))
        .limit((long) Math.ceil(count))
        .forEach(open::set);
    return open;
  }

  /** Ranks open sites by cost, after opening more where a client has too few within reach. */
  static int[][] rank(FaultTolerantProblem problem, BitSet open) {
    int depth = problem.failures + 1;
    int[] sites = open.stream().toArray();
    for (int j : problem.clients) {
      while (Double.isInfinite(problem.penalty[j]) && !hasWithinReach(problem, j, sites, depth)) {
        open.set(cheapestClosed(problem, j, open));
        sites = open.stream().toArray();
      }
    }
    int[][] rankings = new int[problem.demand.length][];
    BitSet used = new BitSet();
    for (int j : problem.clients) {
      rankings[j] = problem.nearest(j, sites, depth);
      Arrays.stream(rankings[j]).forEach(used::set);
    }
    int[] kept = used.stream().toArray();
    Arrays.setAll(
        rankings, j -> problem.demand[j] > 0 ? rankings[j] : problem.nearest(j, kept, depth));
    return rankings;
  }

  private static boolean hasWithinReach(
      FaultTolerantProblem problem, int j, int[] sites, int count) {
    int found = 0;
    for (int k = 0; k < sites.length && found < count; k++) {
      found += Double.isFinite(problem.cost(sites[k], j)) ? 1 : 0;
    }
    return found == count;
  }

  private static int cheapestClosed(FaultTolerantProblem problem, int j, BitSet open) {
    return IntStream.range(0, problem.sites)
        .filter(i -> !open.get(i) && Double.isFinite(problem.cost(i, j)))
        .boxed()
        .min(
            Comparator.comparingDouble(
                i -> problem.price[i] + problem.demand[j] * problem.cost(i, j)))
        .orElseThrow(
            () ->
                new InfeasibleProblemException("too few sites may serve client number " + (j + 1)));
  }
}
