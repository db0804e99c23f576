package org.faciloc.cli.wording;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.problem.Client;
import org.faciloc.problem.Location;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Progress;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YardstickTest {
  @Test
  void onlyTheWholeReadsAsAHundredPercent() {
    assertThat(of(Objective.COVERAGE).figure(0)).isEqualTo("100%");
    assertThat(of(Objective.COVERAGE).figure(1)).isEqualTo("99.999%");
    assertThat(of(Objective.COVERAGE).figure(8_362)).isEqualTo("91.6%");
  }

  @Test
  void boundsAreRoundedSoThatTheyStayTrue() {
    assertThat(of(Objective.COVERAGE).bound(8_362)).isEqualTo("91.7%");
    assertThat(of(Objective.FARTHEST).bound(7.40399)).isEqualTo("7.403 km");
    assertThat(of(Objective.FARTHEST).bound(1999.9)).isEqualTo("1,999 km");
  }

  private static Yardstick of(Objective objective) {
    Location here = new Location.Geographic(0, 0);
    return new Yardstick(
        Problem.builder()
            .objective(objective)
            .site(Site.of("s", 0).at(here))
            .client(Client.of("c", 100_000).at(here))
            .build(),
        Assumptions.NONE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "COST|best 4.00, gap 25%",
        "COVERAGE|best 60% reached, at most 70%",
        "SITES|best 4 sites, at least 3 sites",
        "FARTHEST|best 4, at least 3"
      })
  void progressIsInTheObjectivesOwnTerms(Objective objective, String expected) {
    Problem problem =
        Problem.builder()
            .site(Site.of("A", 1).at(0, 0))
            .client(Client.of("a", 10).at(1, 0))
            .maxSites(1)
            .maxDistance(5)
            .objective(objective)
            .build();
    assertThat(new Yardstick(problem, Assumptions.NONE).standing(new Progress(Duration.ZERO, 4, 3)))
        .isEqualTo(expected);
  }
}
