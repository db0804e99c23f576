package org.faciloc.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.time.Duration;
import java.util.Arrays;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.UnaryOperator;
import org.faciloc.lp.AbstractLpModel;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpCapability;
import org.faciloc.lp.LpLimit;
import org.faciloc.lp.LpModel;
import org.faciloc.lp.LpOutcome;
import org.faciloc.lp.LpProgram;
import org.faciloc.lp.LpStop;
import org.faciloc.lp.commons.CommonsMathBackend;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.problem.Client;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.NoPlanFoundException;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomLimits.Limit;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The MIP at the edges: tolerances, sizes, limits on time, and engines that misbehave. */
class MipEdgesTest {
  private static final String BACKENDS = "org.faciloc.planner.MipTest#backends";
  private static final SolveOptions MIP = MipTest.MIP;
  private static final LpBackend COMMONS = new CommonsMathBackend();

  @ParameterizedTest
  @MethodSource(BACKENDS)
  void tellsALoadThatJustFitsFromOneThatJustDoesNot(LpBackend backend) {
    Planner planner = new Planner(backend);

    assertThat(planner.solve(thirds(2e-10).build(), MIP).plan().open()).containsOnlyKeys("cheap");
    Result over = planner.solve(thirds(2e-8).build(), MIP);
    assertThat(over.plan().open()).containsKey("dear");
    assertThat(over.status()).isEqualTo(Status.OPTIMAL);
    assertThatThrownBy(() -> planner.solve(thirds(2e-8).budget(5).build(), MIP))
        .isInstanceOf(InfeasibleProblemException.class);
  }

  /** Three clients that overfill the cheap site by a share of its capacity. */
  private static Problem.Builder thirds(double excess) {
    Problem.Builder builder =
        Problem.builder()
            .site(Site.of("cheap", 1).at(0, 0).withCapacity(3).withMaxCopies(1))
            .site(Site.of("dear", 100).at(1, 0).withCapacity(1.5).withMaxCopies(1));
    for (int j = 0; j < 3; j++) {
      builder.client(Client.of("c" + j, 1 + excess).at(0, 1));
    }
    return builder;
  }

  @Test
  void cleansSharesOfAnEnginesTolerance() {
    SplittableRandom random = new SplittableRandom(1);
    LpBackend sloppy =
        new Altered(
            new OrToolsBackend(),
            outcome -> {
              double[] values = outcome.values();
              Arrays.setAll(values, v -> values[v] + random.nextDouble(-1e-8, 1e-8));
              return LpOutcome.optimal(outcome.objective(), values).withBound(outcome.bound());
            });
    Set<Limit> limits = Set.of(Limit.SPLIT, Limit.MAX_COPIES, Limit.MIN_LOAD, Limit.SERVICE_LEVEL);
    for (long seed = 0; seed < 40; seed++) {
      MipTest.check(sloppy, LimitedProblems.tiny(seed, Uncertainty.NONE, limits), seed);
    }
  }

  @ParameterizedTest
  @MethodSource(BACKENDS)
  void takesGeneralPeriodCosts(LpBackend backend) {
    for (long seed = 0; seed < 12; seed++) {
      double[] rates = new SplittableRandom(seed).doubles(3 * 4 * 9, 0, 400).toArray();
      Problem problem =
          RandomProblems.of(seed, 3, 4, Feature.EXISTING).periods(3).toBuilder()
              .periodCosts((i, j, s, t) -> rates[((i * 4 + j) * 3 + s) * 3 + t])
              .build();
      MipTest.check(backend, problem, seed);
    }
  }

  @Test
  void aStoppedEngineGivesItsPlanAndItsBound() {
    Problem problem = RandomProblems.of(1, 5, 8).certain();
    AtomicLong now = new AtomicLong();
    LpBackend late =
        new Altered(
            new OrToolsBackend(),
            outcome -> {
              now.set(Duration.ofHours(1).toNanos());
              return LpOutcome.feasible(outcome.objective(), outcome.values(), LpStop.TIME)
                  .withBound(outcome.bound() / 2);
            });

    Result result = new Planner(late).solve(problem, MIP.withClock(now::get));

    assertThat(result.status()).isEqualTo(Status.TIME_LIMIT);
    assertThat(result.cost().total())
        .isCloseTo(BruteForce.optimum(problem), withinPercentage(1e-6));
    assertThat(result.gap()).isBetween(0.1, 0.51);
  }

