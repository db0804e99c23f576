package org.faciloc.benchmark.kernels;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.lagrangian.Multipliers;
import org.faciloc.internal.staged.lagrangian.PrimalDualAscent;
import org.faciloc.internal.staged.lagrangian.ServiceRelaxation;
import org.faciloc.internal.staged.search.FirstPlan;
import org.faciloc.solve.SolveOptions;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One Lagrangian pass over a problem that outgrows a core's cache, beside just reading as much. */
@State(Scope.Thread)
public class MemoryBoundPass {
  private static final Recipe RECIPE = Recipe.of(1000, 10_000).scenarios(50);
  public static final String TASK = "Lagrangian pass, " + RECIPE.size();
  private static final int PASSES_TO_SETTLE = 30;

  private ServiceRelaxation relaxation;
  private double[] multipliers;
  private double[] violation;
  private long[] memory;

  /** Climbs to multipliers like those of a solve, and counts the bytes that they reach. */
  @Setup
  public void prepare() {
    Run run = new Run(SolveOptions.defaults().withThreads(1).withClock(() -> 0));
    StagedInstance instance = StagedInstances.of(Network.of(RECIPE.generate(1)), run);
    double spread =
        Multipliers.spread(instance, FirstPlan.of(instance, run, run.random(0)).orElseThrow().cost);
    relaxation = new ServiceRelaxation(instance, Workers.SERIAL);
    PrimalDualAscent ascent =
        new PrimalDualAscent(instance, relaxation, Multipliers.start(instance, spread), spread);
    while (ascent.passes() < PASSES_TO_SETTLE) {
      ascent.pass();
    }
    multipliers = ascent.multipliers();
    violation = new double[multipliers.length];
    memory = LongStream.range(0, bytesReached(instance) / Long.BYTES).toArray();
  }

  /**
   * Each demand's amount, offer and violation; each site's earnings; each list as far as it is
   * read.
   */
  private long bytesReached(StagedInstance instance) {
    long bytes = Double.BYTES * (3L * instance.demands() + (long) instance.stages * instance.sites);
    for (int j = 0; j < instance.clients; j++) {
      double highest = 0;
      for (int t = 0; t < instance.stages; t++) {
        highest =
            instance.amount[t][j] > 0
                ? Math.max(highest, multipliers[t * instance.clients + j])
                : highest;
      }
      double reach = highest;
      Near near = instance.costs(0, 0).lists.reaching(j, reach);
      bytes +=
          (Double.BYTES + Integer.BYTES)
              * Arrays.stream(near.rate).filter(rate -> rate < reach).count();
    }
    return bytes;
  }

  /** The bound and its subgradient. */
  @Benchmark
  public double faciloc() {
    return relaxation.evaluate(multipliers, violation);
  }

  /** Reads as many bytes once, in order. */
  @Benchmark
  public long plain() {
    long bits = 0;
    for (long word : memory) {
      bits ^= word;
    }
    return bits;
  }
}
