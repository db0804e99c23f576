package org.faciloc.internal.lpcheck;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.mock;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpStatus;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.LpUnavailableException;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.lp.contract.LpBackendContract;
import org.faciloc.lp.contract.SampleModels;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Lives here, not in the port's module, because it needs a real engine to tamper with. */
class CheckedBackendTest extends LpBackendContract {
  /** Even an engine that gives no duals passes the whole contract once it is wrapped. */
  @Override
  protected LpBackend backend() {
    return tampered(
        o -> o.status() == LpStatus.OPTIMAL ? LpOutcome.optimal(o.objective(), o.values()) : o);
  }

  static Stream<Named<UnaryOperator<LpOutcome>>> lies() {
    Random random = new Random(1);
    return Stream.of(
        Named.of("infeasible", o -> LpOutcome.infeasible()),
        Named.of("unbounded", o -> LpOutcome.unbounded()),
        Named.of("a bound from nowhere", o -> LpOutcome.unknown(LpStop.NONE).withBound(1e9)),
        Named.of("a dearer objective", o -> LpOutcome.optimal(1e9, o.values())),
        Named.of("a cheaper objective", o -> LpOutcome.optimal(-1e9, o.values())),
        Named.of("all zeros", o -> LpOutcome.optimal(0, new double[o.values().length])),
        Named.of("too few values", o -> LpOutcome.optimal(0, new double[1])),
        Named.of("NaN values", o -> LpOutcome.optimal(0, times(Double.NaN, o.values()))),
        Named.of("too few duals", o -> o.withDuals(new double[1])),
        Named.of("negated duals", o -> o.withDuals(times(-1, o.duals()))),
        Named.of("huge duals", o -> o.withDuals(times(1e200, o.duals()))),
        Named.of("NaN duals", o -> o.withDuals(times(Double.NaN, o.duals()))),
        Named.of("random duals", o -> o.withDuals(random.doubles(o.duals().length).toArray())));
  }

  @ParameterizedTest
  @MethodSource("lies")
  void noLieBecomesAFalseCostOrBound(UnaryOperator<LpOutcome> lie) {
    for (int seed = 0; seed < 10; seed++) {
      try (LpModel model = tampered(lie).newModel()) {
        double optimum = SampleModels.planted(model, seed, 8, 5, 0);
        double slack = 1e-6 * (1 + Math.abs(optimum));

        LpOutcome outcome = model.solve(LpLimit.none());

        assertThat(outcome.bound()).isLessThanOrEqualTo(optimum + slack);
        if (outcome.hasValues()) {
          double most = outcome.status() == LpStatus.OPTIMAL ? optimum + slack : Double.MAX_VALUE;
          assertThat(outcome.objective()).isBetween(optimum - slack, most);
        }
      }
    }
  }

  @Test
  void aFeasibleAnswerPassedOffAsOptimalIsOnlyFeasible() {
    LpOutcome lie = LpOutcome.optimal(7, new double[] {7}).withDuals(new double[] {1});
    try (LpModel model = tampered(o -> lie).newModel()) {
      model.addVariable(0, 10, 1);
      SampleModels.denseRow(model, 2, 10, 1);

      LpOutcome outcome = model.solve(LpLimit.none());

      assertThat(outcome.status()).isEqualTo(LpStatus.FEASIBLE);
      assertThat(outcome.bound()).isBetween(1.999, 2.0);
    }
  }

  @Test
  void anEngineThatThrowsIsNamed() {
    UnaryOperator<LpOutcome> crash =
        o -> {
          throw new ArithmeticException("oops");
        };
    try (LpModel model = tampered(crash).newModel()) {
      assertThatThrownBy(() -> model.solve(LpLimit.none()))
          .isInstanceOf(LpUnavailableException.class)
          .hasMessageContainingAll("\"commons\" failed", "oops");
    }
  }

  @Test
  void aStrangersIntegerSearchIsNotUsed() {
    assertThat(backend().capabilities()).containsExactly(LpCapability.DUALS);
  }

  private static double[] times(double factor, double[] numbers) {
    return Arrays.stream(numbers).map(number -> factor * number).toArray();
  }

  private static LpBackend tampered(UnaryOperator<LpOutcome> tamper) {
    LpBackend honest = new CommonsMathBackend();
    LpBackend engine = mock(LpBackend.class, delegatesTo(honest));
    doReturn(Set.of(LpCapability.INTEGERS)).when(engine).capabilities();
    doAnswer(call -> tampered(honest.newModel(), tamper)).when(engine).newModel();
    return new CheckedBackend(engine);
  }

  private static LpModel tampered(LpModel honest, UnaryOperator<LpOutcome> tamper) {
    LpModel model = mock(LpModel.class, delegatesTo(honest));
    doAnswer(call -> tamper.apply(honest.solve(call.getArgument(0)))).when(model).solve(any());
    return model;
  }
}
