package org.faciloc.internal.mip.formulation;

import java.util.Arrays;
import java.util.function.Consumer;
import org.faciloc.internal.mip.program.Name;
import org.faciloc.internal.mip.program.Program;
import org.faciloc.internal.mip.program.Size;
import org.faciloc.internal.mip.program.Sum;
import org.faciloc.internal.model.Network;

/** A program being written for a problem. */
final class ModelBuilder {
  final Network network;
  final Program program = new Program();

  private final Consumer<Size> watcher;
  private final double[] total;

  /** The watcher sees the program grow, and may throw to end that. */
  ModelBuilder(Network network, Consumer<Size> watcher) {
    this.network = network;
    this.watcher = watcher;
    total =
        Arrays.stream(network.demand).mapToDouble(demand -> Arrays.stream(demand).sum()).toArray();
  }

  void checkpoint() {
    watcher.accept(program.size());
  }

  double totalDemand(int t) {
    return total[t];
  }

  double peakDemand() {
    return Arrays.stream(total).max().orElse(0);
  }

  String stageId(int t) {
    return network.problem.stages().isEmpty() ? "" : network.problem.stages().get(t).id();
  }

  Name name(String kind, int i, String stage) {
    return Name.of(kind, network.siteId(i), stage);
  }

  Sum binary(Name name, boolean must, boolean may) {
    return Sum.of(program.integer(name, must ? 1 : 0, may ? 1 : 0));
  }

  /** The most copies beyond its first that a site can use for a demand. */
  int usefulExtras(int i, double demand) {
    return Math.max(0, Math.min(network.copiesFor(i, demand), network.limits.maxCopies[i]) - 1);
  }

  /** Copies beyond a first one, which only come with it. The sum is empty if there can be none. */
  Sum extraCopies(Name name, Sum first, int least, int most) {
    if (most == 0) {
      return new Sum();
    }
    int extra = program.integer(name, least, most);
    program.atMost(
        Name.of(name.kind() + "_needs_first", name.site(), name.stage()),
        Sum.of(extra).add(first, -most),
        0);
    return Sum.of(extra);
  }

  /** What closing an existing site costs, given whether it stays open. */
  Sum closing(int i, Sum staysOpen) {
    Sum closed = binary(name("close", i, ""), false, true);
    program.exactly(name("open_or_closed", i, ""), new Sum().add(closed, 1).add(staysOpen, 1), 1);
    return new Sum().add(closed, network.closing[i]);
  }
}
