package org.faciloc.internal.paper.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpUnavailableException;
import org.jspecify.annotations.Nullable;

/**
 * A minimisation over non-negative variables and costs that keeps its own copy of the rows, to
 * check what a back end says. A back end that throws or answers nonsense has simply not solved it;
 * only one that cannot run at all is an error.
 */
public final class CheckedLp implements AutoCloseable {
  private static final double TOLERANCE = 1e-5;
  private static final double ROUNDING = 1e-12;

  private final LpBackend backend;
  private final Run run;
  private final List<Variable> variables = new ArrayList<>();
  private final List<Inequality> rows = new ArrayList<>();
  private @Nullable LpModel model;
  private int rowsInModel;
  private @Nullable LpOutcome outcome;

  private record Variable(double cost, double upper) {}

  /** Starts an empty program. */
  public CheckedLp(LpBackend backend, Run run) {
    this.backend = backend;
    this.run = run;
  }

  /** Adds a variable, before the first solve, and returns its number. */
  public int addVariable(double cost, double upper) {
    variables.add(new Variable(cost, upper));
    return variables.size() - 1;
  }

  /** Adds a row and returns its number. */
  public int addRow(Inequality row) {
    rows.add(row);
    outcome = null;
    return rows.size() - 1;
  }

  /** Drops rows, which renumbers the others and loses the back end's warm start. */
  public void removeRows(Predicate<Inequality> unwanted) {
    if (rows.removeIf(unwanted)) {
      outcome = null;
      close();
    }
  }

  /** Values that the back end calls optimal, if they do satisfy the rows. */
  public Optional<double[]> solve() {
    outcome = null;
    LpOutcome answer = ask(() -> loaded().solve(limit()));
    if (answer == null || answer.values().length != variables.size()) {
      close();
      return Optional.empty();
    }
    double[] values = answer.values();
    Arrays.setAll(values, v -> Math.max(0, Math.min(variables.get(v).upper(), values[v])));
    if (!Arrays.stream(values).allMatch(Double::isFinite)
        || !rows.stream().allMatch(row -> row.relativeSlack(values) >= -TOLERANCE)) {
      close();
      return Optional.empty();
    }
    outcome = answer;
    return Optional.of(values);
  }

  /**
   * A finite dual, 0 or more, for each row after a solve: the back end's own, or else the solution
   * of the dual LP. They are unchecked, and all 0 if none can be had.
   */
  public double[] duals() {
    double[] duals = new double[rows.size()];
    if (outcome != null) {
      double[] claimed = outcome.hasDuals() ? outcome.duals() : solveDual(outcome.values());
      for (int r = 0; r < duals.length && r < claimed.length; r++) {
        duals[r] = Double.isFinite(claimed[r]) ? Math.max(0, claimed[r]) : 0;
      }
    }
    return duals;
  }

  /** What {@link #duals} prove about the optimum by weak duality, whether right or wrong. */
  public double provenBound() {
    double[] duals = duals();
    double[] charged = new double[variables.size()];
    double earned = 0;
    for (int r = 0; r < duals.length; r++) {
      Inequality row = rows.get(r);
      earned += duals[r] * row.lower();
      for (int k = 0; k < row.variables().length; k++) {
        charged[row.variables()[k]] += duals[r] * row.coefficients()[k];
      }
    }
    // A variable with no upper limit must not be overcharged: shrink all duals until none is.
    double shrink = 1;
    for (int v = 0; v < charged.length; v++) {
      if (Double.isInfinite(variables.get(v).upper()) && charged[v] > variables.get(v).cost()) {
        shrink = Math.min(shrink, variables.get(v).cost() / charged[v]);
      }
    }
    double overcharged = 0;
    for (int v = 0; v < charged.length; v++) {
      if (Double.isFinite(variables.get(v).upper())) {
        overcharged +=
            variables.get(v).upper() * Math.max(0, shrink * charged[v] - variables.get(v).cost());
      }
    }
    double bound =
        shrink * earned - overcharged - ROUNDING * (shrink * Math.abs(earned) + overcharged);
    return bound > 0 && Double.isFinite(bound) ? bound : 0;
  }

  /** Only rows that bind can have a dual, so only they become variables. */
  private double[] solveDual(double[] values) {
    int[] binding =
        IntStream.range(0, rows.size())
            .filter(r -> rows.get(r).relativeSlack(values) <= TOLERANCE)
            .toArray();
    LpOutcome answer = binding.length == 0 ? null : ask(() -> solveTransposed(binding));
    double[] duals = new double[rows.size()];
    double[] found = answer == null ? new double[0] : answer.values();
    for (int k = 0; k < binding.length && k < found.length; k++) {
      duals[binding[k]] = found[k];
    }
    return duals;
  }

  private LpOutcome solveTransposed(int[] binding) {
    try (LpModel dual = backend.newModel()) {
      double[][] columns = new double[variables.size()][binding.length + variables.size()];
      for (int r : binding) {
        Inequality row = rows.get(r);
        int price = dual.addVariable(0, Double.POSITIVE_INFINITY, -row.lower());
        for (int k = 0; k < row.variables().length; k++) {
          columns[row.variables()[k]][price] = row.coefficients()[k];
        }
      }
      for (int v = 0; v < columns.length; v++) {
        double[] column = columns[v];
        if (Double.isFinite(variables.get(v).upper())) {
          column[dual.addVariable(0, Double.POSITIVE_INFINITY, variables.get(v).upper())] = -1;
        }
        int[] used = IntStream.range(0, column.length).filter(k -> column[k] != 0).toArray();
        double[] coefficients = Arrays.stream(used).mapToDouble(k -> column[k]).toArray();
        dual.addRow(Double.NEGATIVE_INFINITY, variables.get(v).cost(), used, coefficients);
      }
      return dual.solve(limit());
    }
  }

  private LpModel loaded() {
    LpModel current = model;
    if (current == null) {
      current = backend.newModel();
      model = current;
      rowsInModel = 0;
      for (Variable variable : variables) {
        current.addVariable(0, variable.upper(), variable.cost());
      }
    }
    for (; rowsInModel < rows.size(); rowsInModel++) {
      Inequality row = rows.get(rowsInModel);
      current.addRow(row.lower(), Double.POSITIVE_INFINITY, row.variables(), row.coefficients());
    }
    return current;
  }

  private LpLimit limit() {
    return LpLimit.of(run.remaining(), run::mustStop);
  }

  private static @Nullable LpOutcome ask(Supplier<@Nullable LpOutcome> question) {
    try {
      LpOutcome answer = question.get();
      return answer != null && answer.status() == LpStatus.OPTIMAL ? answer : null;
    } catch (LpUnavailableException unavailable) {
      throw unavailable;
    } catch (RuntimeException failure) {
      return null;
    }
  }

  /** Releases the back end's model. A later solve builds a new one. */
  @Override
  public void close() {
    LpModel current = model;
    model = null;
    if (current != null) {
      current.close();
    }
  }
}
