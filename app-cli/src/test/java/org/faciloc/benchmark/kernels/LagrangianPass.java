package org.faciloc.benchmark.kernels;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One Lagrangian bound and its subgradient. */
@State(Scope.Thread)
public class LagrangianPass {
  private static final int SITES = 500;
  private static final int CLIENTS = 5000;
  public static final String TASK = "Lagrangian pass, " + SITES + " x " + CLIENTS;

  private final double[] multipliers = new double[CLIENTS];
  private final double[] violation = new double[CLIENTS];
  private Plain problem;
  private ServiceRelaxation relaxation;

  /** Good multipliers lie between a client's best and second-best rate in a good plan. */
  @Setup
  public void prepare() {
    problem = new Plain(SITES, CLIENTS);
    int[] open = problem.localOptimum();
    Arrays.setAll(
        multipliers,
        j -> Arrays.stream(open).mapToDouble(i -> problem.rate[i][j]).sorted().limit(2).sum() / 2);
    relaxation = new ServiceRelaxation(problem.instance, Workers.SERIAL);
    Plain.requireSame(faciloc(), plain());
  }

  /** Reads each client's sorted list as far as its offer. */
  @Benchmark
  public double faciloc() {
    return relaxation.evaluate(multipliers, violation);
  }

  /** Reads every pair. */
  @Benchmark
  public double plain() {
    double[] demand = problem.network.demand[0];
    double bound = 0;
    for (int j = 0; j < CLIENTS; j++) {
      violation[j] = demand[j];
      bound += demand[j] * multipliers[j];
    }
    for (int i = 0; i < SITES; i++) {
      double[] rate = problem.rate[i];
      double profit = -problem.network.opening[i];
      for (int j = 0; j < CLIENTS; j++) {
        if (rate[j] < multipliers[j]) {
          profit += demand[j] * (multipliers[j] - rate[j]);
        }
      }
      for (int j = 0; j < CLIENTS && profit > 0; j++) {
        violation[j] -= rate[j] < multipliers[j] ? demand[j] : 0;
      }
      bound -= Math.max(0, profit);
    }
    return bound;
  }
}
