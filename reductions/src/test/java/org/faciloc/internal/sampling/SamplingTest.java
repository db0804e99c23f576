package org.faciloc.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.faciloc.analysis.Forecast;
import org.faciloc.analysis.Interval;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.plan.Plan;
import org.faciloc.planner.Analyst;
import org.faciloc.planner.Planner;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;

class SamplingTest {
  private static final Analyst ANALYST = new Analyst(new Planner(new CommonsMathBackend()));
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
  private static final double[] PLACES = {0, 10, 100, 1000};
  private static final Problem LINE = line();
  private static final Plan ONE_SITE = Plan.assigned(LINE, new int[] {1}, new int[PLACES.length]);

  private static Problem line() {
    Problem.Builder builder = Problem.builder().site(Site.of("s", 7).at(0, 0));
    for (double at : PLACES) {
      builder.client(Client.of("c" + at, 20).at(0.6 * at, 0.8 * at));
    }
    return builder.build();
  }

  @Test
  void demandsHaveTheMeanTheVariationAndTheChanceAskedFor() {
    for (double range : new double[] {0, 100}) {
      Forecast forecast = Forecast.of(0.5).withAppearance(0.7).withCorrelationDistance(range);
      for (double[] draws : draws(LINE, forecast)) {
        double[] present = Arrays.stream(draws).filter(demand -> demand > 0).toArray();
        assertThat((double) present.length / draws.length).isCloseTo(0.7, within(0.02));
        assertThat(StatUtils.mean(present)).isCloseTo(20, within(0.5));
        assertThat(Math.sqrt(StatUtils.variance(present))).isCloseTo(10, within(0.6));
      }
    }
  }

  @Test
  void correlationFadesWithDistance() {
    double[][] draws = draws(LINE, Forecast.of(0.4).withCorrelationDistance(100));
    for (int j = 1; j < PLACES.length; j++) {
      assertThat(correlationOfLogs(draws, j)).isCloseTo(Math.exp(-PLACES[j] / 100), within(0.04));
    }
    assertThat(correlationOfLogs(draws(LINE, Forecast.of(0.4)), 1)).isCloseTo(0, within(0.04));
  }

  @Test
  void onTheGlobeTheDistanceIsInKilometres() {
    Location west = new Location.Geographic(60, 179);
    Problem problem =
        Problem.builder()
            .site(Site.of("s", 1).at(west))
            .client(Client.of("w", 1).at(west))
            .client(Client.of("e", 1).at(new Location.Geographic(60, -179)))
            .build();
    double[][] draws = draws(problem, Forecast.of(0.4).withCorrelationDistance(111.2));
    assertThat(correlationOfLogs(draws, 1)).isCloseTo(Math.exp(-1), within(0.04));
  }

  @Test
  void aSeedFixesTheSampleAndTestsDrawAnother() {
    Forecast forecast = Forecast.of(0.3).withInflation(2);
    List<Scenario> sample = ANALYST.sample(LINE, forecast, 9, OPTIONS).scenarios();
    assertThat(sample).allMatch(scenario -> scenario.inflation() == 2);
    assertThat(ANALYST.sample(LINE, forecast, 9, OPTIONS.withThreads(3)).scenarios())
        .isEqualTo(sample);
    assertThat(ANALYST.sample(LINE, forecast, 9, OPTIONS.withSeed(2)).scenarios())
        .doesNotContainAnyElementsOf(sample);
    assertThat(ANALYST.test(ONE_SITE, forecast, 9, OPTIONS).result().plan().problem().scenarios())
        .doesNotContainAnyElementsOf(sample);
  }

  @Test
  void aboutNineteenIntervalsInTwentyHoldTheTrueCost() {
    double truth = 7 + 20 * Arrays.stream(PLACES).sum();
    int held = 0;
    for (int seed = 0; seed < 300; seed++) {
      Interval interval =
          ANALYST.test(ONE_SITE, Forecast.of(0.2), 20, OPTIONS.withSeed(seed)).interval();
      held += interval.low() <= truth && truth <= interval.high() ? 1 : 0;
    }
    assertThat(held).isBetween(272, 295);
  }

  @Test
  void whatCannotBeDrawnIsRefusedByName() {
    Problem nowhere =
        Problem.builder()
            .site(Site.of("s", 1))
            .client(Client.of("Lyon", 1))
            .distances(DistanceMatrix.of(new double[][] {{1}}))
            .build();
    Forecast forecast = Forecast.of(1).withCorrelationDistance(5);
    assertThatThrownBy(() -> ANALYST.sample(nowhere, forecast, 2, OPTIONS))
        .hasMessageContaining("\"Lyon\" has no coordinates");
    assertThatThrownBy(() -> Forecast.of(Double.NaN)).hasMessageContaining("variation is NaN");
    assertThatThrownBy(() -> forecast.withAppearance(30)).hasMessageContaining("from 0 to 1");
    assertThatThrownBy(() -> ANALYST.test(ONE_SITE, forecast, 1, OPTIONS))
        .hasMessageContaining("2 or more");
  }

  /** By client, then scenario. */
  private static double[][] draws(Problem problem, Forecast forecast) {
    double[][] demand = Network.of(ANALYST.sample(problem, forecast, 10_000, OPTIONS)).demand;
    double[][] byClient = new double[problem.clients().size()][];
    Arrays.setAll(byClient, j -> Arrays.stream(demand).mapToDouble(row -> row[j]).toArray());
    return byClient;
  }

  private static double correlationOfLogs(double[][] draws, int j) {
    return new PearsonsCorrelation()
        .correlation(
            Arrays.stream(draws[0]).map(Math::log).toArray(),
            Arrays.stream(draws[j]).map(Math::log).toArray());
  }
}
