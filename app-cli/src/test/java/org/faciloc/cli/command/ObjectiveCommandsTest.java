package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The objectives other than cost, from tables with no prices. Every figure is worked out by hand.
 */
class ObjectiveCommandsTest {
  @TempDir static Path folder;

  @BeforeAll
  static void writeTables() throws IOException {
    Files.writeString(folder.resolve("sites.csv"), "id,x,y\nA,0,0\nB,10,0\nC,20,0\nD,12,0\n");
    Files.writeString(
        folder.resolve("clients.csv"), "id,x,y,demand\na,1,0,10\nb,9,0,20\nc,13,0,30\nd,21,0,40\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      solve --objective coverage --max-distance 3 --max-sites 2 | 2 sites reach 90% of demand within 3; no 2 sites reach more.
      solve --objective coverage --max-distance 3 --max-sites 1 | 1 site reaches 50% of demand within 3; no single site reaches more.
      solve --objective coverage --max-distance 3 --max-sites 3 | 3 sites reach 100% of demand within 3.
      solve --objective coverage --max-distance 3 --budget 5 --opening-cost 2 | 2 sites reach 90% of demand within 3; no plan within the rules reaches more.
      solve --objective coverage --max-distance 3 --max-sites 2 --capacity 35 | 2 sites reach 50% of demand within 3; no 2 sites reach more.
      solve --objective coverage --max-distance 3 --max-sites 2 --failures 1 | 2 sites reach 50% of demand within 3, whichever one fails; no 2 sites reach more.
      solve --objective coverage --max-distance 3 --max-sites 1 --failure-probability 0.2 | 1 site reaches 40% of demand within 3 on average
      solve --objective sites --max-distance 3 | 3 sites serve all demand within 3; no plan has fewer.
      solve --objective sites --service-level 90%@3 | 2 sites serve all demand, at least 90% of it within 3; no plan has fewer.
      solve --objective farthest --max-sites 2 | 2 sites keep every trip within 9; no 2 sites do better.
      evaluate --objective coverage --max-distance 3 --open A,C | There is a better plan: 2 sites reach 90% of demand within 3
      evaluate --objective farthest --open A | The 1 site given keeps every trip within 21.
      compare --objective sites --max-distance 11 --failures 1 | Being ready for 1 failure takes 2 sites, against 1 site for none.
      """)
  void speaksTheObjectivesLanguage(String command, String sentence) {
    assertThat(run(command).result()).contains(sentence).doesNotContainIgnoringCase("cost");
  }

  @Test
  void thePlanFileHoldsTheDemandCovered() throws IOException {
    JsonNode plan =
        run("solve --objective coverage --max-distance 3 --max-sites 2 --output -").json();

    assertThat(plan.get("objective").asText()).isEqualTo("coverage");
    assertThat(plan.get("cost").asDouble()).isEqualTo(10);
    assertThat(plan.get("covered").asDouble()).isEqualTo(90);
    assertThat(plan.has("costParts")).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      solve --objective coverage --max-distance 3 | --max-sites
      solve --objective sites | --max-distance
      solve --objective farthest --budget 5 | no opening costs
      solve --objective farthest --max-sites 2 --capacity 50 --soft-capacities | --max-copies
      solve --objective farthest --max-sites 2 --algorithm paper | auto, exact or mip
      solve --objective farthest --max-sites 2 --sample 3 --variation 0.2 | takes no scenarios
      """)
  void saysWhatIsMissing(String command, String advice) {
    assertThat(run(command).refusal()).contains(advice);
  }

  private static Run run(String command) {
    return Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(folder)).toArray());
  }
}
