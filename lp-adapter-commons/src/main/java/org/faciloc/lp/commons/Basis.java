package org.faciloc.lp.commons;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.commons.Inequalities.Row;
import org.faciloc.lp.commons.Inequalities.Solution;

/**
 * The binding rows of a vertex and as many columns that may be positive. Solving this square system
 * afresh gives both values and duals, free of the perturbation and of the tableau's rounding.
 */
record Basis(Inequalities problem, int[] rows, int[] columns) {
  /** Reads the basis off an optimum of the dual, by complementary slackness. */
  static Basis of(Inequalities problem, double[] costs, double[] duals) {
    int[] binding = IntStream.range(0, problem.rows().size()).filter(i -> duals[i] != 0).toArray();
    double[] reduced = costs.clone();
    double[] magnitude = Arrays.stream(costs).map(Math::abs).toArray();
    for (int i : binding) {
      Row row = problem.rows().get(i);
      for (int k = 0; k < row.columns().length; k++) {
        reduced[row.columns()[k]] -= duals[i] * row.coefficients()[k];
        magnitude[row.columns()[k]] += Math.abs(duals[i] * row.coefficients()[k]);
      }
    }
    int[] paidFor =
        IntStream.range(0, costs.length)
            .boxed()
            .sorted(Comparator.comparingDouble(j -> Math.abs(reduced[j]) / (1 + magnitude[j])))
            .limit(binding.length)
            .mapToInt(j -> j)
            .toArray();
    return new Basis(problem, binding, paidFor);
  }

  /** Returns the vertex, or nothing if the basis is singular or the limit is hit. */
  Optional<Solution> solve(RunningLimit limit) {
    int size = rows.length;
    int[] position = new int[problem.columnCount()];
    Arrays.fill(position, -1);
    double[][] primal = new double[size][size + 1];
    double[][] dual = new double[size][size + 1];
    for (int c = 0; c < columns.length; c++) {
      position[columns[c]] = c;
      dual[c][size] = problem.costs()[columns[c]];
    }
    for (int r = 0; r < size; r++) {
      Row row = problem.rows().get(rows[r]);
      primal[r][size] = row.least();
      for (int k = 0; k < row.columns().length; k++) {
        int c = position[row.columns()[k]];
        if (c >= 0) {
          primal[r][c] = row.coefficients()[k];
          dual[c][r] = row.coefficients()[k];
        }
      }
    }
    if (!eliminate(primal, limit) || !eliminate(dual, limit)) {
      return Optional.empty();
    }
    return Optional.of(
        new Solution(
            substitute(primal, columns, problem.columnCount()),
            substitute(dual, rows, problem.rows().size())));
  }

  /** Gaussian elimination. The library's LU cannot be stopped and does not skip zeros. */
  private static boolean eliminate(double[][] system, RunningLimit limit) {
    for (int p = 0; p < system.length; p++) {
      int best = p;
      for (int r = p + 1; r < system.length; r++) {
        best = Math.abs(system[r][p]) > Math.abs(system[best][p]) ? r : best;
      }
      double[] pivot = system[best];
      if (pivot[p] == 0 || limit.isHit()) {
        return false;
      }
      system[best] = system[p];
      system[p] = pivot;
      for (int r = p + 1; r < system.length; r++) {
        double[] line = system[r];
        double factor = line[p] / pivot[p];
        if (factor != 0) {
          for (int c = p; c < line.length; c++) {
            line[c] -= factor * pivot[c];
          }
        }
      }
    }
    return true;
  }

  /** Solves a triangular system and puts its unknowns, raised to 0 if negative, in their places. */
  private static double[] substitute(double[][] triangle, int[] places, int length) {
    int size = triangle.length;
    double[] unknowns = new double[size];
    double[] placed = new double[length];
    for (int p = size - 1; p >= 0; p--) {
      double rest = triangle[p][size];
      for (int c = p + 1; c < size; c++) {
        rest -= triangle[p][c] * unknowns[c];
      }
      unknowns[p] = rest / triangle[p][p];
      placed[places[p]] = Math.max(0, unknowns[p]);
    }
    return placed;
  }
}
