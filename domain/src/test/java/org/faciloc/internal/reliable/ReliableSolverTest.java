package org.faciloc.internal.reliable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.Model;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.faciloc.testing.RandomLimits;
import org.faciloc.testing.RandomLimits.Limit;
import org.junit.jupiter.api.Test;

class ReliableSolverTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final SolveOptions EXACT =
      SolveOptions.defaults().withThreads(1).withClock(() -> 0).withAlgorithm(Algorithm.EXACT);

  private static Problem problem(int seed) {
    Set<Limit> limits =
        EnumSet.of(
            Limit.RUNNING_COSTS,
            Limit.CLOSING_COSTS,
            Limit.MIN_SITES,
            Limit.GROUPS,
            Limit.BUDGET,
            Limit.ROUNDED);
    limits.retainAll(RandomLimits.anyLimits(seed));
    Problem plain = LimitedProblems.of(seed, 6, 7, Uncertainty.NONE, limits);
    SplittableRandom random = new SplittableRandom(seed);
    double[] chances = {0, 0, 0.01, 0.2, 0.5, 0.9, 1};
    List<Site> sites = new ArrayList<>();
    plain
        .sites()
        .forEach(
            site ->
                sites.add(
                    site.withCapacity(NEVER)
                        .withFailureProbability(
                            sites.isEmpty() ? 0.3 : chances[random.nextInt(chances.length)])));
    double penalty = seed % 4 == 1 ? 1e9 : 150;
    List<Client> clients =
        plain.clients().stream()
            .map(
                client ->
                    client.hasPenalty() || seed % 4 == 0 ? client : client.withPenalty(penalty))
            .toList();
    return plain.toBuilder().sites(sites).clients(clients).build();
  }

  @Test
  void exactProvesTheOptimumOrThatThereIsNoPlan() {
    for (int seed = 0; seed < 400; seed++) {
      Network network =
          seed % 9 == 0
              ? Network.of(problem(seed), FirstStage.ofSites(List.of("s1", "s3")))
              : Network.of(problem(seed));
      double optimum = BruteForce.optimum(network);
      try (Run run = new Run(EXACT)) {
        Bounds bounds = new Bounds(run);
        ReliableSolver.solve(network, run, bounds);
        assertThat(bounds.bound())
            .as("bound of %s", seed)
            .isBetween(optimum * (1 - 2e-7), optimum * (1 + 2e-9));
        assertThat(bounds.plan().isPresent()).as("plan of %s", seed).isEqualTo(optimum < NEVER);
        bounds
            .plan()
            .ifPresent(
                plan ->
                    assertThat(Costing.of(network, plan).total())
                        .isCloseTo(optimum, within(2e-7 * optimum)));
      }
    }
  }

  @Test
  void probabilityZeroEverywhereIsTheCertainModel() {
    Problem problem = problem(2);
    List<Site> safe = problem.sites().stream().map(site -> site.withFailureProbability(0)).toList();

    assertThat(problem.model()).isEqualTo(Model.RUFL);
    assertThat(problem.toBuilder().sites(safe).build().uncertainty()).isEqualTo(Uncertainty.NONE);
  }

  @Test
  void mixesThatAreNotOfferedPointToSampling() {
    Site site = Site.of("A", 1).at(0, 0).withFailureProbability(0.1);
    Problem.Builder builder = Problem.builder().client(Client.of("c", 1).at(1, 1));

    assertThatThrownBy(
            () -> Offered.require(Network.of(builder.sites(List.of(site)).build()), Algorithm.AUTO))
        .isInstanceOf(InfeasibleProblemException.class)
        .hasMessageContaining("\"c\"")
        .hasMessageContaining("penalty");
    assertThatThrownBy(
            () ->
                Offered.require(
                    Network.of(builder.sites(List.of(site.withCapacity(5))).build()),
                    Algorithm.AUTO))
        .hasMessageContaining("capacities")
        .hasMessageContaining("--sample");
    assertThatThrownBy(() -> builder.failures(1).build()).hasMessageContaining("--sample");
    assertThatThrownBy(() -> site.withFailureProbability(1.5))
        .hasMessageContaining("site \"A\" is 1.5");
  }
}
