package org.faciloc.internal.robust.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.framework.tree.TreeSearch.Child;
import org.faciloc.internal.framework.tree.TreeSearch.Expansion;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.Towns;
import org.faciloc.internal.robust.instance.CoveringRows;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.lagrangian.RegionCount;
import org.faciloc.internal.robust.lagrangian.RelaxationSetup;
import org.faciloc.internal.robust.recourse.ScenarioExpander.Node;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;

/** Follows cheap plans down the tree, on towns, where nodes are split on regions. */
class ScenarioExpanderTest {
  private final List<Child<CopyRange>> leaves = new ArrayList<>();
  private int regionsThatFail;
  private int regionsThatHold;

  @Test
  void bringsEveryPlanBelowTheCutoffToALeafAndBoundsNoneAboveItsCost() {
    for (int seed = 0; seed < 6; seed++) {
      Problem problem =
          Towns.of(seed, 15, site -> site.withCapacity(30)).reassignment(Reassignment.FREE).build();
      try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
        RobustInstance plain = RobustInstance.of(Network.of(problem), run);
        List<SiteChoice> plans = cheapPlans(plain);
        SiteChoice guide = plans.get(15);
        RelaxationSetup setup = new RelaxationSetup(plain, new CoveringRows(plain), guide);
        ScenarioExpander expander =
            new ScenarioExpander(plain, setup, ENDLESS, leaves::add, found -> {});
        double cutoff = guide.cost() + 1e-3;
        follow(
            expander,
            new Child<>(expander.root(guide.open()), 0),
            plans.subList(0, 16),
            cutoff,
            plain.failures);
      }
    }
    assertThat(regionsThatFail).isGreaterThan(50);
    assertThat(regionsThatHold).isGreaterThan(50);
  }

  private void follow(
      ScenarioExpander expander,
      Child<Node> node,
      List<SiteChoice> held,
      double cutoff,
      int failures) {
    assertThat(node.bound()).isLessThan(held.get(0).cost() + 1e-6);
    regionsThatFail += node.node().regions().stream().anyMatch(RegionCount::canFail) ? 1 : 0;
    regionsThatHold += node.node().regions().stream().allMatch(RegionCount::canFail) ? 0 : 1;
    Expansion<Node> outcome = expander.expand(node.node(), node.bound(), cutoff);
    leaves.clear();
    outcome.finding().run();
    int placed =
        (int)
            held.stream()
                .filter(one -> leaves.stream().anyMatch(leaf -> spans(leaf.node(), one.open())))
                .count();
    for (Child<Node> child : outcome.children()) {
      List<SiteChoice> inside =
          held.stream().filter(one -> holds(child.node(), one.open(), failures)).toList();
      placed += inside.size();
      if (!inside.isEmpty()) {
        follow(expander, child, inside, cutoff, failures);
      }
    }
    assertThat(placed).isEqualTo(held.size());
  }

  private static boolean holds(Node node, BitSet open, int failures) {
    return spans(node.range(), open)
        && node.regions().stream()
            .allMatch(region -> region.canFail() == (region.countIn(open) <= failures));
  }

  private static boolean spans(CopyRange range, BitSet open) {
    return IntStream.range(0, Towns.SITES)
        .allMatch(i -> open.get(i) ? range.high[i] > 0 : range.low[i] == 0);
  }

  /** The choices that are cheapest without capacities, in the order of their costs with them. */
  private static List<SiteChoice> cheapPlans(RobustInstance plain) {
    Rankings rankings = new Rankings(plain);
    List<SiteChoice> choices =
        IntStream.range(0, 1 << Towns.SITES)
            .mapToObj(set -> rankings.cost(BitSet.valueOf(new long[] {set}), ENDLESS))
            .sorted(Comparator.comparingDouble(SiteChoice::cost))
            .limit(30)
            .toList();
    return choices.stream()
        .map(
            choice ->
                new SiteChoice(choice.open(), costWithCapacities(plain, rankings, choice.open())))
        .sorted(Comparator.comparingDouble(SiteChoice::cost))
        .toList();
  }

  private static double costWithCapacities(RobustInstance plain, Rankings rankings, BitSet open) {
    rankings.rank(open);
    OpenSites sites = new OpenSites(plain, open);
    FailureRecourse recourse =
        new FailureRecourse(sites, CopyRange.widest(sites), rankings.toArrays(), ENDLESS);
    recourse.run(0, Double.POSITIVE_INFINITY, null, 10_000_000);
    return recourse.plan().cost();
  }
}