  @Test
  void wrongDualsOrAFalseObjectiveGiveNoFalseBound() {
    SplittableRandom random = new SplittableRandom(1);
    LpBackend liar =
        new Altered(
            COMMONS,
            outcome ->
                LpOutcome.optimal(1e30, outcome.values())
                    .withDuals(random.doubles(40, -1e6, 1e6).toArray()));
    for (long seed = 0; seed < 10; seed++) {
      Problem problem = RandomProblems.of(seed, 4, 5).certain();

      assertThat(new Planner(liar).solve(problem, MIP).lowerBound())
          .isLessThan(BruteForce.optimum(problem) * (1 - 1e-6));
    }
  }

  @Test
  void anEngineThatOnlyThrowsIsGivenUpWithoutAVerdict() {
    LpBackend broken =
        new Altered(
            COMMONS,
            outcome -> {
              throw new IllegalStateException("broken");
            });
    Problem problem = RandomProblems.of(1, 9, 9).certain();

    assertThatThrownBy(() -> new Planner(broken).solve(problem, MIP))
        .isInstanceOf(NoPlanFoundException.class)
        .hasMessageContaining("altered");
  }

  @Test
  void refusesAModelTooLargeForTheBackEndWithItsSize() {
    Problem problem = RandomProblems.of(1, 100, 1000).certain();

    assertThatThrownBy(() -> new Planner(COMMONS).solve(problem, MIP))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageMatching("the MIP has about [\\d,]{6,7} variables .* \"commons\".*");
  }

  @Test
  void refusesRankingsWithCapacities() {
    Problem problem = RandomProblems.of(1, 4, 4, Feature.CAPACITIES).failures(1);

    assertThatThrownBy(() -> new Planner(COMMONS).solve(problem, MIP))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("--reassignment free");
  }

  @Test
  void agreesWithExactBeyondBruteForce() {
    Planner planner = new Planner(new OrToolsBackend());
    for (int seed = 0; seed < 6; seed++) {
      RandomProblems random =
          RandomProblems.of(seed, 10, 16, Feature.UNIT_COSTS, Feature.PENALTIES);
      Problem problem =
          seed % 3 == 0
              ? random.scenarios(3)
              : seed % 3 == 1 ? random.periods(3) : random.failures(1);
      Result exact = planner.solve(problem, MIP.withAlgorithm(Algorithm.EXACT));

      assertThat(planner.solve(problem, MIP).cost().total())
          .as("seed %d", seed)
          .isCloseTo(exact.cost().total(), withinPercentage(1e-4));
    }
  }

  /** A back end whose outcomes with values are changed on their way out. */
  private record Altered(LpBackend real, UnaryOperator<LpOutcome> change) implements LpBackend {
    @Override
    public String name() {
      return "altered";
    }

    @Override
    public String description() {
      return real.description();
    }

    @Override
    public Set<LpCapability> capabilities() {
      return real.capabilities();
    }

    @Override
    public boolean fits(long rows, long variables, long nonZeros) {
      return real.fits(rows, variables, nonZeros);
    }

    @Override
    public LpModel newModel() {
      return new AbstractLpModel(this) {
        @Override
        protected LpOutcome solve(LpProgram program, LpLimit limit) {
          try (LpModel model = real.newModel()) {
            copy(program, model);
            LpOutcome outcome = model.solve(limit);
            return outcome.hasValues() ? change.apply(outcome) : outcome;
          }
        }
      };
    }

    private static void copy(LpProgram program, LpModel model) {
      for (int v = 0; v < program.variableCount(); v++) {
        if (program.isInteger(v)) {
          model.addIntegerVariable(program.lower(v), program.upper(v), program.cost(v));
        } else {
          model.addVariable(program.lower(v), program.upper(v), program.cost(v));
        }
      }
      for (int r = 0; r < program.rowCount(); r++) {
        int row = r;
        int[] variables = new int[program.termCount(r)];
        double[] coefficients = new double[variables.length];
        Arrays.setAll(variables, k -> program.variable(row, k));
        Arrays.setAll(coefficients, k -> program.coefficient(row, k));
        model.addRow(program.rowLower(r), program.rowUpper(r), variables, coefficients);
      }
    }
  }
}
