package org.faciloc.cli.write.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.faciloc.cli.write.report.Fixtures.PLANNER;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.write.report.LimitedPlans;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.Location;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.InfeasibleProblemException;
import org.faciloc.solve.Result;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExportTest {
  @Test
  void tablesHaveAMarkCrLfAndPlainNumbers() throws IOException {
    Problem problem =
        Problem.builder()
            .site(Site.of("007", 1).at(-3, 0).withCapacity(2e7).withName("Köln, \"Süd\""))
            .client(Client.of("a", 3e7).at(0, 4))
            .client(Client.of("b", 2).at(0, 0).withPenalty(0.5))
            .build();
    Map<String, String> files = export(PLANNER.solve(problem));
    assertThat(files.get("sites.csv"))
        .isEqualTo(
            "\uFEFFsite,name,status,copies,load,capacity_per_copy,utilisation,x,y\r\n"
                + "007,\"Köln, \"\"Süd\"\"\",new,2,30000000,20000000,0.75,-3,0\r\n");
    assertThat(files.get("assignments.csv").lines())
        .containsExactly(
            "\uFEFFclient,client_name,site,site_name,demand,distance,cost,x,y",
            "a,a,007,\"Köln, \"\"Süd\"\"\",30000000,5,150000000,0,4",
            "b,b,,,2,,1,0,0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", "\tx", "\rx", " =1", "\u00A0=1", "＝1"})
  void aFormulaGetsAnApostropheInCsvOnly(String name) throws IOException {
    Problem problem =
        Problem.builder()
            .site(Site.of(name, 1).at(0, 0))
            .client(Client.of(name, 1).at(0, 0))
            .build();
    Map<String, String> files = export(PLANNER.solve(problem));
    assertThat(files.get("sites.csv").replace("\"", "")).contains("\n'" + name + ",'" + name + ",");
    assertThat(features(files, "sites").at("/0/properties/site").asText()).isEqualTo(name);
  }

  @Test
  void geometryIsLongitudeFirstAndTakesTheShortWay() throws IOException {
    Problem problem =
        Problem.builder()
            .site(Site.of("Suva", 1).at(new Location.Geographic(-18, 178)))
            .client(Client.of("Apia", 1).at(new Location.Geographic(-14, -172)))
            .build();
    Map<String, String> files = export(PLANNER.solve(problem));
    assertThat(features(files, "sites").at("/0/geometry/coordinates")).hasToString("[178.0,-18.0]");
    assertThat(features(files, "assignments").at("/0/geometry/coordinates"))
        .hasToString("[[[178.0,-18.0],[180.0,-17.2]],[[-180.0,-17.2],[-172.0,-14.0]]]");
  }

  @Test
  void withoutCoordinatesThereAreOnlyTablesAndFailuresListBackups() throws IOException {
    Problem problem =
        Problem.builder()
            .sites(List.of(Site.of("near", 1), Site.of("far", 1)))
            .client(Client.of("c", 1))
            .distances(DistanceMatrix.of(new double[][] {{1}, {2}}))
            .failures(1)
            .build();
    Map<String, String> files = export(PLANNER.solve(problem));
    assertThat(files).containsOnlyKeys("sites.csv", "assignments.csv");
    assertThat(files.get("assignments.csv")).endsWith(",backup_1\r\nc,c,near,near,1,1,1,far\r\n");
  }

  @Test
  void theRowsAddUpToThePlansCostInEveryModel() throws IOException {
    int checked = 0;
    for (int seed = 0; seed < 40; seed++) {
      RandomProblems random = RandomProblems.of(seed, 4, 7, RandomProblems.anyFeatures(seed));
      Problem problem =
          switch (seed % 4) {
            case 0 -> random.certain();
            case 1 -> random.scenarios(3);
            case 2 -> random.periods(3);
            default -> random.failures(1);
          };
      Result result;
      try {
        result = PLANNER.solve(problem);
      } catch (InfeasibleProblemException e) {
        continue;
      }
      assertAddsUp(result);
      checked++;
    }
    assertThat(checked).isGreaterThan(25);
  }

  @Test
  void theRowsAddUpUnderLimitsToo() throws IOException {
    for (Result result : LimitedPlans.all()) {
      assertAddsUp(result);
    }
  }

  private static void assertAddsUp(Result result) throws IOException {
    Problem problem = result.plan().problem();
    List<String> ids = problem.stages().stream().map(stage -> stage.id()).toList();
    double[] costs = new double[Network.of(problem).stages];
    for (JsonNode feature : features(export(result), "assignments")) {
      JsonNode row = feature.get("properties");
      String stage = row.path("scenario").asText() + row.path("period").asText();
      costs[Math.max(0, ids.indexOf(stage))] += row.get("cost").asDouble();
    }
    for (int t = 0; t < costs.length; t++) {
      Spend spend = result.cost().stages().get(t);
      assertThat(costs[t])
          .isCloseTo(spend.travel() + spend.handling() + spend.penalty(), within(1e-7));
    }
  }

  private static Map<String, String> export(Result result) throws IOException {
    Map<String, String> files = new LinkedHashMap<>();
    for (var file : Export.of(result, Geography.NONE).entrySet()) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      file.getValue().writeTo(out);
      files.put(file.getKey(), out.toString(StandardCharsets.UTF_8));
    }
    assertThat(Export.NAMES).containsAll(files.keySet());
    return files;
  }

  private static JsonNode features(Map<String, String> files, String name) throws IOException {
    return new ObjectMapper().readTree(files.get(name + ".geojson")).get("features");
  }
}
