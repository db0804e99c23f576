package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;

import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Forecast;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Problem;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class ValueTypesTest {
  private static final Problem PROBLEM = RandomProblems.of(1, 2, 1).certain();

  @Test
  void equalDecisionsAreEqual() {
    assertThat(servedBy(0))
        .isEqualTo(servedBy(0))
        .hasSameHashCodeAs(servedBy(0))
        .isNotEqualTo(servedBy(1));
    assertThat(FirstStage.ofSites(List.of("a", "b")))
        .isEqualTo(FirstStage.ofSites(List.of("b", "a")))
        .hasSameHashCodeAs(FirstStage.ofSites(List.of("b", "a")))
        .isNotEqualTo(FirstStage.ofCopies(Map.of("a", 1, "b", 1)))
        .hasToString("open [a, b]");
    assertThat(Forecast.of(0.3))
        .isEqualTo(Forecast.of(0.3))
        .hasSameHashCodeAs(Forecast.of(0.3))
        .isNotEqualTo(Forecast.of(0.3).withInflation(2));
  }

  @Test
  @SuppressWarnings("NullAway") // As a caller with no null checker would write it.
  void nullIsRefusedRatherThanTakenForADefault() {
    Planner planner = new Planner(new CommonsMathBackend());
    SolveOptions options = SolveOptions.defaults();
    assertThatNullPointerException().isThrownBy(() -> planner.evaluate(PROBLEM, null, options));
    assertThatNullPointerException()
        .isThrownBy(() -> new Analyst(planner).evaluate(PROBLEM, null, options));
    assertThatNullPointerException().isThrownBy(() -> options.withAlgorithm(null));
    assertThatNullPointerException().isThrownBy(() -> options.withRounding(null));
    assertThatNullPointerException().isThrownBy(() -> Problem.builder().copies(null));
    assertThatNullPointerException().isThrownBy(() -> Problem.builder().distances(null));
    assertThatNullPointerException().isThrownBy(() -> Amounts.builder().add(null, 1));
  }

  private static Plan servedBy(int site) {
    return Plan.assigned(PROBLEM, new int[] {1, 1}, new int[] {site});
  }
}
