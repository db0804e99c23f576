package org.faciloc.internal.paper.guarantee;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.PeriodCosts;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  @Test
  void statesTheFactorOfEachModel() {
    assertThat(check(problems(Feature.UNIT_COSTS).certain())).isEqualTo(holds(1.86));
    assertThat(check(problems(Feature.UNIT_COSTS).periods(3))).isEqualTo(holds(1.86));
    assertThat(check(problems(Feature.OWN_DISTANCES).scenarios(3))).isEqualTo(holds(1.86));
    assertThat(check(problems(Feature.CAPACITIES).scenarios(3))).isEqualTo(holds(3.72));
    assertThat(check(problems().failures(3))).isEqualTo(holds(7));
    assertThat(check(problems(Feature.CAPACITIES).failures(2))).isEqualTo(holds(12));
  }

  @Test
  void namesTheConditionThatFails() {
    Map.of(
            Feature.NOT_METRIC, "triangle inequality",
            Feature.CHEAPER_LATER, "lower opening cost in scenario",
            Feature.COMMITTED, "committed",
            Feature.EXISTING, "exist",
            Feature.PENALTIES, "penalty",
            Feature.MAX_DISTANCE, "maxDistance",
            Feature.FORBIDDEN_PAIRS, "forbid",
            Feature.MAX_SITES, "maxSites")
        .forEach(
            (feature, words) ->
                assertThat(reason(check(problems(feature, Feature.CAPACITIES).scenarios(12))))
                    .contains(words));
  }

  @Test
  void scenarioMayNotLowerUnitCostsOrDistances() {
    Problem problem = problems(Feature.UNIT_COSTS).scenarios(1);
    Scenario scenario = problem.scenarios().get(0);
    Scenario cheaper = scenario.withUnitCost(Amounts.of(Map.of("s3", 0)));
    Scenario nearer = scenario.withDistances(DistanceMatrix.of(matrix(problem, 0.5)));
    assertThat(reason(check(problem.toBuilder().scenarios(List.of(cheaper)).build())))
        .isEqualTo("site \"s3\" has a lower unit cost in scenario \"w0\" than up front");
    assertThat(reason(check(problem.toBuilder().scenarios(List.of(nearer)).build())))
        .contains("shorter than those up front");
  }

  @Test
  void scenarioDistancesMustBeMetricThemselves() {
    Problem problem = problems().scenarios(1);
    double[][] rows = matrix(problem, 1);
    rows[0] = IntStream.range(0, rows[0].length).mapToDouble(j -> 1e3 * (j + 1)).toArray();
    Scenario warped = problem.scenarios().get(0).withDistances(DistanceMatrix.of(rows));
    assertThat(reason(check(problem.toBuilder().scenarios(List.of(warped)).build())))
        .contains("scenario \"w0\" break the triangle inequality");
  }

  @Test
  void findsOneBadEntryAnywhereInAMatrix() {
    for (int seed = 0; seed < 40; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int sites = random.nextInt(2, 90);
      Problem problem = RandomProblems.of(seed, sites, random.nextInt(10, 90)).failures(1);
      double[][] rows = matrix(problem, 1);
      assertThat(check(withMatrix(problem, rows))).isEqualTo(holds(5));
      int j = random.nextInt(rows[0].length);
      rows[random.nextInt(sites)][j] = 500;
      assertThat(check(withMatrix(problem, rows)) instanceof Guarantee.None)
          .isEqualTo(problem.clients().get(j).demand() > 0);
    }
  }

  @Test
  void generalPeriodCostsAreHeldToThePapersInequality() {
    int metric = 0;
    for (int seed = 0; seed < 200; seed++) {
      double[] costs = new SplittableRandom(seed).doubles(81, 1, 3.5 + seed % 3).toArray();
      PeriodCosts general = (i, j, s, t) -> costs[27 * i + 9 * j + 3 * s + t];
      Problem problem =
          RandomProblems.of(seed, 3, 3).periods(3).toBuilder().periodCosts(general).build();
      boolean expected = obeysSectionFour(Network.of(problem), general);
      assertThat(check(problem) instanceof Guarantee.Holds).as("seed %d", seed).isEqualTo(expected);
      metric += expected ? 1 : 0;
    }
    assertThat(metric).isBetween(20, 180);
  }

  @Test
  void largeMatrixIsNotCheckedAfterTheDeadlineButSmallOneIs() {
    SolveOptions late = SolveOptions.defaults().withTimeLimit(Duration.ZERO);
    Problem large = RandomProblems.of(1, 400, 500).certain();
    Problem small = RandomProblems.of(1, 40, 50).certain();
    assertThat(reason(check(withMatrix(large, matrix(large, 1)), late))).contains("in time");
    assertThat(check(withMatrix(small, matrix(small, 1)), late)).isEqualTo(holds(1.86));
    assertThat(check(large, late)).isEqualTo(holds(1.86));
  }

  private static boolean obeysSectionFour(Network network, PeriodCosts c) {
    for (int code = 0; code < 6561; code++) {
      int[] d = new int[8];
      for (int k = 0, rest = code; k < 8; k++, rest /= 3) {
        d[k] = rest % 3;
      }
      boolean applies =
          d[4] <= d[5]
              && d[5] <= Math.min(d[6], d[7])
              && network.demand[d[6]][d[2]] > 0
              && network.demand[d[7]][d[3]] > 0;
      double detour =
          c.perUnit(d[1], d[2], d[5], d[6])
              + c.perUnit(d[1], d[3], d[5], d[7])
              + c.perUnit(d[0], d[3], d[4], d[7]);
      if (applies && c.perUnit(d[0], d[2], d[4], d[6]) > 1.001 * detour) {
        return false;
      }
    }
    return true;
  }

  private static RandomProblems problems(Feature... features) {
    return RandomProblems.of(5, 12, 15, features);
  }

  private static double[][] matrix(Problem problem, double stretch) {
    double[][] rows = new double[problem.sites().size()][problem.clients().size()];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] = stretch * problem.distances().between(i, j);
      }
    }
    return rows;
  }

  private static Problem withMatrix(Problem problem, double[][] rows) {
    return problem.toBuilder().distances(DistanceMatrix.of(rows)).build();
  }

  private static Guarantee check(Problem problem) {
    return check(problem, SolveOptions.defaults());
  }

  private static Guarantee check(Problem problem, SolveOptions options) {
    try (Run run = new Run(options)) {
      return Conditions.check(Network.of(problem), run);
    }
  }

  private static Guarantee holds(double factor) {
    return new Guarantee.Holds(factor, false);
  }

  private static String reason(Guarantee guarantee) {
    return guarantee instanceof Guarantee.None none ? none.reason() : "holds";
  }
}
