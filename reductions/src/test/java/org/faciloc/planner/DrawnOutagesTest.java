package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.faciloc.analysis.Forecast;
import org.faciloc.analysis.Interval;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;

class DrawnOutagesTest {
  private static final Planner PLANNER = new Planner(new OrToolsBackend());
  private static final Analyst ANALYST = new Analyst(PLANNER);
  private static final SolveOptions OPTIONS = SolveOptions.defaults().withThreads(1);
  private static final Problem RIVER =
      Problem.builder()
          .site(Site.of("bank", 1).at(1, 0).withFailureProbability(0.3))
          .site(Site.of("quay", 1).at(2, 0).withFailureProbability(0.3))
          .site(Site.of("hill", 1).at(5000, 0).withFailureProbability(0.1))
          .site(Site.of("ruin", 1).at(0, 0).withFailureProbability(1))
          .client(Client.of("town", 10).at(0, 0).withPenalty(50))
          .build();

  @Test
  void eachSiteKeepsItsChanceAndNeighboursGoDownTogether() {
    Problem apart = ANALYST.sample(RIVER, Forecast.of(0), 3000, OPTIONS);
    Problem regional =
        ANALYST.sample(RIVER, Forecast.of(0).withCorrelationDistance(300), 3000, OPTIONS);

    for (Problem drawn : List.of(apart, regional)) {
      assertThat(shareDown(drawn, "bank")).isCloseTo(0.3, within(0.03));
      assertThat(shareDown(drawn, "bank", "hill")).isCloseTo(0.03, within(0.012));
      assertThat(shareDown(drawn, "ruin")).isEqualTo(1);
    }
    assertThat(shareDown(apart, "bank", "quay")).isCloseTo(0.09, within(0.02));
    assertThat(shareDown(regional, "bank", "quay")).isGreaterThan(0.25);
  }

  private static double shareDown(Problem drawn, String... sites) {
    return (double)
            drawn.scenarios().stream()
                .filter(scenario -> scenario.down().containsAll(List.of(sites)))
                .count()
        / drawn.scenarios().size();
  }

  @Test
  void freshDrawsFindTheExactExpectation() {
    Forecast forecast = Forecast.of(0).withInflation(1e6).withOutagesOf(RIVER);
    Plan plan = PLANNER.solve(ANALYST.sample(RIVER, forecast, 50, OPTIONS), OPTIONS).plan();
    Interval found = ANALYST.test(plan, forecast, 1000, OPTIONS).interval();

    assertThat(2 + 10 * (0.7 * 1 + 0.21 * 2 + 0.09 * 50)).isBetween(found.low(), found.high());
    assertThat(found.high() - found.low()).isLessThan(20);
    assertThatThrownBy(() -> ANALYST.test(plan, Forecast.of(0.2), 10, OPTIONS))
        .hasMessageContaining("made for outages");
  }
}
