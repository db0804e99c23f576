package org.faciloc.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.Run;
import org.faciloc.cli.write.report.Fixtures;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.solve.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputAndOutputTest {
  @TempDir Path folder;

  private Path towns() throws IOException {
    Path tables = Files.createDirectories(folder.resolve("towns"));
    Files.writeString(tables.resolve("sites.csv"), "id,x,y\nW,0,0\nE,10,0\n");
    Files.writeString(tables.resolve("clients.csv"), "id,x,y,a,b\nw,0,0,3,1\ne,10,0,1,3\n");
    return tables;
  }

  private Input read() throws IOException {
    return Input.read(towns(), "--opening-cost", "100", "--column", "clients.demand=b");
  }

  @Test
  void itWritesWhatTheCommandLineWrites() throws IOException {
    Input input = read();
    Result result = Fixtures.PLANNER.solve(input.problem());
    Output output = Output.of(result).about(input);
    List<Path> files = new ArrayList<>(output.export(folder.resolve("api")));
    files.addAll(List.of(folder.resolve("api/plan.json"), folder.resolve("api/plan.html")));
    output.writeJson(folder.resolve("api/plan.json"));
    output.writeReport(folder.resolve("api/plan.html"));
    Path cli = folder.resolve("cli");
    String summary =
        Run.of(
                "solve",
                towns(),
                "--opening-cost",
                100,
                "--column",
                "clients.demand=b",
                "--export",
                cli,
                "-o",
                cli.resolve("plan.json"),
                "--report",
                cli.resolve("plan.html"))
            .result();

    assertThat(result.plan().open()).containsOnlyKeys("E");
    assertThat(summary).startsWith(output.summary().get(0));
    assertThat(files)
        .hasSize(6)
        .allSatisfy(
            file -> assertThat(file).hasSameBinaryContentAs(cli.resolve(file.getFileName())));
    assertThat(input.firstStage(cli.resolve("plan.json")).sites()).containsExactly("E");
  }

  @Test
  void aProblemThatIsWrittenReadsBack() throws IOException {
    Path file = folder.resolve("towns.json");
    Output.writeProblem(read().problem(), file);
    Input again = Input.read(file, "--penalty", "1", "--opening-cost", "1");

    assertThat(again.problem().sites()).isEqualTo(read().problem().sites());
    assertThat(again.notes())
        .containsExactly("--opening-cost has no effect, as every site has its own.");
  }

  @Test
  void faultsNameTheirPlace() throws IOException {
    Path towns = towns();

    assertThatThrownBy(() -> Input.read(folder.resolve("none.json")))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("none.json");
    assertThatThrownBy(() -> Input.read(towns, "--max-sites", "many"))
        .isInstanceOf(InvalidProblemException.class)
        .hasMessageContaining("--max-sites");
    assertThatThrownBy(() -> Input.read(towns, "--max-sits", "3"))
        .hasMessage("\"--max-sits\" is not an option for reading input");
  }

  @Test
  void noInputIsWrittenOver() throws IOException {
    Input input = read();
    Output output = Output.of(Fixtures.PLANNER.solve(input.problem())).about(input);
    Path sites = folder.resolve("towns/sites.csv");

    assertThatThrownBy(() -> output.export(sites.getParent()))
        .hasMessageContaining("holds the input");
    assertThatThrownBy(() -> output.writeJson(sites)).isInstanceOf(IOException.class);
    assertThat(sites).content().startsWith("id,x,y");
  }

  @Test
  void aProblemThatIsWrittenAboutItsInputKeepsTheCoordinateSystem() throws IOException {
    Path table =
        Files.writeString(folder.resolve("utm.csv"), "id,x,y,demand\na,500000,5500000,1\n");
    Input input = Input.read(table, "--opening-cost", "1", "--crs", "EPSG:25832");
    Path file = folder.resolve("utm.json");
    Output.writeProblem(input.problem(), input, file);
    Input again = Input.read(file);

    assertThat(again.provenance().geography().plane()).isNotNull();
    assertThatThrownBy(() -> Output.writeProblem(again.problem(), again, file))
        .isInstanceOf(IOException.class);
  }
}
