package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;

class CompareCommandTest {
  @Test
  void scenariosGiveVssAndEvpi() throws IOException {
    // Mean demand buys both sites (20). Waiting costs 15 and foresight 10.
    String instance =
        """
        {'sites': [{'id': 'A', 'openingCost': 10}, {'id': 'B', 'openingCost': 10}],
         'clients': [{'id': 'a'}, {'id': 'b'}], 'distances': [[0, 99], [99, 0]],
         'scenarios': [{'id': 'x', 'demand': {'a': 1}}, {'id': 'y', 'demand': {'b': 1}}]}
        """;
    Run run =
        Run.withJson(
            instance, "compare", "-", "--inflation", 1.5, "--algorithm", "exact", "-o", "-");
    JsonNode comparison = run.json();
    assertThat(comparison.at("/meanValue/high").asDouble()).isEqualTo(20);
    assertThat(comparison.at("/stochastic/high").asDouble()).isEqualTo(15);
    assertThat(comparison.at("/waitAndSee/high").asDouble()).isEqualTo(10);
    assertThat(run.err()).contains("saves 5.00 (VSS)", "5.00 more (EVPI)");
  }

  @Test
  void foresightMayStillBuyOutsideTheBudget() throws IOException {
    // The budget allows nothing now. Waiting costs 20.
    String instance =
        """
        {'sites': [{'id': 'A', 'openingCost': 10}], 'clients': [{'id': 'a'}], 'distances': [[0]],
         'budget': 5, 'scenarios': [{'id': 'x', 'demand': {'a': 1}, 'inflation': 2}]}
        """;
    JsonNode comparison = Run.withJson(instance, "compare", "-", "-o", "-").json();

    assertThat(comparison.at("/stochastic/high").asDouble()).isEqualTo(20);
    assertThat(comparison.at("/waitAndSee/high").asDouble()).isEqualTo(20);
  }

  @Test
  void failuresGiveTheFrontier() throws IOException {
    Run run = Run.of("compare", fixture("failures"), "--failures", 2, "-o", "-");
    JsonNode frontier = run.json().get("frontier");
    assertThat(frontier.findValuesAsText("failures")).containsExactly("0", "1", "2");
    assertThat(frontier.findValuesAsText("cost")).containsExactly("12", "26", "44");
    assertThat(frontier.findValuesAsText("normalCost")).containsExactly("12", "22", "32");
    assertThat(run.err()).contains("from 12.00 to 32.00");
  }

  @Test
  void oneScenarioSavesExactlyNothing() {
    String instance =
        "{'sites': [{'id': 'A', 'x': 0, 'y': 0, 'openingCost': 100}, {'id': 'B', 'x': 10, 'y': 0, 'openingCost': 200}], 'clients': [{'id': 'c', 'x': 3, 'y': 4, 'demand': 10}, {'id': 'd', 'x': 10, 'y': 1, 'demand': 20}, {'id': 'e', 'x': 0, 'y': 2, 'demand': 30}]}";
    assertThat(Run.withJson(instance, "compare", "-", "--sample", 1, "--cv", 0.3).result())
        .contains("saves 0.00 (VSS)", "save 0.00 more (EVPI)");
  }

  @Test
  void onlyTheObjectiveCostIsToldToDrawScenarios() {
    String instance =
        """
        {'sites': [{'id': 'A', 'openingCost': 1, 'failureProbability': 0.1}], 'distances': [[0]],
         'clients': [{'id': 'a', 'penalty': 9}], 'maxSites': 1, 'maxDistance': 5}
        """;
    assertThat(Run.withJson(instance, "compare", "-").refusal()).contains("--sample 50");
    for (String input : List.of(instance, instance.replace("0.1", "0"))) {
      assertThat(Run.withJson(input, "compare", "-", "--objective", "coverage").refusal())
          .contains("add --failures 1")
          .doesNotContain("--sample", "--scenarios");
    }
  }
}
