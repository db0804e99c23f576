package org.faciloc.internal.paper.rounding;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.paper.lp.CheckedLp;
import org.faciloc.internal.paper.lp.Inequality;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;

/**
 * The master of the robust LP: the openings y, the worst-case cost z, and the cuts found so far.
 */
final class CutPool implements AutoCloseable {
  private static final double NEGLIGIBLE = 1e-9;
  private static final double BINDING = 1e-7;
  private static final int IDLE_SOLVES = 4;

  private final FaultTolerantProblem problem;
  private final double scale;
  private final CheckedLp lp;
  private final int comfortableSize;
  private final List<Cut> cuts = new ArrayList<>();
  private final Set<BitSet> covers = new HashSet<>();
  private double[] values;
  private double valueAtLastClearing;

  private static final class Cut {
    final Inequality row;
    int idle;

    Cut(Inequality row) {
      this.row = row;
    }
  }

  /** Starts with no rows. The back end sees costs in units of {@code scale}. */
  CutPool(FaultTolerantProblem problem, double scale, LpBackend backend, Run run) {
    this.problem = problem;
    this.scale = scale;
    lp = new CheckedLp(backend, run);
    Arrays.stream(problem.price).forEach(price -> lp.addVariable(price / scale, 1));
    lp.addVariable(1, Double.POSITIVE_INFINITY);
    values = new double[problem.sites + 1];
    comfortableSize = backend.supports(LpCapability.WARM_START) ? 2 * problem.sites + 100 : 30;
  }

  /** The openings of the last solution; all 0 before the first. */
  double[] openings() {
    return Arrays.copyOf(values, problem.sites);
  }

  /** Its cost by the cuts so far. */
  double value() {
    return problem.openingCost(values) + scale * values[problem.sites];
  }

  /** A bound on the whole LP, straight after a solve. */
  double provenBound() {
    return scale * lp.provenBound();
  }

  /** Requires the y of these sites to sum to 1; false if that is already so. */
  boolean addCover(BitSet sites) {
    if (!covers.add(sites)) {
      return false;
    }
    lp.addRow(Inequality.covering(sites.stream().toArray()));
    return true;
  }

  /** Adds the cut of a failure set if the last solution breaks it, and says whether it does. */
  boolean addCut(FractionalService service, boolean[] failed) {
    Inequality row = service.cut(failed, scale);
    if (scale * row.slack(values) >= -NEGLIGIBLE * value()) {
      return false;
    }
    cuts.add(new Cut(row));
    lp.addRow(row);
    return true;
  }

  /** Solves again; false if the back end gives no usable answer. */
  boolean solve() {
    clearIdleCuts();
    Optional<double[]> solution = lp.solve().or(lp::solve);
    if (solution.isEmpty()) {
      return false;
    }
    values = Arrays.stream(solution.get()).map(y -> y < NEGLIGIBLE ? 0 : y).toArray();
    // With z exactly on the cuts, none of them can look broken and be added twice.
    values[problem.sites] = 0;
    double lowest = cuts.stream().mapToDouble(cut -> cut.row.slack(values)).min().orElse(0);
    values[problem.sites] = Math.max(0, -lowest);
    cuts.forEach(cut -> cut.idle = cut.row.relativeSlack(values) > BINDING ? cut.idle + 1 : 0);
    return true;
  }

  /** Only after the value has risen, so that the same cuts cannot come and go for ever. */
  private void clearIdleCuts() {
    int idle = (int) cuts.stream().filter(cut -> cut.idle >= IDLE_SOLVES).count();
    if (idle > comfortableSize && value() > valueAtLastClearing * (1 + NEGLIGIBLE)) {
      valueAtLastClearing = value();
      Set<Inequality> unwanted = new HashSet<>();
      cuts.stream().filter(cut -> cut.idle >= IDLE_SOLVES).forEach(cut -> unwanted.add(cut.row));
      cuts.removeIf(cut -> unwanted.contains(cut.row));
      lp.removeRows(unwanted::contains);
    }
  }

  @Override
  public void close() {
    lp.close();
  }
}
