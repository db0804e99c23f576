package org.faciloc.lp.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.lp.contract.SampleModels.INF;
import static org.faciloc.lp.contract.SampleModels.denseRow;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * What every back end must do. Extend this class and implement {@link #backend()}; the tests of a
 * capability that the back end does not declare are skipped.
 */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class LpBackendContract {
  private LpModel model;

  /** Returns the back end under test. */
  protected abstract LpBackend backend();

  @BeforeEach
  protected void openModel() {
    model = backend().newModel();
  }

  @AfterEach
  protected void closeModel() {
    model.close();
  }

  @Test
  protected void describesItself() {
    assertThat(backend().name()).matches("[a-z][a-z0-9-]*");
    assertThat(backend().description()).isNotBlank().doesNotContain("\n");
    assertThat(backend().fits(200, 200, 40_000)).isTrue();
    assertThat(backend().fits(1L << 40, 1L << 40, 1L << 60)).isFalse();
  }

  @Test
  protected void findsTheOptimum() {
    addDiet();

    LpOutcome outcome = assertOptimum(9);

    assertThat(outcome.values()).containsExactly(new double[] {3, 1}, within(1e-7));
    assertThat(outcome.bound()).isCloseTo(9, within(1e-6));
    assertThat(outcome.stop()).isEqualTo(LpStop.NONE);
  }

  @Test
  protected void solvesModelsWithNoVariablesOrNoRows() {
    assertOptimum(0);
    model.addVariable(-2, 5, 1);
    model.addVariable(-2, 5, -1);
    model.addVariable(4, 4, 3);
    model.addVariable(-INF, INF, 0);
    assertOptimum(5);
  }

  @Test
  protected void judgesRowsWithNoTerms() {
    model.addVariable(1, 2, 1);
    denseRow(model, -1, 1);
    assertOptimum(1);
    denseRow(model, 1, 2);
    assertStatus(LpStatus.INFEASIBLE);
  }

  @Test
  protected void reportsAnInfeasibleModel() {
    addDiet();
    denseRow(model, -INF, 3, 1, 1);

    assertThat(assertStatus(LpStatus.INFEASIBLE).hasValues()).isFalse();
  }

  @Test
  protected void reportsAnUnboundedModel() {
    model.addVariable(0, INF, -1);
    model.addVariable(0, INF, 0);
    denseRow(model, -INF, 1, 1, -1);

    assertStatus(LpStatus.UNBOUNDED);
  }

  @Test
  protected void callsAnInfeasibleModelInfeasibleEvenIfItsCostHasNoFloor() {
    addDiet();
    model.addVariable(0, INF, -1);
    denseRow(model, -INF, 3, 1, 1);

    assertStatus(LpStatus.INFEASIBLE);
  }

  @Test
  protected void solvesBealesDegenerateModelOnWhichTheTextbookRuleCycles() {
    for (double cost : new double[] {-0.75, 150, -0.02, 6}) {
      model.addVariable(0, INF, cost);
    }
    denseRow(model, -INF, 0, 0.25, -60, -0.04, 9);
    denseRow(model, -INF, 0, 0.5, -90, -0.02, 3);
    denseRow(model, -INF, 1, 0, 0, 1, 0);

    assertOptimum(-0.05);
  }

  @Test
  protected void solvesDegenerateModelsWithEveryKindOfBound() {
    LongStream.range(0, 40).forEach(seed -> assertSolvesPlanted(seed, 0));
  }

  @Test
  protected void solvesBadlyScaledModels() {
    LongStream.range(0, 40).forEach(seed -> assertSolvesPlanted(seed, 3));
  }

  @Test
  protected void solvesModelsOnManyThreadsAtOnce() {
    LongStream.range(40, 80).parallel().forEach(seed -> assertSolvesPlanted(seed, 0));
  }

  @Test
  protected void solvesAgainAfterRowsAndVariablesAreAdded() {
    addDiet();
    LpOutcome first = assertOptimum(9);
    denseRow(model, 2, INF, 0, 1);
    assertOptimum(10);
    int extra = model.addVariable(0, INF, 0.5);
    model.addRow(0, INF, new int[] {extra, 0}, new double[] {1, -1});
    assertOptimum(11);

    assertThat(first.values()).containsExactly(new double[] {3, 1}, within(1e-7));
  }

  @Test
  protected void solvesAgainAfterBoundsChange() {
    addDiet();
    model.setBounds(0, 0, 0);
    assertOptimum(12);
    model.setBounds(1, 0, 1);
    assertStatus(LpStatus.INFEASIBLE);
    model.setBounds(0, 0, INF);
    assertOptimum(9);
  }

  @Test
  protected void stopsAtOnceWithNoTimeOrWhenCancelled() {
    addDiet();

    assertThat(model.solve(LpLimit.of(Duration.ZERO, () -> false)).stop()).isEqualTo(LpStop.TIME);
    assertThat(model.solve(cancelledAtPoll(1)).stop()).isEqualTo(LpStop.CANCELLED);
    assertOptimum(9);
  }

  @Test
  protected void stopsInTheMiddleOfASolveAndStaysUsable() {
    double optimum = SampleModels.planted(model, 1, 200, 150, 0);

    LpOutcome late = model.solve(LpLimit.of(Duration.ofNanos(200_000), () -> false));
    LpOutcome cancelled = model.solve(cancelledAtPoll(2));

    assertThat(late.stop()).isEqualTo(LpStop.TIME);
    assertThat(cancelled.stop()).isEqualTo(LpStop.CANCELLED);
    assertThat(late.status()).isIn(LpStatus.UNKNOWN, LpStatus.FEASIBLE);
    assertThat(cancelled.status()).isIn(LpStatus.UNKNOWN, LpStatus.FEASIBLE);
    assertOptimum(optimum);
  }

  @Test
  protected void givesDualsTheDocumentedSigns() {
    assumeTrue(backend().supports(LpCapability.DUALS));
    model.addVariable(0, INF, 2);
    model.addVariable(0, INF, -3);
    model.addVariable(-INF, INF, 5);
    denseRow(model, 4, 9, 2, 0, 0);
    denseRow(model, 1, 6, 0, 2, 0);
    denseRow(model, 7, 7, 0, 0, -1);
    denseRow(model, -INF, 100, 1, 1, 1);

    assertThat(assertOptimum(-40).duals())
        .containsExactly(new double[] {1, -1.5, -5, 0}, within(1e-7));
  }

  @Test
  protected void solvesIntegerModelsOrRefusesThem() {
    if (!backend().supports(LpCapability.INTEGERS)) {
      assertThatThrownBy(() -> model.addIntegerVariable(0, 1, 1))
          .isInstanceOf(UnsupportedOperationException.class);
      return;
    }
    model.addVariable(0, 0.5, -1);
    assertOptimum(-0.5);
    model.addIntegerVariable(0, 10, -5);
    model.addIntegerVariable(0, 10, -4);
    denseRow(model, -INF, 24, 0, 6, 4);
    denseRow(model, -INF, 6, 0, 1, 2);
    assertThat(assertOptimum(-20.5).bound()).isCloseTo(-20.5, within(1e-6));
    denseRow(model, 1, 1, 0, 2, -2);
    assertStatus(LpStatus.INFEASIBLE);
  }

  @Test
  protected void stopsAnIntegerSearchThatWouldNotEnd() {
    assumeTrue(backend().supports(LpCapability.INTEGERS));
    SampleModels.marketSplit(model);

    LpOutcome late = model.solve(LpLimit.of(Duration.ofMillis(300), () -> false));

    assertThat(late.stop()).isEqualTo(LpStop.TIME);
    assertThat(late.bound()).isLessThan(1);
    assertThat(model.solve(cancelledAtPoll(20)).stop()).isEqualTo(LpStop.CANCELLED);
  }

  @Test
  protected void endsAnIntegerSearchAtTheGap() {
    assumeTrue(backend().supports(LpCapability.INTEGERS));
    SampleModels.marketSplit(model);
    model.addVariable(1, 1, 10_000);

    LpOutcome outcome = model.solve(LpLimit.none().withRelativeGap(0.1));

    assertThat(outcome.status()).isEqualTo(LpStatus.OPTIMAL);
    assertThat(outcome.bound()).isBetween(0.9 * outcome.objective(), 10_001.0);
  }

  @Test
  protected void refusesNonsenseAndKeepsTheModel() {
    addDiet();
    double[] ones = {1, 1};

    assertThatIllegalArgumentException().isThrownBy(() -> model.addVariable(1, 0, 0));
    assertThatIllegalArgumentException().isThrownBy(() -> model.addVariable(0, 1, Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> model.setBounds(2, 0, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> denseRow(model, Double.NaN, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> denseRow(model, 0, 1, 1, INF));
    assertThatIllegalArgumentException().isThrownBy(() -> denseRow(model, 0, 1, 1, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> model.addRow(0, 1, new int[2], ones));
    assertThatIllegalArgumentException().isThrownBy(() -> model.addRow(0, 1, new int[1], ones));
    assertOptimum(9);
  }

  @Test
  protected void keepsOutcomesButNotTheModelAfterClosing() {
    addDiet();
    LpOutcome outcome = assertOptimum(9);

    model.close();

    assertThat(outcome.value(0)).isCloseTo(3, within(1e-7));
    assertThatIllegalStateException().isThrownBy(() -> model.solve(LpLimit.none()));
  }

  /** Minimise 2x + 3y with x + y at least 4 and x + 3y at least 6: 9, at (3, 1). */
  private void addDiet() {
    model.addVariable(0, INF, 2);
    model.addVariable(0, INF, 3);
    denseRow(model, 4, INF, 1, 1);
    denseRow(model, 6, INF, 1, 3);
  }

  private static LpLimit cancelledAtPoll(int poll) {
    AtomicInteger polls = new AtomicInteger();
    return LpLimit.of(Duration.ofDays(1), () -> polls.incrementAndGet() >= poll);
  }

  private void assertSolvesPlanted(long seed, double decades) {
    try (LpModel planted = backend().newModel()) {
      int rows = 2 + (int) seed % 23;
      double optimum = SampleModels.planted(planted, seed, rows, 2 + (int) seed % 13, decades);
      assertThat(planted.solve(LpLimit.none()))
          .as("seed %d", seed)
          .satisfies(outcome -> assertOptimal(outcome, optimum));
    }
  }

  private LpOutcome assertStatus(LpStatus status) {
    LpOutcome outcome = model.solve(LpLimit.none());
    assertThat(outcome.status()).isEqualTo(status);
    return outcome;
  }

  private LpOutcome assertOptimum(double optimum) {
    LpOutcome outcome = model.solve(LpLimit.none());
    assertOptimal(outcome, optimum);
    return outcome;
  }

  private static void assertOptimal(LpOutcome outcome, double optimum) {
    assertThat(outcome.status()).isEqualTo(LpStatus.OPTIMAL);
    assertThat(outcome.objective()).isCloseTo(optimum, within(1e-6 * (1 + Math.abs(optimum))));
  }
}
