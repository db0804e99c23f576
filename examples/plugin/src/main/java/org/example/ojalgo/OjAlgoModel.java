package org.example.ojalgo;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStop;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** Copies the program into ojAlgo for each solve, and interrupts it at the limit. */
final class OjAlgoModel extends AbstractLpModel {
  OjAlgoModel(LpBackend backend) {
    super(backend);
  }

  @Override
  protected LpOutcome solve(LpProgram program, LpLimit limit) {
    long start = System.nanoTime();
    FutureTask<Optimisation.Result> solving = new FutureTask<>(copy(program)::minimise);
    Thread thread = new Thread(solving, "ojalgo");
    thread.setDaemon(true);
    thread.start();
    try {
      while (true) {
        LpStop stop = limit.stopAfter(Duration.ofNanos(System.nanoTime() - start));
        if (stop != LpStop.NONE) {
          return LpOutcome.unknown(stop);
        }
        try {
          return outcome(program, solving.get(10, TimeUnit.MILLISECONDS));
        } catch (TimeoutException stillSolving) {
          // Look at the limit again.
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return LpOutcome.unknown(LpStop.CANCELLED);
    } catch (ExecutionException numericalTrouble) {
      return LpOutcome.unknown(LpStop.NONE);
    } finally {
      solving.cancel(true);
    }
  }

  private static ExpressionsBasedModel copy(LpProgram program) {
    ExpressionsBasedModel model = new ExpressionsBasedModel();
    for (int j = 0; j < program.variableCount(); j++) {
      bound(model.addVariable().weight(program.cost(j)), program.lower(j), program.upper(j));
    }
    for (int i = 0; i < program.rowCount(); i++) {
      Expression row = model.addExpression();
      bound(row, program.rowLower(i), program.rowUpper(i));
      for (int k = 0; k < program.termCount(i); k++) {
        row.set(program.variable(i, k), program.coefficient(i, k));
      }
    }
    return model;
  }

  private static void bound(ModelEntity<?> entity, double lower, double upper) {
    if (Double.isFinite(lower)) {
      entity.lower(lower);
    }
    if (Double.isFinite(upper)) {
      entity.upper(upper);
    }
  }

  private static LpOutcome outcome(LpProgram program, Optimisation.Result result) {
    if (result.getState().isOptimal()) {
      double[] values =
          IntStream.range(0, program.variableCount()).mapToDouble(result::doubleValue).toArray();
      return LpOutcome.optimal(program.costOf(values), values);
    }
    return switch (result.getState()) {
      case INFEASIBLE -> LpOutcome.infeasible();
      case UNBOUNDED -> LpOutcome.unbounded();
      default -> LpOutcome.unknown(LpStop.NONE);
    };
  }
}
