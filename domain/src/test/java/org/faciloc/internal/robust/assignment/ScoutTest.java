package org.faciloc.internal.robust.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.internal.robust.worstcase.Patience.ENDLESS;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class ScoutTest {
  @Test
  void meetsOnlyNewSetsThatKeepTheRequiredSitesAndCanBeRanked() {
    for (int seed = 0; seed < 30; seed++) {
      Set<Feature> features =
          Set.of(
              Feature.CAPACITIES,
              Feature.EXISTING,
              seed % 2 == 0 ? Feature.PENALTIES : Feature.UNIT_COSTS);
      Network network = Network.of(RandomProblems.of(seed, 9, 20, features).failures(1 + seed % 3));
      BitSet all = new BitSet();
      all.set(0, network.sites);
      try (Run run = new Run(SolveOptions.defaults())) {
        RobustInstance plain = RobustInstance.of(network, run);
        plain.sortLists();
        List<BitSet> met =
            new Scout(plain, ENDLESS)
                .explore(all, 1_000_000).stream().map(SiteChoice::open).toList();
        assertThat(met).isNotEmpty().doesNotHaveDuplicates().doesNotContain(all);
        for (BitSet open : met) {
          assertThat(plain.required().stream().allMatch(open::get)).isTrue();
          assertThat(open.cardinality() > network.failures || seed % 2 == 0).isTrue();
        }
      }
    }
  }
}
