package org.faciloc.internal.sampling;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.faciloc.analysis.Forecast;
import org.faciloc.internal.model.rule.Rules;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;

/**
 * Draws the sites that are down, by a Gaussian copula: each keeps its own chance, whatever the
 * correlation.
 */
public final class OutageSampler {
  private final List<Site> exposed;
  private final double[] downBelow;
  private final GaussianField field;

  OutageSampler(Problem problem, Forecast forecast) {
    Map<String, Double> chances = forecast.withOutagesOf(problem).outages();
    exposed =
        chances.keySet().stream()
            .map(problem::siteIndex)
            .sorted()
            .map(problem.sites()::get)
            .toList();
    NormalDistribution normal = new NormalDistribution();
    downBelow =
        exposed.stream()
            .mapToDouble(
                site -> normal.inverseCumulativeProbability(chances.getOrDefault(site.id(), 0.0)))
            .toArray();
    field = new GaussianField(exposed, forecast.correlationDistance());
  }

  /** The problem with these scenarios, whose outages stand in for any failure probabilities. */
  public static Problem withScenarios(Problem problem, List<Scenario> scenarios) {
    return Rules.withSites(problem, site -> site.withFailureProbability(0)).toBuilder()
        .scenarios(scenarios)
        .build();
  }

  List<String> draw(RandomGenerator random) {
    double[] luck = field.draw(random);
    return IntStream.range(0, luck.length)
        .filter(k -> luck[k] < downBelow[k])
        .mapToObj(k -> exposed.get(k).id())
        .toList();
  }
}
