package org.faciloc.testing;

import java.util.Set;
import org.faciloc.problem.Problem;
import org.faciloc.testing.RandomProblems.Feature;

/** Seeded problems without failures, whose model and features follow from the seed. */
public final class MixedProblems {
  private MixedProblems() {}

  /** Small enough for {@link BruteForce}. */
  public static Problem tiny(long seed) {
    Set<Feature> features = RandomProblems.anyFeatures(seed);
    boolean copies = features.contains(Feature.CAPACITIES);
    return switch (Math.floorMod(seed, 3)) {
      case 0 -> RandomProblems.of(seed, copies ? 4 : 8, copies ? 7 : 14, features).certain();
      case 1 -> RandomProblems.of(seed, copies ? 3 : 5, copies ? 5 : 9, features).scenarios(3);
      default -> RandomProblems.of(seed, 4, 8, features).periods(3);
    };
  }

  /** Of a given size. */
  public static Problem of(long seed, int sites, int clients, Set<Feature> features) {
    RandomProblems problems = RandomProblems.of(seed, sites, clients, features);
    return switch (Math.floorMod(seed, 3)) {
      case 0 -> problems.certain();
      case 1 -> problems.scenarios(4);
      default -> problems.periods(3);
    };
  }
}
