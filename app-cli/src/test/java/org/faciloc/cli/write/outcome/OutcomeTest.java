package org.faciloc.cli.write.outcome;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.Run;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Provenance;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.json.PlanReader;
import org.faciloc.cli.write.export.Export;
import org.faciloc.cli.write.report.Fixtures;
import org.faciloc.cli.write.report.LimitedPlans;
import org.faciloc.plan.FirstStage;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Algorithm;
import org.faciloc.solve.Result;
import org.faciloc.solve.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutcomeTest {
  private static String summary(Result result) {
    return String.join("\n", Outcome.of(result).summary(Provenance.NONE)).replaceAll(" +", " ");
  }

  private static JsonNode json(Result result) throws IOException {
    return new ObjectMapper().readTree(LimitedPlans.text(Outcome.of(result).json()));
  }

  private static List<String> export(Result result, String name) throws IOException {
    return LimitedPlans.text(Export.of(result, Geography.NONE).get(name)).lines().skip(1).toList();
  }

  private static FirstStage read(String plan, Problem problem) throws IOException {
    return PlanReader.read(
        TextFile.of(plan.replace('\'', '"').getBytes(UTF_8), null), "plan.json", problem);
  }

  @Test
  void theSummaryShowsClosingsLoadsAndLimits() {
    assertThat(summary(LimitedPlans.certain()))
        .startsWith("Close 1 of 1 existing site and open 2 of 2 other sites. Total cost: 186.00.")
        .contains(
            "West 10 10 100%", "Close site Old.", "Opening 50.00", "Running 7.00", "Closing 5.00")
        .contains(
            "2 sites open, the most allowed",
            "spends 55.00 of its budget",
            "full capacity: West, East.")
        .contains("2.2 away on average, and from 6 at most", "1 client split between sites: b.")
        .contains("4 of 24 units", "left out wholly or in part: c.", "hard capacities;")
        .doesNotContain("--hard-capacities");
    assertThat(summary(LimitedPlans.periods()))
        .startsWith(
            "Keep 1 existing site and open none of 2 other sites now, and 2 later. Close 1 later.")
        .contains("Close site Old at the start of 2031.", "Running 57.00");
  }

  @Test
  void anExactCountBindsOnceAndTheChanceOfFailureIsAmongTheRules() {
    Problem problem =
        Problem.builder()
            .site(Site.of("A", 1).at(0, 0).withFailureProbability(0.07))
            .site(Site.of("B", 99).at(5, 0))
            .client(Client.of("c", 1).at(1, 0).withPenalty(9))
            .minSites(1)
            .maxSites(1)
            .build();

    assertThat(summary(Fixtures.PLANNER.solve(problem)))
        .contains("1 site open, as required.", "1 site may be down, with a chance of 7%")
        .doesNotContain("allowed");
  }

  @Test
  void aSecondCopyNamesTheOptionThatForbidsIt() {
    Problem problem =
        Problem.builder()
            .site(Site.of("A", 1).at(0, 0).withCapacity(10))
            .client(Client.of("c", 15).at(0, 0))
            .build();

    assertThat(summary(Fixtures.PLANNER.solve(problem)))
        .contains("second copy or more: A.", "--hard-capacities");
  }

  @Test
  void aPlanFromTheMipSaysSo() throws IOException {
    Problem problem = LimitedPlans.certain().plan().problem();
    Result result =
        Fixtures.PLANNER.solve(problem, SolveOptions.defaults().withAlgorithm(Algorithm.MIP));

    assertThat(summary(result)).contains("solved this as a MIP");
    assertThat(LimitedPlans.text(Outcome.of(result).report(Provenance.NONE)))
        .contains("solved this as a MIP");
    assertThat(json(result).get("algorithm").asText()).isEqualTo("mip");
    assertThat(summary(LimitedPlans.certain())).doesNotContain("MIP");
  }

  @Test
  void thePlanFileHasClosingsAndShares() throws IOException {
    JsonNode certain = json(LimitedPlans.certain());
    JsonNode periods = json(LimitedPlans.periods());

    assertThat(certain.get("closed")).hasToString("[\"Old\"]");
    assertThat(certain.get("shares"))
        .hasToString("{\"b\":{\"East\":0.75,\"West\":0.25},\"c\":{\"East\":0.5}}");
    assertThat(certain.at("/assignment/b").asText()).isEqualTo("East");
    assertThat(periods.has("closed")).isFalse();
    assertThat(periods.at("/periods/1/closed")).isEqualTo(certain.get("closed"));
    assertThat(periods.at("/periods/1/shares")).isEqualTo(certain.get("shares"));
  }

  @Test
  void thePartsAddUpAndTheFirstStageReadsBack() throws IOException {
    for (Result result : LimitedPlans.all()) {
      JsonNode plan = json(result);
      double sum = 0;
      for (JsonNode part : plan.get("costParts")) {
        sum += part.asDouble();
      }
      assertThat(sum).isEqualTo(result.cost().total());
      assertThat(read(plan.toString(), result.plan().problem()).copies())
          .isEqualTo(FirstStage.of(result.plan()).copies());
    }
  }

  @Test
  void anExistingSiteStaysOpenUnlessThePlanClosesIt() throws IOException {
    Problem problem = LimitedPlans.periods().plan().problem();

    assertThat(read("{'open': [{'site': 'West'}]}", problem).sites()).containsOnly("West", "Old");
    assertThat(
            read(
                    "{'periods': [{'open': [], 'closed': ['Old']}], 'open': [{'site': 'Old'}]}",
                    problem)
                .sites())
        .isEmpty();
    assertThatThrownBy(
            () -> read("{'open': [{'site': 'Old'}], 'closed': ['Old', 'old', []]}", problem))
        .hasMessageContainingAll(
            "both open and closed", "did you mean \"Old\"", "a closed site is");
    assertThat(
            Run.withJson(
                    "{'open': [], 'closed': ['Old']}",
                    "evaluate",
                    Run.fixture("certain"),
                    "--plan",
                    "-")
                .refusal())
        .contains("must stay open", "--closing-cost");
  }

  @Test
  void exportsHaveARowForEachShareAndEachClosing() throws IOException {
    assertThat(export(LimitedPlans.certain(), "assignments.csv"))
        .containsExactly(
            "a,a,West,West,8,0,0,0,0,1",
            "b,b,East,East,6,6,36,4,0,0.75",
            "b,b,West,West,2,4,8,4,0,0.25",
            "c,c,East,East,4,0,0,10,0,0.5",
            "c,c,,,4,,80,10,0,0.5");
    assertThat(export(LimitedPlans.certain(), "sites.csv")).endsWith("Old,Old,closed,0,0,10,,0,5");
    assertThat(export(LimitedPlans.periods(), "sites.csv"))
        .startsWith("Old,Old,existing,1,2030,4,8,10,0.8,0,5,2031");
    assertThat(export(LimitedPlans.periods(), "sites-by-stage.csv"))
        .noneMatch(row -> row.startsWith("2031,Old"));
  }

  @Test
  void theReportSaysWhatWasAssumedAndNamesNoFolder(@TempDir Path folder) throws IOException {
    Path towns =
        Files.writeString(
            folder.resolve("towns.csv"),
            "Town,lat,lon,Volume (t),Fixed cost (EUR)\nOslo,60,10,5,100\nMoss,59,10,1,9000\n");
    Path page = folder.resolve("plan.html");
    Run.of("solve", towns, "--cost-per-distance", "0.125", "--max-sites", 1, "--report", page)
        .result();

    assertThat(Files.readString(page).replaceAll("<[^>]*>", ""))
        .contains("towns.csv: ", "demand from “Volume (t)”", "--cost-per-distance 0.125")
        .contains(
            "under these rules: at most 1 site open", "0.125 € per t and km", "111 km at most")
        .contains("Total cost: 113.90 €")
        .doesNotContain(folder.toString());
  }
}
