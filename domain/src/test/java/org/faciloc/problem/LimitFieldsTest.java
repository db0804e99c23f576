package org.faciloc.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class LimitFieldsTest {
  private static final Site A = Site.of("A", 1).at(0, 0);

  private static Problem.Builder plain() {
    return Problem.builder().site(A).client(Client.of("x", 1).at(1, 0));
  }

  private static void assertRefused(ThrowingCallable call, String... words) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aValueOutOfRangeIsNamed() {
    assertRefused(() -> A.withMaxCopies(0), "maxCopies", "\"A\"");
    assertRefused(() -> A.withMinLoad(-1), "minLoad", "\"A\"");
    assertRefused(() -> A.withRunningCost(Double.NaN), "running cost");
    assertRefused(() -> A.withClosingCost(-1), "closing cost");
    assertRefused(() -> new ServiceLevel(1, 90), "share", "between 0 and 1");
    assertRefused(() -> Group.of("g", List.of("A")).atMost(-1), "max of group");
    assertRefused(() -> plain().budget(-1).build(), "budget");
    assertRefused(() -> plain().minSites(-1).build(), "minSites");
    assertRefused(
        () -> ComputedDistances.of(1, 1, (i, j) -> Double.NaN).between(0, 0), "site number 1");
  }

  @Test
  void groupsNameKnownSitesOnce() {
    Group group = Group.of("g", List.of("A"));
    assertRefused(() -> plain().group(Group.of("g", List.of("Z"))).build(), "\"g\"", "\"Z\"");
    assertRefused(() -> plain().group(Group.of("g", List.of("A", "A"))).build(), "\"A\"");
    assertRefused(() -> plain().group(group).group(group).build(), "\"g\"");
  }

  @Test
  void splitDemandDoesNotMixWithFailures() {
    assertRefused(() -> plain().split(true).failures(1).build(), "split demand and failures");
  }

  @Test
  void aCopyKeepsEveryLimit() {
    Site site =
        A.withMaxCopies(2)
            .withMinLoad(3)
            .withRunningCost(4)
            .withClosingCost(5)
            .withFailureProbability(0.5);
    assertThat(
            site.withCapacity(6)
                .withUnitCost(7)
                .withOpeningCost(8)
                .withExisting(true)
                .withName("n")
                .at(1, 2))
        .isEqualTo(new Site("A", 8, 6, 7, true, new Location.Plane(1, 2), "n", 2, 3, 4, 5, 0.5));
    Problem problem =
        plain()
            .split(true)
            .minSites(1)
            .budget(9)
            .group(Group.of("g", List.of("A")).atMost(1))
            .serviceLevel(new ServiceLevel(2, 0.5))
            .roundDistances(DistanceRounding.DOWN)
            .build();
    assertThat(problem.toBuilder().build()).usingRecursiveComparison().isEqualTo(problem);
  }
}
