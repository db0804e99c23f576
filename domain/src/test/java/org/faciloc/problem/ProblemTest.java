package org.faciloc.problem;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;

class ProblemTest {
  private static final Site SITE = Site.of("A", 5).at(0, 0);
  private static final Scenario SCENARIO = Scenario.of("boom", 1, Map.of("c", 2));
  private static final Period PERIOD = Period.of("spring", Map.of("c", 2));

  private static Problem.Builder with(Site site) {
    return Problem.builder().site(site).client(Client.of("c", 1).at(3, 4));
  }

  private static void assertRefused(ThrowingCallable making, String message) {
    assertThatThrownBy(making)
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aBadValueIsNamedWithItsOwnerAndTheRule() {
    assertRefused(
        () -> Site.of("A", -2.5), "opening cost of site \"A\" is -2.5, but it must be 0 or more");
    assertRefused(
        () -> SITE.withCapacity(0), "capacity of site \"A\" is 0, but it must be above 0");
    assertRefused(() -> Client.of("c", Double.NaN), "demand of client \"c\" is NaN");
    assertRefused(() -> new Location.Geographic(-122, 37), "swapped");
    assertRefused(
        () -> with(SITE).scenario(Scenario.of("w", 1, Map.of("c", -1))).build(),
        "demand of client \"c\" in scenario \"w\" is -1");
  }

  @Test
  void partsThatDoNotFitTogetherAreRefused() {
    assertRefused(() -> with(SITE).site(SITE).build(), "site \"A\" is listed twice");
    assertRefused(() -> with(Site.of("A", 1)).build(), "site \"A\" has no coordinates");
    assertRefused(
        () -> with(SITE.at(new Location.Geographic(1, 1))).build(), "another kind of coordinates");
    assertRefused(
        () -> with(SITE).scenario(Scenario.of("w", 1, Map.of("d", 1))).build(),
        "client \"d\", which does not exist");
    assertRefused(
        () -> with(SITE).scenario(SCENARIO.withProbability(0.9)).build(), "probabilities is 0.9");
    assertRefused(
        () -> with(SITE).scenario(SCENARIO).failures(1).build(),
        "scenarios and failures cannot be mixed");
    assertRefused(
        () -> with(SITE).distances(DistanceMatrix.of(new double[2][1])).build(),
        "have 2 rows of 1");
  }

  @Test
  void theModelFollowsFromWhatIsGiven() {
    List<Site> sites = List.of(SITE, SITE.withUnitCost(1), SITE.withCapacity(1));
    Scenario own = SCENARIO.withDistances(DistanceMatrix.of(new double[1][1]));
    assertThat(sites.stream().map(s -> with(s).build().model()))
        .containsExactly(Model.UFL, Model.LCFL, Model.SCFL);
    assertThat(sites.stream().map(s -> with(s).scenario(SCENARIO).build().model()))
        .containsExactly(Model.TSFL, Model.TSLCFL, Model.TSSCFL);
    assertThat(sites.stream().map(s -> with(s).failures(1).build().model()))
        .containsExactly(Model.RFTFL, Model.RLCFL, Model.RSCFL);
    assertThat(with(SITE).scenario(own).build().model()).isEqualTo(Model.TSFLD);
    assertThat(with(SITE).period(PERIOD).build().model()).isEqualTo(Model.DFL);
  }

  @Test
  void aProblemOutlivesChangesToItsBuilderAndItsCopies() {
    Problem.Builder builder = with(SITE).maxSites(1);
    Problem problem = builder.build();
    builder.site(Site.of("B", 1).at(1, 1));
    Problem moved = problem.toBuilder().sites(List.of(SITE.at(3, 3))).build();
    assertThat(problem.sites()).containsExactly(SITE);
    assertThat(problem.distances().between(0, 0)).isEqualTo(5);
    assertThat(moved.distances().between(0, 0)).isEqualTo(1);
    assertThat(moved.maxSites()).hasValue(1);
  }
}
