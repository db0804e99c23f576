package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The near site is flooded one time in ten, and the far one costs 50 to open then. */
class OutagesAndRiskTest {
  private static final String FLOOD =
      """
      {'format': 1,
       'sites': [{'id': 'near', 'openingCost': 5}, {'id': 'far', 'openingCost': 10}],
       'clients': [{'id': 'town'}], 'distances': [[1], [2]],
       'scenarios': [
         {'id': 'calm', 'probability': 0.9, 'inflation': 5, 'demand': {'town': 10}},
         {'id': 'flood', 'probability': 0.1, 'inflation': 5, 'demand': {'town': 20}, 'down': ['near']}]}
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "mip"})
  void thePlanGivesTheMeanAndTheTail(String algorithm) throws IOException {
    Run run =
        Run.withJson(
            FLOOD,
            "solve",
            "-",
            "--risk",
            "50%@0.8",
            "--algorithm",
            algorithm,
            "--lp",
            "commons",
            "-o",
            "-",
            "--export",
            folder);
    JsonNode plan = run.json();

    assertThat(plan.get("cost").asDouble()).isCloseTo(34, within(1e-9));
    assertThat(plan.get("expectedCost").asDouble()).isCloseTo(28, within(1e-9));
    assertThat(plan.get("tailCost").asDouble()).isCloseTo(40, within(1e-9));
    assertThat(plan.at("/costParts/riskPremium").asDouble()).isCloseTo(6, within(1e-9));
    assertThat(run.err())
        .contains(
            "Risk-weighted cost: 34", "in the dearest 20% of outcomes", "sites down in 1 scenario");
  }

  @Test
  void bothAreKeptInAnInstanceFile() throws IOException {
    String written = Run.withJson(FLOOD, "convert", "-", "--risk", "1@1", "-o", "-").result();

    assertThat(Run.withJson(written, "solve", "-", "-o", "-").json().get("cost").asDouble())
        .isEqualTo(50);
  }

  @Test
  void aComparisonSaysWhatItsFiguresMean() {
    assertThat(Run.withJson(FLOOD, "compare", "-", "--risk", "1@1").result())
        .contains("No figure here is a plain mean", "as if no site were ever down")
        .doesNotContain("Expected cost");
  }

  @Test
  void aFolderBringsItsOutagesForEverySizeOfASite() throws IOException {
    Files.writeString(
        folder.resolve("sites.csv"),
        "id,x,y,size,opening cost,capacity\nnear,1,0,small,5,50\nnear,1,0,large,8,90\nfar,2,0,,10,50\n");
    Files.writeString(folder.resolve("clients.csv"), "id,x,y\ntown,0,0\n");
    Files.writeString(
        folder.resolve("scenarios.csv"), "scenario,client,demand\ncalm,town,10\nflood,town,20\n");
    Files.writeString(folder.resolve("outages.csv"), "Depot;Event\nnear;flood\n;calm\n");

    assertThat(Run.of("convert", folder, "-o", "-").json().at("/scenarios/1/down").toString())
        .isEqualTo("[\"near (small)\",\"near (large)\"]");
  }

  @Test
  void failureProbabilitiesMeetCapacitiesInDrawnScenarios() throws IOException {
    String certain = FLOOD.substring(0, FLOOD.indexOf("]],")) + "]]}";
    JsonNode plan =
        Run.withJson(
                certain,
                "solve",
                "-",
                "--capacity",
                1,
                "--penalty",
                100,
                "--inflation",
                50,
                "--failure-probability",
                0.5,
                "--sample",
                40,
                "--risk",
                "0.1@0.5",
                "--test",
                200,
                "-o",
                "-")
            .json();

    // Both sites open, and are down together a quarter of the time.
    assertThat(15 + 0.5 * 1 + 0.25 * 2 + 0.25 * 100)
        .isBetween(
            plan.at("/outOfSample/interval/low").asDouble(),
            plan.at("/outOfSample/interval/high").asDouble());
    assertThat(plan.get("open")).hasSize(2);
  }

  @Test
  void faultsNameTheirPlace() throws IOException {
    assertThat(Run.withJson(FLOOD.replace("['near']", "['naer']"), "solve", "-").refusal())
        .contains("line 6", "down of scenario \"flood\"", "did you mean \"near\"");
    assertThat(Run.withJson(FLOOD, "solve", "-", "--risk", "0.5").refusal())
        .contains("WEIGHT@LEVEL");
    assertThat(Run.withJson(FLOOD, "solve", "-", "--risk", "1.5@0.5").refusal())
        .contains("--risk", "1.5");
    assertThat(withOutages("scenario,site\nflod,near\nflood,nowhere\n").refusal())
        .contains("line 2", "\"flod\" is not a scenario", "line 3", "\"nowhere\" is not a site");
    assertThat(withOutages("scenario,site,down\nflood,near,1\nflood,far,0\n").refusal())
        .contains("may say otherwise");
    Run stranded = withOutages("scenario,site\nflood,near\nflood,far\n");
    assertThat(stranded.exit()).isEqualTo(3);
    assertThat(stranded.err()).contains("client \"town\"", "scenario \"flood\"");
  }

  private Run withOutages(String table) throws IOException {
    return Run.withJson(
        FLOOD, "solve", "-", "--outages", Files.writeString(folder.resolve("lost.csv"), table));
  }
}
