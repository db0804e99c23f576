package org.faciloc.benchmark.kernels;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.staged.search.Descent;
import org.faciloc.internal.staged.search.Openings;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Adds, drops and swaps that take a local optimum, less one site, back to a local optimum. */
@State(Scope.Thread)
public class LocalMoves {
  private static final int SITES = 200;
  private static final int CLIENTS = 2000;
  public static final String TASK = "Descent after closing a site, " + SITES + " x " + CLIENTS;

  /** Stands for no site, which makes a swap an add or a drop. */
  private static final int NONE = SITES;

  private final BitSet start = new BitSet();
  private final double[] bestRate = new double[CLIENTS];
  private Plain problem;
  private Openings state;
  private Descent descent;

  /** Checks that the baseline can find nothing better where the kernel stops. */
  @Setup
  public void prepare() {
    problem = new Plain(SITES, CLIENTS);
    Arrays.stream(problem.localOptimum()).skip(1).forEach(start::set);
    state = new Openings(problem.instance, problem.instance.ceiling());
    descent = new Descent(state, problem.run);
    double reached = faciloc();
    BitSet end = new BitSet();
    IntStream.range(0, SITES).filter(state::isOpen).forEach(end::set);
    Plain.requireSame(reached, descendFrom(end));
  }

  /** Keeps the gain of every move up to date. Building those tables is timed too. */
  @Benchmark
  public double faciloc() {
    state.load(start::get);
    descent.descend();
    return state.cost();
  }

  /** Costs every neighbour from scratch. */
  @Benchmark
  public double plain() {
    return descendFrom(start);
  }

  private double descendFrom(BitSet open) {
    BitSet best = open;
    double lowest = cost(open);
    for (int leaving : IntStream.concat(open.stream(), IntStream.of(NONE)).toArray()) {
      for (int entering = 0; entering <= NONE; entering++) {
        if (!open.get(entering)) {
          BitSet next = (BitSet) open.clone();
          next.set(entering);
          next.clear(leaving);
          next.clear(NONE);
          double cost = cost(next);
          best = cost < lowest ? next : best;
          lowest = Math.min(lowest, cost);
        }
      }
    }
    return best.equals(open) ? lowest : descendFrom(best);
  }

  private double cost(BitSet open) {
    double cost = 0;
    Arrays.fill(bestRate, Double.POSITIVE_INFINITY);
    for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
      cost += problem.network.opening[i];
      double[] rate = problem.rate[i];
      for (int j = 0; j < CLIENTS; j++) {
        bestRate[j] = Math.min(bestRate[j], rate[j]);
      }
    }
    for (int j = 0; j < CLIENTS; j++) {
      cost += problem.network.demand[0][j] * bestRate[j];
    }
    return cost;
  }
}
