package org.faciloc.internal.staged.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.staged.instance.OpenFacilities;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.MixedProblems;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class OpeningsTest {
  private final Run run = new Run(SolveOptions.defaults().withClock(() -> 0));

  @AfterEach
  void closeRun() {
    run.close();
  }

  @Test
  void incrementalCostsGainsAndLossesMatchThoseFromScratch() {
    for (int seed = 0; seed < 30; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.remove(Feature.CAPACITIES);
      StagedInstance instance =
          StagedInstances.of(Network.of(MixedProblems.of(seed, 110, 25, features)), run);
      double ceiling = instance.ceiling();
      Openings moving = new Openings(instance, ceiling);
      Openings fresh = new Openings(instance, ceiling);
      moving.load(f -> false);
      SplittableRandom random = new SplittableRandom(seed);
      int[] pool = random.ints(12, 0, instance.facilities).toArray();
      for (int step = 0; step < 40; step++) {
        moving.toggle(pool[random.nextInt(pool.length)]);
        fresh.load(moving::isOpen);
        assertThat(moving.cost()).isCloseTo(fresh.cost(), within(1e-11 * ceiling));
        assertThat(moving.gain).containsExactly(fresh.gain, within(1e-11 * ceiling));
        assertThat(moving.loss).containsExactly(fresh.loss, within(1e-11 * ceiling));
      }
    }
  }

  @Test
  void theBestMoveChangesTheCostByWhatItPromised() {
    for (int seed = 0; seed < 40; seed++) {
      StagedInstance instance =
          StagedInstances.of(
              Network.of(MixedProblems.of(seed, 12, 30, Set.of(Feature.UNIT_COSTS))), run);
      Openings state = new Openings(instance, instance.ceiling());
      int earliest = instance.shape == StagedInstance.Shape.PERIODS ? instance.sites : 0;
      state.load(f -> f >= earliest && f < earliest + 3);
      Moves moves = new Moves(state);
      moves.reset(Double.POSITIVE_INFINITY);
      moves.lookAtClosing(earliest + seed % 2, f -> true);

      double change = state.toggle(moves.leaving);
      change += moves.entering == OpenFacilities.NONE ? 0 : state.toggle(moves.entering);

      assertThat(change).as("seed %d", seed).isCloseTo(moves.change, within(1e-7));
    }
  }

  @Test
  void aDescentEndsWhereNoSingleAddOrDropHelps() {
    for (int seed = 0; seed < 30; seed++) {
      StagedInstance instance =
          StagedInstances.of(Network.of(MixedProblems.of(seed, 15, 40, Set.of())), run);
      Openings state = new Openings(instance, instance.ceiling());
      state.load(f -> false);
      new Descent(state, run).descend();
      for (int f = 0; f < instance.facilities; f++) {
        if (state.isOpen(f) || state.room.admits(f, OpenFacilities.NONE)) {
          assertThat(state.toggle(f)).as("seed %d", seed).isGreaterThan(-1e-6);
          state.toggle(f);
        }
      }
    }
  }
}
