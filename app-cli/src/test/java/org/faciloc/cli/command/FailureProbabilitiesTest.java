package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FailureProbabilitiesTest {
  @TempDir Path folder;

  @BeforeEach
  void writeTables() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"),
        "id,x,y,Opening cost,Chance of failure\nfar,3,0,1,20%\nnear,1,0,1,50%\n");
    Files.writeString(folder.resolve("clients.csv"), "id,x,y,demand\ntown,0,0,10\n");
  }

  private JsonNode solve(String... options) throws IOException {
    Stream<String> fixed = Stream.of("solve", folder.toString(), "--output", "-");
    Run run = Run.of(Stream.concat(fixed, Stream.of(options)).toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    return new ObjectMapper().readTree(run.out());
  }

  @Test
  void theCostIsTheExpectationOverRankings(@TempDir Path export) throws IOException {
    JsonNode plan =
        solve(
            "--penalty",
            "20",
            "--export",
            export.toString(),
            "--report",
            export.resolve("plan.html").toString());

    assertThat(plan.get("cost").asDouble())
        .isCloseTo(2 + 10 * (0.5 * 1 + 0.5 * 0.8 * 3 + 0.1 * 20), within(1e-9));
    assertThat(plan.at("/ranking/town").toString()).isEqualTo("[\"near\",\"far\"]");
    assertThat(Files.readString(export.resolve("assignments.csv")))
        .contains("chance_unserved")
        .contains(",0.1");
    assertThat(Files.readString(export.resolve("plan.html"))).contains("\"chanceUnserved\":[0.1]");
  }

  @Test
  void expectedCoverageIsNotRoundedToWholeDemand() throws IOException {
    Files.writeString(folder.resolve("clients.csv"), "id,x,y,demand\ntown,0,0,3\n");
    JsonNode plan = solve("--objective", "coverage", "--max-sites", "2", "--max-distance", "5");

    assertThat(plan.get("covered").asDouble()).isCloseTo(2.7, within(1e-9));
    assertThat(plan.get("lowerBound").asDouble()).isCloseTo(0.3, within(1e-3));
    assertThat(plan.at("/ranking/town/0").asText()).isEqualTo("near");
  }
}
