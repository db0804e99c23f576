package org.faciloc.internal.staged.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;

class PackingTest {
  /** Three sites of capacity 10 along a road, and clients of the given sizes at each. */
  private static Solution packed(double[] sizes, int[] homes, boolean pinned) {
    Problem.Builder road = Problem.builder();
    for (int i = 0; i < 3; i++) {
      road.site(Site.of("s" + i, 1000).withCapacity(10).at(i, 0));
    }
    for (int j = 0; j < sizes.length; j++) {
      road.client(Client.of("c" + j, sizes[j]).at(homes[j], 0));
    }
    try (Run run = new Run(SolveOptions.defaults().withClock(() -> 0))) {
      StagedInstance instance = StagedInstances.of(Network.of(road.build()), run);
      Packing.Start start =
          new Packing.Start(instance.least, instance.most, j -> homes[j], j -> pinned);
      return new Packing(instance, run)
          .pack(start, 3, Double.POSITIVE_INFINITY, new SplittableRandom(1))
          .orElseThrow();
    }
  }

  @Test
  void emptiesACopyThatNoSingleMoveWouldSave() {
    Solution packed = packed(new double[] {10, 1, 1, 1, 5, 5}, new int[] {0, 0, 0, 0, 1, 2}, false);
    assertThat(packed.copies).containsExactly(1, 1, 1);
    assertThat(packed.cost).isEqualTo(3003);
  }

  @Test
  void ejectsAClientToMakeRoom() {
    // No site has room for a 6 or a 5 until another client leaves.
    Solution packed = packed(new double[] {6, 5, 5, 4, 10}, new int[] {0, 0, 1, 1, 2}, false);
    assertThat(packed.site).containsExactly(0, 1, 1, 0, 2);
    assertThat(packed.cost).isEqualTo(3009);
  }

  @Test
  void leavesPinnedClientsWhereTheyAre() {
    Solution packed = packed(new double[] {10, 1, 5, 5}, new int[] {0, 0, 1, 2}, true);
    assertThat(packed.site).containsExactly(0, 0, 1, 2);
    assertThat(packed.cost).isEqualTo(4000);
  }
}
