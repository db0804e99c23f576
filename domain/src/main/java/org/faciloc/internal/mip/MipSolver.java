package org.faciloc.internal.mip;

import java.util.function.Consumer;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.StoppedException;
import org.faciloc.internal.mip.formulation.Formulation;
import org.faciloc.internal.mip.formulation.Formulations;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Size;
import org.faciloc.internal.mip.search.LpBranchAndBound;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.paper.lp.EngineStart;
import org.faciloc.lp.LpBackend;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Reassignment;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.NoPlanFoundException;

/** The algorithm {@code mip}: the textbook model, solved on a back end or handed out whole. */
public final class MipSolver {
  /** The heap that a variable or a row takes, in all the copies that a solve makes of it. */
  private static final long BYTES_TO_SOLVE = 600;

  private static final long BYTES_TO_WRITE = 400;

  private final Network network;
  private final Run run;
  private final Bounds bounds;
  private final LpBackend backend;

  /** Unwinds the writing of a model. */
  private static final class TooLarge extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLarge(String reason) {
      super(reason, null, false, false);
    }
  }

  private MipSolver(Network network, Run run, Bounds bounds, LpBackend backend) {
    this.network = network;
    this.run = run;
    this.bounds = bounds;
    this.backend = backend;
  }

  /**
   * Writes plans and bounds until the gap is proved, the search has ended, or the run must stop.
   *
   * @throws InvalidProblemException if the problem has no model, or one too large for the back end
   * @throws NoPlanFoundException if the back end ends with neither a plan nor a proof of none
   */
  public static void solve(Network network, Run run, Bounds bounds, LpBackend backend) {
    Formulations.requireOffered(network);
    try {
      new MipSolver(network, run, bounds, backend).solve();
    } catch (StoppedException stopped) {
      // Everything found before the stop is in the bounds already.
    } catch (TooLarge tooLarge) {
      // Failure sets may outgrow the back end later on; the plan found by then stands.
      if (bounds.cost() == Double.POSITIVE_INFINITY) {
        boolean asked = run.options().algorithm() == Algorithm.MIP;
        throw new InvalidProblemException(
            asked
                ? tooLarge.getMessage() + "; use the algorithm auto, or another back end"
                : "only the MIP solves this mix of rules, and "
                    + tooLarge.getMessage()
                    + "; use fewer sites or clients, a maxDistance, or another back end");
      }
    }
    if (bounds.bound() < Double.POSITIVE_INFINITY
        && bounds.cost() == Double.POSITIVE_INFINITY
        && !run.mustStop()) {
      throw new NoPlanFoundException(
          "the LP back end \""
              + backend.name()
              + "\" found no plan that keeps every limit, nor proved that there is none; try"
              + " another back end");
    }
  }

  private void solve() {
    requireFit("about ", Formulations.estimate(network, false));
    Consumer<Size> watcher =
        size -> {
          run.checkpoint();
          requireFit("more than ", size);
        };
    Formulation model = Formulations.of(network, watcher);
    requireFit("", model.program().size());
    if (!EngineStart.await(backend, run)) {
      return;
    }
    new LpBranchAndBound(network, model, backend, run, bounds, bounds::prove).search();
    if (network.failures > 0
        && network.problem.reassignment() == Reassignment.RANKED
        && network.limits.constrainsService()
        && !bounds.isProved()) {
      // The best rankings may cost more than the best free reassignment, so they prove no bound.
      Formulation ranked = Formulations.ranked(network, watcher);
      new LpBranchAndBound(network, ranked, backend, run, bounds, bound -> {}).search();
    }
  }

  private void requireFit(String howNear, Size size) {
    if (!backend.fits(size.rows(), size.variables(), size.terms())) {
      throw new TooLarge(
          sized(howNear, size) + ", too many for the LP back end \"" + backend.name() + '"');
    }
    if (!fitsHeap(size, BYTES_TO_SOLVE)) {
      throw new TooLarge(sized(howNear, size) + ", too many for the memory that Java was given");
    }
  }

  /**
   * The model with every failure set listed, for another solver.
   *
   * @throws InvalidProblemException if the problem has no model, or one too large for the memory
   */
  public static Program whole(Network network) {
    Formulations.requireOffered(network);
    requireRoom(network, "about ", Formulations.estimate(network, true));
    return Formulations.whole(network, size -> requireRoom(network, "more than ", size));
  }

  private static void requireRoom(Network network, String howNear, Size size) {
    if (!fitsHeap(size, BYTES_TO_WRITE)) {
      throw new InvalidProblemException(
          (network.failures > 0 ? "with every failure set listed, " : "")
              + sized(howNear, size)
              + ", too many for the memory that Java was given");
    }
  }

  private static boolean fitsHeap(Size size, long bytesPerLine) {
    return size.variables() + size.rows() <= Runtime.getRuntime().maxMemory() / bytesPerLine;
  }

  private static String sized(String howNear, Size size) {
    return "the MIP has " + howNear + size;
  }
}
