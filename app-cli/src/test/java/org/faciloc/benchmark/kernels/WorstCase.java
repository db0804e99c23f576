package org.faciloc.benchmark.kernels;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.faciloc.benchmark.instances.Recipe;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The exact worst failure, given each client's ranking. */
@State(Scope.Thread)
public class WorstCase {
  private static final int SITES = 100;
  private static final int CLIENTS = 1000;
  private static final int FAILURES = 3;
  public static final String TASK =
      "Worst " + FAILURES + " failures of " + SITES + " open sites, " + CLIENTS + " clients";

  private final int[] copies = new int[SITES];
  private Network network;
  private EveryFailure everyFailure;

  /** Opens every site. */
  @Setup
  public void prepare() {
    network = Network.of(Recipe.of(SITES, CLIENTS).failures(FAILURES).generate(1));
    everyFailure = new EveryFailure(network, IntStream.range(0, SITES).toArray());
    Arrays.fill(copies, 1);
    Plain.requireSame(faciloc(), plain());
  }

  /** Searches a tree of the rankings. Building it is timed too. */
  @Benchmark
  public double faciloc() {
    return new RankedService(network, everyFailure.rankings(), Patience.ENDLESS)
        .dearest(copies)
        .cost();
  }

  /** Costs every subset. */
  @Benchmark
  public double plain() {
    return everyFailure.worst().cost();
  }
}
