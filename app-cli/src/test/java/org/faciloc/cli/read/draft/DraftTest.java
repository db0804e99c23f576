package org.faciloc.cli.read.draft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Problem;
import org.faciloc.problem.RoadNetwork;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DraftTest {
  private final Draft draft = new Draft("input");
  private final Settings overrides = new Settings();
  private final PlaceDraft a = place("A", 0);
  private final PlaceDraft b = place("B", 3);

  private PlaceDraft place(String id, double x) {
    PlaceDraft place = new PlaceDraft(new Origin("places.csv", draft.sites.size() + 2), id);
    place.x = x;
    place.y = 0.0;
    place.set(SiteNumber.OPENING_COST, 10.0);
    draft.sites.add(place);
    draft.clients.add(place);
    return place;
  }

  private void scenarios(List<Double> probabilities) {
    for (Double probability : probabilities) {
      StageDraft stage = new StageDraft(Origin.of("s.csv"), "s" + draft.scenarios.size());
      stage.probability = probability;
      draft.scenarios.add(stage);
    }
  }

  private Problem finish() {
    return draft.finish(overrides, new FillIns());
  }

  private void assertRefused(String... texts) {
    assertThatThrownBy(this::finish)
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(texts);
  }

  @Test
  void overridesWinAndFillInsDoNot() {
    draft.settings.set(Setting.MAX_SITES, 1);
    draft.settings.set(Setting.COST_PER_DISTANCE, 4.0);
    overrides.set(Setting.MAX_SITES, 2);
    a.set(SiteNumber.CAPACITY, 5.0);
    a.penalty = 6.0;
    b.set(SiteNumber.OPENING_COST, null);
    scenarios(List.of(0.5, 0.5));
    draft.scenarios.get(0).inflation = 3.0;
    FillIns fillIns =
        new FillIns().set(SiteNumber.OPENING_COST, 20.0).set(SiteNumber.CAPACITY, 50.0);
    fillIns.penalty = 60.0;
    fillIns.inflation = 2.0;
    Problem problem = draft.finish(overrides, fillIns);
    assertThat(problem.maxSites()).hasValue(2);
    assertThat(problem.costPerDistance()).isEqualTo(4);
    assertThat(problem.sites()).extracting(Site::openingCost).containsExactly(10.0, 20.0);
    assertThat(problem.sites()).extracting(Site::capacity).containsExactly(5.0, 50.0);
    assertThat(problem.clients()).extracting(Client::penalty).containsExactly(6.0, 60.0);
    assertThat(problem.scenarios()).extracting(Scenario::inflation).containsExactly(3.0, 2.0);
  }

  @ParameterizedTest
  @CsvSource({"3, 0.33, rescaled", "6, 0.17, rescaled", "4, , equally likely"})
  void roundedOrMissingProbabilitiesGetANote(int count, Double each, String note) {
    scenarios(Collections.nCopies(count, each));
    assertThat(finish().scenarios().get(0).probability()).isCloseTo(1.0 / count, within(1e-12));
    assertThat(draft.notes.all()).singleElement().asString().contains(note);
  }

  @Test
  void otherSumsAreRefused() {
    scenarios(List.of(0.5, 0.45));
    assertRefused("s.csv: the scenarios' probabilities sum to 0.95");
  }

  @Test
  void aProbabilityLeftOutAmongOthersIsRefused() {
    scenarios(List.of(1.0, 0.0));
    draft.scenarios.get(1).probability = null;
    assertRefused("\"s1\" has no probability");
  }

  @Test
  void noOpeningCostsNeedASiteLimit() {
    a.set(SiteNumber.OPENING_COST, null);
    b.set(SiteNumber.OPENING_COST, null);
    assertRefused("no opening costs and no site limit", "--max-sites");
  }

  @Test
  void withASiteLimitSitesAreFree() {
    a.set(SiteNumber.OPENING_COST, null);
    b.set(SiteNumber.OPENING_COST, null);
    overrides.set(Setting.MAX_SITES, 1);
    assertThat(finish().sites()).extracting(Site::openingCost).containsOnly(0.0);
  }

  @Test
  void oneMissingCostIsNeverTakenForZero() {
    b.set(SiteNumber.OPENING_COST, null);
    overrides.set(Setting.MAX_SITES, 1);
    assertRefused("places.csv line 3: site \"B\" has no opening cost");
  }

  @Test
  void aRowThatIsSiteAndClientIsBlamedOnce() {
    b.y = null;
    assertThatThrownBy(this::finish)
        .hasMessageContaining("\"B\" has no y")
        .message()
        .hasLineCount(1);
  }

  @Test
  void distancesFollowTheIdsWhenPlacesAreReplaced() {
    DistanceMatrix matrix = DistanceMatrix.of(new double[][] {{1, 2}, {3, 4}});
    draft.useDistances(DistancesDraft.inOrderOf(draft, Origin.of("in.json"), matrix));
    Collections.reverse(draft.clients);
    draft.sites.remove(a);
    assertThat(finish().distances().between(0, 1)).isEqualTo(3);
    place("C", 0);
    assertRefused("site \"C\" has no distances in in.json");
  }

  @Test
  void aPlaceOffTheRoadsIsNamed() {
    draft.useEdges(List.of(new RoadNetwork.Edge("A", "b", 1)));
    assertRefused("places.csv line 3", "did you mean \"b\"?");
  }

  @Test
  void scenariosAndFailuresDoNotMix() {
    scenarios(List.of(1.0));
    overrides.set(Setting.FAILURES, 1);
    assertRefused("cannot be mixed", "--failures 0");
  }

  @Test
  void theManualStatesEveryLimit() throws IOException {
    String manual =
        Files.readString(Path.of("../docs/files.md"))
            + Files.readString(Path.of("../docs/formats.md"));
    for (Limit limit : Limit.values()) {
      assertThat(manual)
          .contains(
              limit
                  .exceeded()
                  .replaceAll("there are more than (\\S+) (.*), which.*", "| $2 | $1 |"));
    }
  }
}
