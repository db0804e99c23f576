package org.faciloc.benchmark.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.search.Descent;
import org.faciloc.internal.staged.search.Openings;
import org.faciloc.solve.SolveOptions;

/** A plain problem, as the kernels hold it and as the full matrix that the baselines read. */
final class Plain {
  final Run run = new Run(SolveOptions.defaults().withThreads(1));
  final Network network;
  final StagedInstance instance;

  /** By site, then client. */
  final double[][] rate;

  Plain(int sites, int clients) {
    network = Network.of(Recipe.of(sites, clients).generate(1));
    instance = StagedInstances.of(network, run);
    rate = new double[sites][];
    Arrays.setAll(
        rate, i -> IntStream.range(0, clients).mapToDouble(j -> network.rate(i, j)).toArray());
  }

  /** Open sites that no add, drop or swap improves. */
  int[] localOptimum() {
    Openings state = new Openings(instance, instance.ceiling());
    state.load(i -> i % 10 == 0);
    new Descent(state, run).descend();
    return IntStream.range(0, network.sites).filter(state::isOpen).toArray();
  }

  /** A kernel and its baseline must do the same job, or their ratio means nothing. */
  static void requireSame(double faciloc, double plain) {
    if (!(Math.abs(faciloc - plain) <= 1e-7 * Math.abs(plain))) {
      throw new IllegalStateException("the kernel gives " + faciloc + ", its baseline " + plain);
    }
  }
}
