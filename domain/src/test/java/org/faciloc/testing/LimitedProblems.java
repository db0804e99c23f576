package org.faciloc.testing;

import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;
import org.faciloc.testing.RandomLimits.Limit;
import org.faciloc.testing.RandomProblems.Feature;

/** Seeded problems that mix {@link RandomLimits} with the features of {@link RandomProblems}. */
public final class LimitedProblems {
  private static final Set<Feature> OFTEN_INFEASIBLE =
      Set.of(Feature.MAX_DISTANCE, Feature.FORBIDDEN_PAIRS, Feature.MAX_SITES, Feature.EXISTING);

  private LimitedProblems() {}

  /** Small enough for {@link BruteForce}; the seed picks the model too. */
  public static Problem tiny(long seed) {
    return tiny(seed, Uncertainty.values()[Math.floorMod(seed, 4)]);
  }

  /** Of a given model. */
  public static Problem tiny(long seed, Uncertainty kind) {
    return tiny(seed, kind, RandomLimits.anyLimits(seed));
  }

  /** Of a given model, with given limits. */
  public static Problem tiny(long seed, Uncertainty kind, Set<Limit> limits) {
    return switch (kind) {
      case NONE, FAILURE_PROBABILITIES -> of(seed, 5, 6, kind, limits);
      case SCENARIOS, PERIODS -> of(seed, 3 + (int) (seed >> 2 & 1), 5, kind, limits);
      case FAILURES -> of(seed, 4, 4, kind, limits);
    };
  }

  /** Of a given size. */
  public static Problem of(long seed, int sites, int clients, Uncertainty kind, Set<Limit> limits) {
    SplittableRandom random = new SplittableRandom(13 * seed + 5);
    Set<Feature> features = RandomProblems.anyFeatures(seed);
    features.removeIf(feature -> OFTEN_INFEASIBLE.contains(feature) && random.nextBoolean());
    RandomProblems problems = RandomProblems.of(seed, sites, clients, features);
    int stages = sites == 4 ? 2 : 3;
    Problem plain =
        switch (kind) {
          case NONE -> problems.certain();
          case FAILURE_PROBABILITIES ->
              throw new IllegalArgumentException(
                  "give the sites of a certain problem their chances");
          case SCENARIOS -> problems.scenarios(stages);
          case PERIODS -> problems.periods(stages);
          case FAILURES -> problems.failures(random.nextInt(5) == 0 ? 2 : 1);
        };
    return RandomLimits.add(plain, seed, limits);
  }
}
