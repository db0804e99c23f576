package org.faciloc.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  @TempDir Path folder;

  private Path towns() throws IOException {
    return Files.writeString(
        folder.resolve("towns.csv"), "id,x,y,demand\n<a>,0,0,1\nb,10,0,2\nc,30,0,4\nd,70,0,3\n");
  }

  @Test
  void writesEveryFormWithInfeasibleRows() throws IOException {
    Path json = folder.resolve("sweep.json");
    Path page = folder.resolve("sweep.html");
    String summary =
        Run.of(
                "sweep",
                towns(),
                "--vary",
                "max-sites=1..5",
                "--max-distance",
                20,
                "-o",
                json,
                "--report",
                page,
                "--export",
                folder)
            .result();
    JsonNode written = new ObjectMapper().readTree(json.toFile());
    JsonNode schema =
        new ObjectMapper().readTree(Path.of("../docs/schemas/sweep.schema.json").toFile());
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(written))
        .isEmpty();
    assertThat(written.findValuesAsText("cost")).containsExactly("null", "90", "10", "0", "0");
    assertThat(summary)
        .contains("With up to 1 site there is no plan", "No gain was found beyond 4 sites");
    assertThat(folder.resolve("sweep.csv"))
        .content()
        .contains("1,infeasible,,,,,", "2,optimal,90,");
    assertThat(folder.resolve("sweep-sites.csv")).content().contains("2,d,d,1,70,0");
    assertThat(page)
        .content()
        .contains("data-pick=\"3\"", "&lt;a&gt;")
        .doesNotContain("data-pick=\"4\"", "<a>");
  }

  @Test
  void speaksTheObjectivesLanguage() throws IOException {
    assertThat(
            Run.of(
                    "sweep",
                    towns(),
                    "--objective",
                    "coverage",
                    "--max-sites",
                    1,
                    "--vary",
                    "max-distance=5,20")
                .result())
        .contains("Demand reached: 40% with a reach of 5, and 70% with a reach of 20.");
  }

  @Test
  void showsPlansWithSitesAnywhereOnOnePage() throws IOException {
    Path page = folder.resolve("sweep.html");
    JsonNode sweep =
        Run.of(
                "sweep",
                "--clients",
                towns(),
                "--anywhere",
                "--vary",
                "max-sites=1..2",
                "--report",
                page,
                "-o",
                "-")
            .json();
    assertThat(sweep.at("/sweep/1/newSites")).hasSize(2);
    assertThat(page).content().contains("nothing is proved", "data-pick=\"1\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "max-site=1..3|did you mean",
        "max-sites=3..1|runs upwards",
        "max-sites=1.5,2|whole number",
        "budget=1,000|thousands",
        "budget=0..1e9:1|longer steps",
        "max-distance=1..9|keep one",
        "risk-weight=0..1|needs its level"
      })
  void refusesWithTheReason(String vary, String reason) throws IOException {
    assertThat(
            Run.of("sweep", towns(), "--opening-cost", 1, "--max-distance", 99, "--vary", vary)
                .refusal())
        .contains(reason);
  }

  @Test
  void theRulesOfARiskSweepKeepTheLevelAndTheOptionsNameWhatVaried() throws IOException {
    Path page = folder.resolve("sweep.html");
    String summary =
        Run.of(
                "sweep",
                Run.fixture("scenarios"),
                "--risk",
                "1@0.8",
                "--vary",
                "risk-weight=0,1",
                "--report",
                page)
            .result();
    String rule = "the risk weight on the dearest 20% of outcomes";
    assertThat(summary).contains(rule);
    assertThat(page).content().contains(rule, "--risk 1@0.8 --vary risk-weight=0,1");
  }

  @Test
  void pricesPlayAPartWhereTheBudgetVaries() throws IOException {
    Path page = folder.resolve("sweep.html");
    String summary =
        Run.of(
                "sweep",
                towns(),
                "--objective",
                "farthest",
                "--opening-cost",
                1,
                "--vary",
                "budget=1,2",
                "--report",
                page)
            .result();
    assertThat(summary).contains("Prices count only towards the budget");
    assertThat(page).content().doesNotContain("Prices play no part");
  }
}
