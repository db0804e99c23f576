package org.faciloc.cli.write.model;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.faciloc.cli.Run;
import org.faciloc.cli.write.ProblemFormat;
import org.faciloc.lp.ortools.OrToolsBackend;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.LimitedProblems;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The files are read back into OR-Tools and solved there, unscaled and not through the port. */
class ModelFilesTest {
  private static final String TWO_SITES =
      "{'format':1,'sites':[{'id':'Leeds','x':0,'y':0,'openingCost':3,'capacity':9},"
          + "{'id':'Hull','x':4,'y':0,'openingCost':2}],'clients':[{'id':'York','x':1,'y':0}]}";

  @TempDir Path folder;

  @BeforeAll
  static void loadOrTools() {
    new OrToolsBackend().newModel().close();
  }

  static List<ProblemFormat> formats() {
    return List.of(new MpsFormat(), new LpFormat());
  }

  @ParameterizedTest
  @MethodSource("formats")
  void theOptimumOfTheFileIsThatOfTheProblem(ProblemFormat format) throws IOException {
    for (long seed = 0; seed < 60; seed++) {
      Problem problem = LimitedProblems.tiny(seed);
      if (problem.failures() == 0 || !problem.hasCapacities()) {
        double best =
            problem.failures() > 0
                ? BruteForce.rankedOptimum(problem)
                : BruteForce.optimum(problem);
        assertThat(optimum(format, problem))
            .as("seed %d", seed)
            .isBetween(best * (1 - 1e-6), best * (1 + 1e-6));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("formats")
  void awkwardIdsGetDistinctPlainNames(ProblemFormat format) throws IOException {
    List<String> ids =
        List.of(
            "Saint-Étienne",
            "Saint Etienne",
            "北京",
            "a,b",
            "\n End",
            "x".repeat(300),
            "x".repeat(301));
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < ids.size(); k++) {
      builder.site(Site.of(ids.get(k), 5 + k).at(3 * k, 0));
      builder.client(Client.of(ids.get(k), 1 + k).at(3 * k, 1));
    }
    Problem problem = builder.build();
    double best = BruteForce.optimum(problem);

    assertThat(text(format, problem))
        .contains("open(Saint_Etienne)", "serve(Saint_Etienne~2,a_b)", "open(u5317u4eac)");
    assertThat(text(format, problem).split("\\s+")).allMatch(word -> word.length() <= 255);
    assertThat(optimum(format, problem)).isBetween(best * (1 - 1e-9), best * (1 + 1e-9));
  }

  @Test
  void convertChoosesTheFormatByTheEnding() throws IOException {
    Run.withJson(TWO_SITES, "convert", "-", "--output", folder.resolve("model.MPS")).result();
    Run.withJson(TWO_SITES, "convert", "-", "--output", folder.resolve("model.lp")).result();

    assertThat(Files.readString(folder.resolve("model.MPS"))).contains("serve(Hull,York)  cost  3");
    assertThat(Files.readString(folder.resolve("model.lp"))).contains("+ 3 serve(Hull,York)");
  }

  @Test
  void aProblemWithoutAModelLeavesTheFileAsItWas() throws IOException {
    Path file = Files.writeString(folder.resolve("model.lp"), "mine");

    Run run = Run.withJson(TWO_SITES, "convert", "-", "--failures", 1, "--output", file);

    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--reassignment free");
    assertThat(file).hasContent("mine");
    assertThat(folder.toFile().list()).containsExactly("model.lp");
  }

  private static String text(ProblemFormat format, Problem problem) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    format.write(problem, out);
    return out.toString(US_ASCII);
  }

  private static double optimum(ProblemFormat format, Problem problem) throws IOException {
    String text = text(format, problem);
    ModelBuilder model = new ModelBuilder();
    if (format instanceof MpsFormat) {
      assertThat(model.importFromMpsString(text)).isTrue();
    } else {
      LpText.read(text, model);
    }
    ModelSolver solver = new ModelSolver("scip");
    solver.setSolverSpecificParameters("misc/catchctrlc = FALSE");
    SolveStatus status = solver.solve(model);
    assertThat(status).isIn(SolveStatus.OPTIMAL, SolveStatus.INFEASIBLE);
    return status == SolveStatus.OPTIMAL ? solver.getObjectiveValue() : Double.POSITIVE_INFINITY;
  }
}
