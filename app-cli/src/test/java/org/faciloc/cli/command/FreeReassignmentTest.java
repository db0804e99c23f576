package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Three clients lie between four sites of one place each, so the loss of an end shifts them all.
 */
class FreeReassignmentTest {
  private static final String CHAIN =
      """
      {'format': 1, 'failures': 1,
       'sites': [{'id': 'A'}, {'id': 'B'}, {'id': 'C'}, {'id': 'D'}],
       'clients': [{'id': 'a'}, {'id': 'b'}, {'id': 'c'}],
       'distances': [[1, 10, 10], [1, 1, 10], [10, 1, 1], [10, 10, 1]]}
      """
          .replaceAll("('[A-D]')", "$1, 'openingCost': 10, 'capacity': 1, 'maxCopies': 1");

  @Test
  void theBestRankingsPointToFreeReassignment() throws IOException {
    Run run = Run.withJson(CHAIN, "solve", "-", "--algorithm", "exact", "-o", "-");
    JsonNode plan = run.json();
    assertThat(plan.get("cost").asDouble()).isEqualTo(52);
    assertThat(plan.get("lowerBound").asDouble()).isBetween(42.9, 43.0);
    assertThat(plan.get("rankingsProved").asBoolean()).isTrue();
    assertThat(run.err()).contains("best plan with rankings", "--reassignment");
  }

  @Test
  void soDoRankingsThatCannotFit() {
    Run run = Run.withJson(CHAIN, "solve", "-", "--max-distance", 5);
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("no rankings", "--reassignment");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "exact", "mip"})
  void contingenciesCloseTheGap(String algorithm, @TempDir Path folder) throws IOException {
    JsonNode plan =
        Run.withJson(
                CHAIN,
                "solve",
                "-",
                "--reassignment",
                "free",
                "--algorithm",
                algorithm,
                "--lp",
                "commons",
                "--gap",
                0,
                "-o",
                "-",
                "--export",
                folder)
            .json();
    assertThat(plan.get("cost").asDouble()).isEqualTo(43);
    assertThat(plan.get("status").asText()).isEqualTo("optimal");
    assertThat(plan.get("contingencies")).isNotEmpty();
    assertThat(Files.readString(folder.resolve("contingencies.csv")))
        .contains("failed_1,client,client_name,site,")
        .containsPattern("[AD],b,b,[BC],[BC],1,1,1");
  }

  @Test
  void theSettingIsKeptInAnInstanceFile() throws IOException {
    JsonNode instance =
        Run.withJson(CHAIN, "convert", "-", "--reassignment", "free", "-o", "-").json();
    assertThat(instance.get("reassignment").asText()).isEqualTo("free");
  }

  @Test
  void theMipAsksForIt() {
    assertThat(Run.withJson(CHAIN, "solve", "-", "--algorithm", "mip").refusal())
        .contains("--reassignment");
  }
}
