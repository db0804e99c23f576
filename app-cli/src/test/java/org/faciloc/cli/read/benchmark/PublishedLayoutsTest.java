package org.faciloc.cli.read.benchmark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The p-median, TSPLIB and capacitated files, in the layouts in which they are published. */
class PublishedLayoutsTest {
  private static final String GRAPH = " 4 4 2 \r\n 1 2 30\r\n 2 3 5\r\n 3 4 7\r\n 2 1 40\r\n";
  private static final String POINTS =
      "NAME : tiny\nCOMMENT : two points\nTYPE: TSP\nDIMENSION: 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 -1.5e+00\n2 38.24 20.30\nEOF\n";

  @Test
  void ofAnEdgeListedTwiceTheLastCounts() throws IOException {
    JsonNode instance = Run.withJson(GRAPH, "convert", "-").json();
    assertThat(instance.findValuesAsText("length")).containsExactly("40", "5", "7");
    assertThat(instance.get("maxSites").asInt()).isEqualTo(2);
    assertThat(Run.withJson(GRAPH, "solve", "-", "-o", "-").json().get("cost").asDouble())
        .isEqualTo(12);
  }

  @Test
  void eachPointIsASiteAndAClient() throws IOException {
    JsonNode instance = Run.withJson(POINTS, "convert", "-", "--max-sites", 1).json();
    assertThat(instance.findValuesAsText("y")).containsExactly("-1.5", "20.3", "-1.5", "20.3");
    String routing =
        POINTS
            .replace("EUC_2D", "GEO")
            .replace("EOF", "DEMAND_SECTION\n1 0\n2 9\nDEPOT_SECTION\n1\n-1\nEOF");
    instance = Run.withJson(routing, "convert", "-", "--max-sites", 1).json();
    assertThat(instance.findValuesAsText("demand")).containsExactly("0", "9");
    assertThat(instance.at("/sites/1/lon").asDouble()).isBetween(20.4999, 20.5001);
  }

  @ParameterizedTest
  @CsvSource({
    "4 4 2, 4 5 2, the file ends before the first node of edge 5",
    "4 4 2, 4 3 2, follows the last edge",
    "3 4 7, 3 4 -7, the length of edge 3 is -7",
    "DIMENSION: 2, DIMENSION: 1, follows the last point",
    "DIMENSION: 2, DIMENSION: 3, the number of point 3",
    "DIMENSION: 2, DIMENSION: 200000, 100",
    "EUC_2D, EXPLICIT, only EUC_2D",
    "38.24, 38.2x, which is not a number"
  })
  void aMistakeIsNamed(String right, String wrong, String fault) {
    String text = (GRAPH.contains(right) ? GRAPH : POINTS).replace(right, wrong);
    assertThat(Run.withJson(text, "convert", "-", "--max-sites", 1).refusal()).contains(fault);
  }

  @Test
  void hardCapacitiesUseTheFilesCapacitiesAndDemands() throws IOException {
    String text = "2 1\ncapacity 7.\n6 8.\n10\n20 50\n";
    JsonNode instance =
        Run.withJson(text, "convert", "-", "--hard-capacities", "--split", "--capacity", 9).json();
    assertThat(instance.findValuesAsText("capacity")).containsExactly("9", "6");
    assertThat(instance.findValuesAsText("maxCopies")).containsExactly("1", "1");
    assertThat(instance.get("distances")).hasToString("[[2],[5]]");
    assertThat(
            Run.withJson(text.replace("6 8", "capacity 8"), "convert", "-", "--hard-capacities")
                .refusal())
        .contains("--capacity");
  }

  @Test
  void holmbergsLayoutIsNotTakenForThatOfOrLibrary() {
    String sites = "2 5\n50 7\n60 8\n";
    String bySite = sites + "1 2 3 4 5\n11 12 13 14 15\n21 22 23 24 25\n";
    String byClient = sites + "1\n11 21\n2\n12 22\n3\n13 23\n4\n14 24\n5\n15 25\n";
    assertThat(Run.withJson(bySite, "convert", "-", "--hard-capacities").result())
        .isEqualTo(Run.withJson(byClient, "convert", "-", "--hard-capacities").result());
  }

  @Test
  void listsBetweenEmptyLinesAreRefused() {
    assertThat(
            Run.withJson("5 1\n\n9\n\n4 4 4 4 4\n\n7 7 7 7 7\n\n1 2 3 4 5\n", "convert", "-")
                .refusal())
        .contains("lists of demands, capacities and prices");
  }
}
