package org.faciloc.internal.model.feasibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.util.List;
import java.util.Set;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.RandomProblems;
import org.faciloc.testing.RandomProblems.Feature;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class FeasibilityTest {
  private final Run run = new Run(SolveOptions.defaults().withClock(() -> 0));

  @AfterEach
  void closeRun() {
    run.close();
  }

  private static Problem.Builder line(boolean existing) {
    Problem.Builder builder = Problem.builder();
    for (int i = 0; i < 3; i++) {
      builder.site(Site.of("s" + i, 1).withExisting(existing).at(10 * i, 0));
    }
    return builder
        .client(Client.of("west", 1).at(-1.0 / 3, 0))
        .client(Client.of("east", 1).at(22, 0));
  }

  private String reason(Network network) {
    InfeasibleProblemException thrown =
        catchThrowableOfType(
            InfeasibleProblemException.class, () -> Feasibility.require(network, run, Probe.NONE));
    return thrown == null ? "" : thrown.getMessage();
  }

  private String reason(Problem.Builder builder) {
    return reason(Network.of(builder.build()));
  }

  @Test
  void namesStrandedClientsAndADistanceThatWouldDo() {
    assertThat(reason(line(false).failures(1).maxDistance(5)))
        .startsWith("clients \"west\", \"east\" have fewer than 2 sites within maxDistance 5")
        .contains("raise maxDistance to 12,");
    assertThat(reason(line(false).failures(1).maxDistance(12))).isEmpty();
  }

  @Test
  void theDistanceThatWouldDoIsRoundedUp() {
    Problem.Builder west = line(false).clients(List.of(Client.of("west", 1).at(-1.0 / 3, 0)));
    assertThat(reason(west.maxDistance(0.1))).contains("raise maxDistance to 0.333334,");
  }

  @Test
  void noDistanceMendsForbiddenPairs() {
    double never = Double.POSITIVE_INFINITY;
    DistanceMatrix matrix = DistanceMatrix.of(new double[][] {{1, never}, {1, never}, {1, never}});
    assertThat(reason(line(false).distances(matrix)))
        .startsWith("client \"east\" has no site allowed to serve it; add sites");
  }

  @Test
  void countsSitesAgainstTheLimitAndTheFailures() {
    assertThat(reason(line(true).maxSites(2)))
        .startsWith("there are 3 existing sites, but maxSites is 2; raise maxSites to at least 3");
    assertThat(reason(line(false).failures(3)))
        .startsWith(
            "surviving 3 failures takes 4 open sites, but only 3 are listed; lower failures to 2");
    assertThat(reason(line(false).failures(2).maxSites(2)))
        .contains("raise maxSites to at least 3");
    assertThat(
            reason(Network.of(line(false).failures(1).build(), FirstStage.ofSites(List.of("s1")))))
        .contains("only 1 can be used");
  }

  @Test
  void withoutASiteLimitItRefusesExactlyTheProblemsThatHaveNoPlan() {
    int refused = 0;
    for (int seed = 0; seed < 600; seed++) {
      Set<Feature> features = RandomProblems.anyFeatures(seed);
      features.removeAll(Set.of(Feature.MAX_SITES, Feature.CAPACITIES));
      RandomProblems problems = RandomProblems.of(seed, 3, 5, features);
      Problem problem =
          switch (seed % 4) {
            case 0 -> problems.certain();
            case 1 -> problems.scenarios(2);
            case 2 -> problems.periods(2);
            default -> problems.failures(1 + seed / 4 % 3);
          };
      Network network =
          seed % 5 == 0
              ? Network.of(problem, FirstStage.ofSites(List.of("s0")))
              : Network.of(problem);
      boolean impossible = Double.isInfinite(BruteForce.optimum(network));
      assertThat(!reason(network).isEmpty()).as("seed %d", seed).isEqualTo(impossible);
      refused += impossible ? 1 : 0;
    }
    assertThat(refused).isBetween(50, 400);
  }
}
