package org.faciloc.internal.robust.branching;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.internal.robust.Towns.SITES;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.Towns;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.RegionCount;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;

/**
 * Follows the cheapest choices of sites down the tree, on towns, where nodes are split on regions.
 */
class NodeExpanderTest {
  private record Choice(BitSet open, double cost, double threshold) {}

  private int regionsThatFail;
  private int regionsThatHold;

  @Test
  void losesNoChoiceAndBoundsNoneAboveItsCost() {
    for (int seed = 0; seed < 12; seed++) {
      try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
        RobustInstance instance = towns(seed, run);
        List<Choice> choices = allChoices(instance);
        Choice guide = choices.get(20);
        RelaxationSetup setup =
            new RelaxationSetup(
                instance, new CoveringRows(instance), new SiteChoice(guide.open, guide.cost));
        BitSet all = new BitSet();
        all.set(0, SITES);
        Fixings root = new Fixings(new BitSet(), all, 0, guide.cost, setup.coldStart);
        follow(
            new NodeExpander(setup, ENDLESS, found -> {}, 0),
            new Child<>(root, 0),
            choices.subList(0, 40),
            guide.cost,
            instance.failures);
      }
    }
    assertThat(regionsThatFail).isGreaterThan(50);
    assertThat(regionsThatHold).isGreaterThan(50);
  }

  private void follow(
      NodeExpander expander, Child<Fixings> node, List<Choice> held, double cutoff, int failures) {
    if (held.isEmpty()) {
      return;
    }
    assertThat(node.bound()).isLessThan(held.get(0).cost + 1e-6);
    regionsThatFail += node.node().regions().stream().anyMatch(RegionCount::canFail) ? 1 : 0;
    regionsThatHold += node.node().regions().stream().allMatch(RegionCount::canFail) ? 0 : 1;
    Expansion<Fixings> outcome = expander.expand(node.node(), node.bound(), cutoff);
    held.stream()
        .filter(one -> outcome.children().stream().noneMatch(c -> holds(c.node(), one, failures)))
        .findFirst()
        .ifPresent(dropped -> assertThat(outcome.discarded()).isLessThan(dropped.cost + 1e-6));
    for (Child<Fixings> child : outcome.children()) {
      List<Choice> inside =
          held.stream().filter(one -> holds(child.node(), one, failures)).toList();
      follow(expander, child, inside, cutoff, failures);
    }
  }

  private static boolean holds(Fixings node, Choice choice, int failures) {
    return node.low() <= choice.threshold
        && choice.threshold <= node.high()
        && node.open().stream().allMatch(choice.open::get)
        && choice.open.stream().noneMatch(node::isClosed)
        && node.regions().stream()
            .allMatch(region -> region.canFail() == (region.countIn(choice.open) <= failures));
  }

  /** Some with write-offs. */
  private static RobustInstance towns(int seed, Run run) {
    SplittableRandom random = new SplittableRandom(seed);
    RobustInstance plain =
        RobustInstance.of(Network.of(Towns.of(seed, 24, site -> site).build()), run);
    return plain.withPrices(plain.price, random.doubles(SITES, 0, seed % 4 < 2 ? 1 : 80).toArray());
  }

  /** The feasible ones, cheapest first. */
  private static List<Choice> allChoices(RobustInstance instance) {
    Rankings rankings = new Rankings(instance);
    return IntStream.range(0, 1 << SITES)
        .mapToObj(set -> choice(instance, rankings, BitSet.valueOf(new long[] {set})))
        .filter(choice -> choice.cost < Double.POSITIVE_INFINITY)
        .sorted(Comparator.comparingDouble(Choice::cost))
        .toList();
  }

  private static Choice choice(RobustInstance instance, Rankings rankings, BitSet open) {
    double cost = rankings.cost(open, ENDLESS).cost();
    double[] loss = new double[SITES];
    open.stream().forEach(i -> loss[i] = instance.writeOff[i]);
    int[][] ranked = rankings.toArrays();
    for (int c = 0; c < instance.clients; c++) {
      if (ranked[c].length > 0) {
        loss[ranked[c][0]] += instance.demand[c] * (rankings.rate(c, 1) - rankings.rate(c, 0));
      }
    }
    Arrays.sort(loss);
    return new Choice(open, cost, loss[SITES - instance.failures]);
  }
}
