package org.faciloc.internal.paper.primaldual;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.paper.lp.CheckedLp;
import org.faciloc.internal.paper.lp.EngineStart;
import org.faciloc.internal.paper.lp.Inequality;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;

/**
 * The LP of the paper's Section 4, read off the DFL form of a problem with scenarios. Each
 * connection has a variable for either stage, as the paper's min(x, y) is not linear.
 */
public final class TwoStageLp {
  private static final long QUICK_CONNECTIONS = 30_000;

  /** A back end with no warm start is taken to be a plain dense simplex. */
  private static final long QUICK_DENSE_CONNECTIONS = 800;

  private TwoStageLp() {}

  /** The LP's value as its duals prove it; empty if the LP is too large or is not solved. */
  public static OptionalDouble bound(DynamicProblem problem, LpBackend backend, Run run) {
    int[] points = IntStream.range(0, problem.points).filter(p -> problem.weight[p] > 0).toArray();
    if (!isQuick(problem, points.length, backend, run)) {
      return OptionalDouble.empty();
    }
    try (CheckedLp lp = new CheckedLp(backend, run)) {
      for (double price : problem.price) {
        lp.addVariable(Double.isFinite(price) ? price : 0, Double.POSITIVE_INFINITY);
      }
      int[] rows = Arrays.stream(points).map(p -> addPoint(problem, p, lp)).toArray();
      if (lp.solve().isEmpty()) {
        return OptionalDouble.empty();
      }
      double[] rowDuals = lp.duals();
      double[] duals = new double[problem.points];
      for (int k = 0; k < points.length; k++) {
        duals[points[k]] = rowDuals[rows[k]] / problem.weight[points[k]];
      }
      return OptionalDouble.of(new DualBound(problem, run).of(duals));
    }
  }

  private static boolean isQuick(DynamicProblem problem, long points, LpBackend backend, Run run) {
    long connections = 2 * points * problem.sites;
    if (points == 0 || connections > QUICK_CONNECTIONS || !EngineStart.await(backend, run)) {
      return false;
    }
    long size = connections + points + problem.facilities;
    boolean sparse = backend.supports(LpCapability.WARM_START);
    return (sparse || connections <= QUICK_DENSE_CONNECTIONS) && backend.fits(size, size, 3 * size);
  }

  /** Adds the point's connections, and returns the row that has it served. */
  private static int addPoint(DynamicProblem problem, int p, CheckedLp lp) {
    IntStream.Builder ways = IntStream.builder();
    problem.forEachFacility(
        p,
        problem.penalty(p),
        (f, cost) -> {
          int x = lp.addVariable(problem.weight[p] * cost, Double.POSITIVE_INFINITY);
          lp.addRow(new Inequality(0, new int[] {f, x}, new double[] {1, -1}));
          ways.add(x);
        });
    if (Double.isFinite(problem.penalty(p))) {
      ways.add(lp.addVariable(problem.weight[p] * problem.penalty(p), Double.POSITIVE_INFINITY));
    }
    return lp.addRow(Inequality.covering(ways.build().toArray()));
  }
}
