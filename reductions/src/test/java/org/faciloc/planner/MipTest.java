package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.Supplier;
import org.faciloc.internal.model.Network;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.MixedProblems;
import org.faciloc.testing.RandomLimits;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The MIP against brute force, on a back end with integers and on one without. */
class MipTest {
  static final SolveOptions MIP =
      SolveOptions.defaults().withAlgorithm(Algorithm.MIP).withGap(0).withThreads(1);

  static List<LpBackend> backends() {
    return List.of(new OrToolsBackend(), new CommonsMathBackend());
  }

  @ParameterizedTest
  @MethodSource("backends")
  void findsTheOptimumOfEveryModel(LpBackend backend) {
    for (long seed = 0; seed < 30; seed++) {
      check(backend, MixedProblems.tiny(seed), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void findsTheOptimumUnderAnyMixOfLimits(LpBackend backend) {
    for (long seed = 0; seed < 120; seed++) {
      check(backend, LimitedProblems.tiny(seed), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void keepsToAGivenFirstStage(LpBackend backend) {
    for (long seed = 0; seed < 50; seed++) {
      checkGiven(backend, LimitedProblems.tiny(seed), seed);
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void isNotMisledByExtremeMagnitudes(LpBackend backend) {
    for (long seed = 0; seed < 50; seed++) {
      Problem problem = ExtremeProblems.of(seed);
      check(backend, problem, seed);
      if (problem.periodCosts().isEmpty() && problem.failures() == 0) {
        check(backend, RandomLimits.add(problem, seed, RandomLimits.anyLimits(seed)), seed);
      }
    }
  }

  @ParameterizedTest
  @MethodSource("backends")
  void findsTheOptimumUnderFreeReassignment(LpBackend backend) {
    for (long seed = 0; seed < 40; seed++) {
      Problem problem =
          LimitedProblems.tiny(seed, Uncertainty.FAILURES).toBuilder()
              .reassignment(Reassignment.FREE)
              .build();
      check(backend, problem, seed);
      checkGiven(backend, problem, seed);
    }
  }

  static void check(LpBackend backend, Problem problem, long seed) {
    check(Network.of(problem), () -> new Planner(backend).solve(problem, MIP), seed);
  }

  static void checkGiven(LpBackend backend, Problem problem, long seed) {
    FirstStage given = ExtremeProblems.firstStage(problem, seed);
    check(
        Network.of(problem, given), () -> new Planner(backend).evaluate(problem, given, MIP), seed);
  }

  private static void check(Network network, Supplier<Result> solve, long seed) {
    boolean ranked = network.failures > 0 && network.problem.reassignment() == Reassignment.RANKED;
    if (ranked && network.capacitated) {
      return;
    }
    double free = BruteForce.optimum(network);
    double best =
        ranked && network.limits.constrainsService() ? BruteForce.rankedOptimum(network) : free;
    if (best == Double.POSITIVE_INFINITY) {
      assertThatThrownBy(solve::get, "seed %d", seed)
          .as("seed %d", seed)
          .isInstanceOf(InfeasibleProblemException.class);
      return;
    }
    Result result = solve.get();
    assertThat(result.algorithm()).isEqualTo(Algorithm.MIP);
    assertThat(result.cost().total())
        .as("the cost, seed %d", seed)
        .isBetween(best * (1 - 1e-6), best * (1 + 1e-6));
    assertThat(result.lowerBound())
        .as("the bound, seed %d", seed)
        .isBetween(free * (1 - 1e-6), free * (1 + 1e-9));
  }
}
