package org.faciloc.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnywhereCommandTest {
  private static final String SQUARE = "id,name,x,y\na,,0,0\nb,,2,0\nc,Cray,2,2\nd,,0,2\n";
  @TempDir Path folder;

  private Path towns() throws IOException {
    return Files.writeString(folder.resolve("towns.csv"), SQUARE);
  }

  @Test
  void describesEachNewSite() throws IOException {
    Path page = folder.resolve("plan.html");
    String summary =
        Run.of(
                "solve",
                towns(),
                "--anywhere",
                "--max-sites",
                1,
                "--report",
                page,
                "--export",
                folder.resolve("out"))
            .result();
    assertThat(summary)
        .contains("Open 1 new site.", "new-1 at x 1, y 1, 1.41 from Cray.", "nothing is proved");
    assertThat(page).content().contains("<li><b>new-1</b> at x 1, y 1", "nothing is proved");
    assertThat(folder.resolve("out/sites.csv")).content().contains("new-1,near Cray");
  }

  @Test
  void survivesConversion() throws IOException {
    String instance =
        Run.of("convert", "--clients", towns(), "--anywhere", "--max-sites", 2, "--capacity", 2)
            .result();
    JsonNode plan = Run.withJson(instance, "solve", "-", "--output", "-").json();
    assertThat(instance).contains("\"maxCopies\": 1");
    assertThat(plan.get("cost").asDouble()).isCloseTo(4, within(1e-9));
    assertThat(plan.get("newSites")).hasSize(2);
    assertThat(plan.get("status").asText()).isEqualTo("finished");
  }

  @Test
  void refusesWithTheReason() throws IOException {
    assertThat(Run.of("solve", "--clients", towns(), "--anywhere").refusal())
        .contains("--max-sites");
    assertThat(
            Run.of("convert", towns(), "--anywhere", "--max-sites", 1, "-o", folder.resolve("m.lp"))
                .err())
        .contains("needs a list of sites");
    assertThat(
            Run.withJson(
                    "{'anywhere': {}, 'sites': [{'id': 'A'}], 'clients': [{'id': 'c'}], 'distances': [[1]]}",
                    "solve",
                    "-")
                .refusal())
        .contains("straight lines");
  }

  @Test
  void limitsBindWithNoListedSites() throws IOException {
    assertThat(
            Run.of(
                    "solve",
                    "--clients",
                    towns(),
                    "--anywhere",
                    "--max-sites",
                    1,
                    "--max-distance",
                    1.42)
                .result())
        .contains(
            "1 site open, the most allowed", "The longest trip is 1.414, where 1.42 is allowed.");
  }
}
