package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveCommandTest {
  @TempDir Path folder;

  @Test
  void standardOutputHoldsOnlyThePlan() {
    Run run = Run.of("solve", fixture("certain"), "--output", "-");
    assertThat(run.result()).startsWith("{").endsWith("}\n");
    assertThat(run.err()).contains("Total cost: 61.00");
  }

  @Test
  void contentTellsTheFormat() throws IOException {
    Path json = Files.copy(fixture("certain"), folder.resolve("instance.txt"));
    Path text = Files.writeString(folder.resolve("MO1"), "1 1\n0 7\n1 10\n");
    Path points =
        Files.writeString(
            folder.resolve("points.json"),
            """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {"id": "A"},
          "geometry": {"type": "Point", "coordinates": [4.85, 45.75]}}]}
        """);
    assertThat(Run.of("solve", json).result()).contains("Total cost: 61.00");
    assertThat(Run.of("solve", text).result()).contains("Total cost: 17.00");
    assertThat(Run.of("solve", points, "--opening-cost", 3).result()).contains("Total cost: 3.00");
  }

  @Test
  void inflationIsCalledIdleOnlyWhenItIs() {
    assertThat(Run.of("solve", fixture("certain"), "--inflation", 2).err()).contains("no effect");
    assertThat(Run.of("solve", fixture("certain"), "--inflation", 2, "--test", 2, "--cv", 0).err())
        .isEmpty();
  }

  @Test
  void quietPrintsNothing() {
    assertThat(Run.of("solve", fixture("certain"), "--quiet")).isEqualTo(new Run(0, "", ""));
  }

  @Test
  void everyOutputIsWrittenAndNothingElse() {
    Run.of(
            "solve",
            fixture("certain"),
            "-o",
            folder.resolve("plan.json"),
            "--report",
            folder.resolve("plan.html"),
            "--export",
            folder.resolve("new/tables"))
        .result();
    assertThat(folder.toFile().list()).containsExactlyInAnyOrder("plan.json", "plan.html", "new");
    assertThat(folder.resolve("plan.html")).content().contains("certain.json");
    assertThat(folder.resolve("new/tables/sites.csv")).content().contains("Old");
  }

  @Test
  void badInputTouchesNoOutput() throws IOException {
    Path old = Files.writeString(folder.resolve("plan.json"), "old");
    Run.withJson("{'sites': 3}", "solve", "-", "-o", old, "--export", folder.resolve("new"))
        .refusal();
    assertThat(old).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("plan.json");
  }

  @Test
  void noOutputReplacesAnInput() throws IOException {
    Path instance = Files.copy(fixture("certain"), folder.resolve("in.json"));
    Path plan = Files.copy(fixture("certain.plan"), folder.resolve("plan.json"));
    Path sites = Files.writeString(folder.resolve("sites.csv"), "id,x,y,cost\nA,0,0,1\n");
    assertThat(Run.of("solve", instance, "-o", instance).refusal()).contains("is an input");
    assertThat(Run.of("convert", instance, "-o", folder.resolve("./in.json")).refusal())
        .contains("is an input");
    assertThat(Run.of("evaluate", instance, "--plan", plan, "-o", plan).refusal())
        .contains("is an input");
    assertThat(Run.of("solve", instance, "--sites", sites, "--export", folder).refusal())
        .contains("is an input");
    assertThat(Run.of("solve", folder, "--export", folder).refusal()).contains("holds the input");
  }

  @Test
  void aSeedGivesTheSameBytesOnAnyNumberOfThreads() {
    assertThat(Run.of("solve", "../examples/periods", "--threads", 3, "-o", "-").result())
        .isEqualTo(Run.of("solve", "../examples/periods", "--threads", 1, "-o", "-").result());
  }

  @Test
  void aTestWithoutVariationFindsThePlansOwnCost() throws IOException {
    JsonNode plan =
        Run.of(
                "solve",
                fixture("certain"),
                "--sample",
                3,
                "--variation",
                0,
                "--inflation",
                5,
                "--test",
                4,
                "-o",
                "-")
            .json();
    assertThat(plan.get("scenarios")).hasSize(3);
    assertThat(plan.at("/outOfSample/scenarios").asInt()).isEqualTo(4);
    assertThat(plan.at("/outOfSample/mean").asDouble()).isBetween(60.999, 61.001);
  }

  @Test
  void sampleWritesTheScenariosThatSolveDraws() {
    Path drawn = folder.resolve("drawn.json");
    Run.of(
            "sample",
            fixture("certain"),
            "--count",
            6,
            "--cv",
            "40%",
            "--inflation",
            2,
            "--seed",
            9,
            "-o",
            drawn)
        .result();
    assertThat(Run.of("solve", drawn, "--seed", 9, "-o", "-").result())
        .isEqualTo(
            Run.of(
                    "solve",
                    fixture("certain"),
                    "--sample",
                    6,
                    "--cv",
                    0.4,
                    "--inflation",
                    2,
                    "--seed",
                    9,
                    "-o",
                    "-")
                .result());
  }

  @Test
  void otherOutputsMayGoIntoTheNewFolderOfTheExport() {
    Path out = folder.resolve("out");
    assertThat(Run.of("solve", fixture("certain"), "--export", out, "-o", out).refusal())
        .contains("folder of the export");
    assertThat(out).doesNotExist();
    Run.of("solve", fixture("certain"), "--export", out, "--report", out.resolve("r.html"))
        .result();
    assertThat(out.toFile().list()).contains("r.html", "sites.csv");
  }

  @Test
  void refusesAnOutputNamedAsAnotherFormat() throws IOException {
    Path book = Files.writeString(folder.resolve("plan.xlsx"), "mine");
    assertThat(Run.of("solve", fixture("certain"), "-o", book).refusal()).contains("writes JSON");
    assertThat(book).hasContent("mine");
    assertThat(Run.of("solve", fixture("certain"), "--report", folder.resolve("r.pdf")).refusal())
        .contains(".html");
    assertThat(Run.of("solve", fixture("certain"), "--export", "-").refusal())
        .contains("name a folder");
  }

  @Test
  void saysWhichOptionsChangeNothing() {
    String instance =
        "{'sites': [{'id': 'A', 'x': 0, 'y': 0, 'openingCost': 1}], 'clients': [{'id': 'c', 'x': 1, 'y': 0, 'penalty': 9}], 'periods': [{'id': 't', 'inflation': 1, 'demand': {'c': 1}}]}";
    for (String option :
        new String[] {
          "--opening-cost=2",
          "--penalty=2",
          "--inflation=2",
          "--copies=committed",
          "--coordinates=geographic"
        }) {
      assertThat(Run.withJson(instance, "convert", "-", option).err())
          .contains(option.replaceAll("=.*", " has no effect"));
    }
    assertThat(Run.withJson(instance, "convert", "-").err()).doesNotContain("no effect");
  }

  @Test
  void suggestsTheTableThatWasMeant() throws IOException {
    Files.writeString(folder.resolve("towns.csv"), "id,x,y\nA,0,0\n");
    assertThat(Run.of("solve", folder.resolve("town.csv")).refusal())
        .contains("did you mean \"towns.csv\"?");
    assertThat(Run.of("solve", "sites.csv", "clients.csv").refusal()).contains("--sites");
  }
}
