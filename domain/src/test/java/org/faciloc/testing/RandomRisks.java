package org.faciloc.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Risk;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;

/** Puts seeded outages and risk aversion on a problem with scenarios. */
public final class RandomRisks {
  private RandomRisks() {}

  /** The problem with about a quarter of its sites down in most scenarios. */
  public static Problem withOutages(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(41 * seed + 5);
    List<Scenario> scenarios = new ArrayList<>();
    for (Scenario scenario : problem.scenarios()) {
      double chance = random.nextInt(5) == 0 ? 0 : 0.3;
      scenarios.add(
          scenario.withDown(
              problem.sites().stream()
                  .filter(site -> random.nextDouble() < chance)
                  .map(Site::id)
                  .toList()));
    }
    return problem.toBuilder().scenarios(scenarios).build();
  }

  /** The problem with a risk, whose weight and level are often 1. */
  public static Problem withRisk(Problem problem, long seed) {
    SplittableRandom random = new SplittableRandom(43 * seed + 11);
    return problem.toBuilder()
        .risk(
            new Risk(
                Math.min(1, random.nextDouble(0.1, 1.5)), Math.min(1, random.nextDouble(0.1, 1.3))))
        .build();
  }

  /** With outages, a risk or both, by turns. */
  public static Problem add(Problem problem, long seed) {
    Problem struck = seed % 3 == 0 ? problem : withOutages(problem, seed);
    return seed % 3 == 1 ? struck : withRisk(struck, seed);
  }
}
