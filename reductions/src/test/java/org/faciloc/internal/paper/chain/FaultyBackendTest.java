package org.faciloc.internal.paper.chain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.faciloc.internal.paper.chain.PaperRuns.BACKENDS;
import static org.faciloc.internal.paper.chain.PaperRuns.assertHonest;
import static org.faciloc.internal.paper.chain.PaperRuns.solve;
import static org.mockito.AdditionalAnswers.delegatesTo;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.doReturn;
import static org.mockito.Mockito.doThrow;
import static org.mockito.Mockito.mock;
import static org.mockito.Mockito.withSettings;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpUnavailableException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.faciloc.testing.ThinProblems;
import org.junit.jupiter.api.Test;

class FaultyBackendTest {
  private static final LpBackend SOUND = BACKENDS.get(1);

  private static final List<UnaryOperator<LpOutcome>> FAULTS =
      List.of(
          outcome -> warp(outcome, v -> Double.NaN, d -> Double.NaN),
          outcome -> warp(outcome, v -> 0, d -> d),
          outcome -> warp(outcome, v -> 1e9, d -> d),
          outcome -> warp(outcome, v -> v + 0.3, d -> 10 * d),
          outcome -> warp(outcome, v -> v, d -> -d),
          outcome -> warp(outcome, v -> v, d -> 1e17),
          outcome -> warp(outcome, v -> v, d -> 1e308),
          outcome -> LpOutcome.optimal(1e12, new double[1]).withDuals(new double[1]),
          outcome -> LpOutcome.infeasible(),
          outcome -> LpOutcome.unbounded(),
          outcome -> null,
          outcome -> {
            throw new IllegalStateException("the engine broke");
          });

  @Test
  void wrongAnswersNeverGiveAWrongCostBoundOrGuarantee() {
    for (int seed = 0; seed < 8; seed++) {
      RandomProblems problems =
          RandomProblems.of(seed, 5, 6, seed < 4 ? Feature.UNIT_COSTS : Feature.CAPACITIES);
      Problem problem = seed % 2 == 0 ? problems.scenarios(2) : problems.failures(1 + seed / 2 % 2);
      double optimum = BruteForce.optimum(problem);
      for (int fault = 0; fault < FAULTS.size(); fault++) {
        assertHonest(
            solve(problem, answering(FAULTS.get(fault))), optimum, seed + ", fault " + fault);
      }
    }
  }

  @Test
  void planThatTheBoundCannotVouchForHasNoGuarantee() {
    Result result =
        solve(ThinProblems.of(1, 8, 4, 1), answering(outcome -> LpOutcome.infeasible()));
    assertThat(result.guarantee())
        .isEqualTo(new Guarantee.None("the LP back end commons did not solve the LP"));
  }

  @Test
  void backEndWithoutDualsProvesTheSameBounds() {
    LpBackend plain =
        answering(outcome -> LpOutcome.optimal(outcome.objective(), outcome.values()));
    doReturn(Set.of()).when(plain).capabilities();
    doReturn(false).when(plain).supports(any());
    for (int seed = 0; seed < 10; seed++) {
      RandomProblems problems = RandomProblems.of(seed, 6, 9, Feature.NOT_METRIC);
      Problem problem = seed % 2 == 0 ? problems.scenarios(2) : problems.failures(2);
      assertThat(solve(problem, plain).lowerBound())
          .isCloseTo(solve(problem, SOUND).lowerBound(), withinPercentage(1e-4));
    }
  }

  @Test
  void backEndThatCannotRunIsAnError() {
    LpBackend missing = mock(LpBackend.class, delegatesTo(SOUND));
    doThrow(new LpUnavailableException("no natives")).when(missing).newModel();
    assertThatThrownBy(() -> solve(RandomProblems.of(1, 5, 6).failures(1), missing))
        .isInstanceOf(LpUnavailableException.class);
  }

  private static LpOutcome warp(
      LpOutcome outcome, DoubleUnaryOperator value, DoubleUnaryOperator dual) {
    return LpOutcome.optimal(
            2 * outcome.objective(), Arrays.stream(outcome.values()).map(value).toArray())
        .withDuals(Arrays.stream(outcome.duals()).map(dual).toArray());
  }

  private static LpBackend answering(UnaryOperator<LpOutcome> fault) {
    LpBackend backend = mock(LpBackend.class, delegatesTo(SOUND));
    doAnswer(call -> answering(SOUND.newModel(), fault)).when(backend).newModel();
    return backend;
  }

  private static LpModel answering(LpModel real, UnaryOperator<LpOutcome> fault) {
    LpModel model = mock(LpModel.class, withSettings().stubOnly().defaultAnswer(delegatesTo(real)));
    doAnswer(call -> fault.apply(real.solve(call.getArgument(0)))).when(model).solve(any());
    return model;
  }
}
