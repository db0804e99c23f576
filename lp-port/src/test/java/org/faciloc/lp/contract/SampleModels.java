package org.faciloc.lp.contract;

import java.util.Random;
import java.util.stream.IntStream;
import org.faciloc.lp.LpModel;

/** Seeded models for the contract and for adapters' own tests. */
public final class SampleModels {
  /** The missing bound. */
  public static final double INF = Double.POSITIVE_INFINITY;

  private SampleModels() {}

  /** Adds a row whose coefficients belong to the variables 0, 1, 2 and so on. */
  public static int denseRow(LpModel model, double lower, double upper, double... coefficients) {
    return model.addRow(
        lower, upper, IntStream.range(0, coefficients.length).toArray(), coefficients);
  }

  /**
   * Fills an empty model with a dense LP built around a known optimum, and returns that optimum.
   * Every kind of bound and row occurs, and many are degenerate.
   *
   * @param decades rows and variables are each rescaled by up to this power of ten, up or down
   */
  public static double planted(LpModel model, long seed, int rows, int variables, double decades) {
    Random random = new Random(seed);
    double[][] matrix = new double[rows][];
    int[] duals = new int[rows];
    for (int i = 0; i < rows; i++) {
      matrix[i] = random.ints(variables, -9, 10).asDoubleStream().toArray();
      duals[i] = random.nextInt(rows) < variables / 2 ? random.nextInt(7) - 3 : 0;
    }
    int[] values = random.ints(variables, -3, 8).toArray();
    double[] units = random.doubles(variables, -1, 1).map(e -> Math.pow(10, e * decades)).toArray();
    double optimum = 0;
    for (int j = 0; j < variables; j++) {
      int reducedCost = random.nextBoolean() ? random.nextInt(7) - 3 : 0;
      double cost = reducedCost;
      for (int i = 0; i < rows; i++) {
        cost += duals[i] * matrix[i][j];
      }
      double[] range = rangeAround(values[j], reducedCost, random);
      model.addVariable(range[0] / units[j], range[1] / units[j], cost * units[j]);
      optimum += cost * values[j];
    }
    for (int i = 0; i < rows; i++) {
      double unit = Math.pow(10, (2 * random.nextDouble() - 1) * decades);
      double activity = 0;
      for (int j = 0; j < variables; j++) {
        activity += matrix[i][j] * values[j];
        matrix[i][j] *= unit * units[j];
      }
      double[] range = rangeAround(activity, duals[i], random);
      denseRow(model, range[0] * unit, range[1] * unit, matrix[i]);
    }
    return optimum;
  }

  /** Returns a range that holds the value, and binds on the side that the price's sign asks for. */
  private static double[] rangeAround(double value, int price, Random random) {
    double[] room = {0, 1, 5, 20, 50, INF, INF, INF};
    double below = price > 0 ? 0 : room[random.nextInt(room.length)];
    double above = price < 0 ? 0 : room[random.nextInt(room.length)];
    return new double[] {value - below, value + above};
  }

  /**
   * Fills an empty model with a market-split problem (Cornuéjols and Dawande): solutions are easy
   * to find, and proving the best takes a branch and bound days.
   */
  public static void marketSplit(LpModel model) {
    int rows = 7;
    int items = 60;
    Random random = new Random(1);
    for (int j = 0; j < items; j++) {
      model.addIntegerVariable(0, 1, 0);
    }
    for (int i = 0; i < rows; i++) {
      int[] variables = IntStream.range(0, items + 2).toArray();
      double[] weights = random.ints(items + 2, 0, 100).asDoubleStream().toArray();
      variables[items] = model.addVariable(0, INF, 1);
      variables[items + 1] = model.addVariable(0, INF, 1);
      weights[items] = 1;
      weights[items + 1] = -1;
      model.addRow(25 * items, 25 * items, variables, weights);
    }
  }
}
