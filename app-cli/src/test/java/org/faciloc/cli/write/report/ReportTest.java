package org.faciloc.cli.write.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.write.report.Fixtures.ANALYST;
import static org.faciloc.cli.write.report.Fixtures.HOSTILE;
import static org.faciloc.cli.write.report.Fixtures.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Forecast;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.write.file.Content;
import org.faciloc.cli.write.outcome.Outcome;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.faciloc.solve.Status;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class ReportTest {
  private static final SolveOptions OPTIONS = SolveOptions.defaults();

  /** West alone is best, at 100 + 10; east alone costs 200 + 30. */
  private static final Problem TWO_TOWNS =
      Problem.builder()
          .site(Site.of("w", 100).at(0, 0).withName("West"))
          .site(Site.of("e", 200).at(10, 0).withName("East"))
          .client(Client.of("a", 3).at(0, 0))
          .client(Client.of("b", 1).at(10, 0))
          .build();

  @Test
  void theAnswerReadsWithoutAScript() throws IOException {
    assertThat(words(Fixtures.report("towns", PLANNER.solve(TWO_TOWNS, OPTIONS.withGap(0)))))
        .contains("Open 1 of 2 sites. Total cost: 110.00.", "the best possible plan", "West");
  }

  @Test
  void aGapIsRoundedUpAndAnEarlyStopIsOwned() throws IOException {
    Result best = PLANNER.solve(TWO_TOWNS);
    Result hasty =
        new Result(
            best.plan(), best.cost(), 108.669, Status.TIME_LIMIT, best.guarantee(), best.elapsed());
    assertThat(words(Fixtures.report("towns", hasty)))
        .contains("within 1.3% of the best", "Time ran out", "no plan costs less than 108.66")
        .doesNotContain("proved best");
  }

  @Test
  void anEvaluationSaysWhatToChange() throws IOException {
    var evaluation = ANALYST.evaluate(TWO_TOWNS, FirstStage.ofSites(List.of("e")), OPTIONS);
    assertThat(words(Fixtures.report("towns", evaluation)))
        .contains("Total cost with the sites given: 230.00.", "120.00 (109%) more")
        .contains("Open site West. Drop site East.");
  }

  @Test
  void anImpossibleMeanIsSaidInWords() throws IOException {
    Problem problem =
        TWO_TOWNS.toBuilder()
            .scenario(Scenario.of("west", 0.5, Map.of("a", 1)))
            .scenario(Scenario.of("east", 0.5, Map.of("b", 1)))
            .maxSites(1)
            .maxDistance(1)
            .build();
    assertThat(words(Fixtures.report("towns", ANALYST.compareScenarios(problem, OPTIONS))))
        .contains("Open none of 2 sites now", "gives no plan that obeys the rules")
        .doesNotContain("Infinity", "NaN");
  }

  @Test
  void aTestOnFreshScenariosGivesItsInterval() throws IOException {
    Result result = PLANNER.solve(TWO_TOWNS);
    var test = ANALYST.test(result.plan(), Forecast.of(0), 10, OPTIONS);
    assertThat(words(Outcome.of(result, test).report(Provenance.NONE)))
        .contains(
            "On 10 fresh scenarios", "With 95% confidence, its true expected cost is 110.00.");
  }

  @Test
  void namesAreEscapedInThePageAndInItsData() throws IOException {
    String page = page(Fixtures.report(HOSTILE.get(0), PLANNER.solve(Fixtures.hostileScenarios())));
    assertThat(page).doesNotContain(HOSTILE.subList(0, 3));
    assertThat(data(page).at("/sites/id")).map(JsonNode::asText).isEqualTo(HOSTILE);
  }

  @Test
  void theLossOfASiteIsWeighedOverTheScenarios() throws IOException {
    Problem problem =
        TWO_TOWNS.toBuilder()
            .scenario(Scenario.of("calm", 0.75, Map.of("a", 100)).withInflation(9))
            .scenario(Scenario.of("rush", 0.25, Map.of("a", 200, "b", 400)).withInflation(9))
            .build();
    JsonNode losses =
        data(page(Fixtures.report("towns", PLANNER.solve(problem)))).at("/plans/0/losses");
    assertThat(losses).map(loss -> loss.get("extra").asDouble()).containsExactly(1250.0, 1000.0);
  }

  @Test
  void aHugeProblemKeepsEveryCostButDrawsFewerScenarios() throws IOException {
    Problem base = RandomProblems.of(1, 1, 4000).certain();
    Problem problem = ANALYST.sample(base, Forecast.of(0), 200, OPTIONS);
    Result result = PLANNER.solve(problem, OPTIONS.withTimeLimit(Duration.ZERO));
    JsonNode data = data(page(Fixtures.report("huge", result)));
    assertThat(data.at("/plans/0/stages")).hasSize(200);
    assertThat(data.get("stages")).filteredOn(stage -> !stage.get("demand").isEmpty()).hasSize(150);
  }

  private static String page(Content report) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    report.writeTo(out);
    return out.toString(StandardCharsets.UTF_8);
  }

  private static String words(Content report) throws IOException {
    String page = page(report);
    return page.substring(page.indexOf("<main>"), page.indexOf("</main>"))
        .replaceAll("<[^>]*>", "");
  }

  private static JsonNode data(String page) throws IOException {
    int from = page.indexOf('>', page.indexOf("id=\"data\"")) + 1;
    return new ObjectMapper().readTree(page.substring(from, page.indexOf("</script>", from)));
  }
}
