package org.faciloc.internal.mip.search;

import java.time.Duration;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpUnavailableException;
import org.jspecify.annotations.Nullable;

/** Puts one node to a back end: with its integers if the back end has them, else relaxed. */
record NodeSolver(LpBackend backend, Run run) {
  /**
   * What was learnt.
   *
   * @param bound no point of the node costs less; infinite if it has none
   * @param values the best point found, if any
   * @param largestCost the engine could not tell apart costs far below this one
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Answer(double bound, double @Nullable [] values, double largestCost) {}

  /** Solves a node. The margin is that of {@link ScaledProgram}. */
  Answer solve(Program program, Box box, double margin) {
    ScaledProgram scaled = new ScaledProgram(program, box, integers(), margin);
    if (scaled.isSettled()) {
      return new Answer(scaled.fixedCost(), box.lower.clone(), 0);
    }
    LpOutcome outcome = ask(scaled);
    if (outcome != null && outcome.status() == LpStatus.INFEASIBLE) {
      return new Answer(Double.POSITIVE_INFINITY, null, 0);
    }
    if (outcome == null || !outcome.hasValues() || !scaled.fits(outcome.values())) {
      return new Answer(scaled.fixedCost(), null, 0);
    }
    return new Answer(scaled.bound(outcome), scaled.values(outcome.values()), scaled.largestCost());
  }

  boolean integers() {
    return backend.supports(LpCapability.INTEGERS);
  }

  /** An integer engine may stop only between its LPs, and to leave it behind loses its plan. */
  private LpLimit withGrace(LpLimit limit) {
    long seconds = Math.max(2, run.options().timeLimit().toSeconds() / 20);
    return limit.withGrace(Duration.ofSeconds(seconds), Duration.ofSeconds(30));
  }

  /** A back end that throws has simply not solved it; only one that cannot run is an error. */
  private @Nullable LpOutcome ask(ScaledProgram scaled) {
    try (LpModel model = backend.newModel()) {
      scaled.writeTo(model);
      // A little less than was asked for, so that the gap still holds once the plan is recosted.
      double gap = 0.99 * run.options().gap();
      LpLimit limit = LpLimit.of(run.remaining(), run::mustStop).withRelativeGap(gap);
      return model.solve(integers() ? withGrace(limit) : limit);
    } catch (LpUnavailableException unavailable) {
      throw unavailable;
    } catch (RuntimeException failure) {
      return null;
    }
  }
}
