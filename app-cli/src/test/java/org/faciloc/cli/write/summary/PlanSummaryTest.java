package org.faciloc.cli.write.summary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.faciloc.cli.Run;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.cli.wording.PlanWords;
import org.faciloc.cli.write.json.InstanceWriter;
import org.faciloc.plan.Cost;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;
import org.faciloc.testing.RandomProblems;
import org.junit.jupiter.api.Test;

class PlanSummaryTest {
  private static String summary(String name) {
    return Run.of("solve", fixture(name), "--algorithm", "exact").result().replaceAll(" +", " ");
  }

  @Test
  void theAnswerComesFirstAndUnservedDemandIsShown() {
    assertThat(summary("certain"))
        .startsWith("Keep 1 existing site and open 1 of 1 other site. Total cost: 61.00.")
        .contains("best possible plan", "Nyköping New 2 30 40 75%", "Handling at sites 15.00 25%")
        .contains("2 of 33 units (6.1%) go unserved, at a cost of 6.00", "1 client left out: far.");
  }

  @Test
  void eachModelShowsItsRisk() {
    assertThat(summary("scenarios"))
        .contains("Expected cost: 31.50", " B 50%", "Cheapest 15.00 calm", "Costliest 48.00 surge");
    assertThat(summary("periods"))
        .contains("Open 1 of 2 sites now, and 1 later", "Oslo 2031", "2031 1 50.00");
    assertThat(summary("failures"))
        .contains("nothing fails, the plan costs 22.00", "losing site A: 26.00, or 18% more");
  }

  @Test
  void aWideGapIsNotCalledClose() {
    assertThat(quality(99.5)).contains("within 0.51% of the best possible");
    assertThat(quality(50)).contains("could save at most 51%");
    assertThat(quality(0)).contains("before it could prove");
  }

  private static String quality(double bound) {
    Problem problem = RandomProblems.of(1, 1, 1).certain();
    Plan plan = Plan.assigned(problem, new int[] {1}, new int[] {0});
    Cost cost = new Cost(100.001, Spend.NONE, List.of(), List.of());
    return PlanWords.quality(
            new Result(plan, cost, bound, Status.FINISHED, new Guarantee.None(""), Duration.ZERO))
        .toString();
  }

  @Test
  void namesCannotSteerTheTerminal() {
    String instance =
        """
        {'sites': [{'id': 'A\\u001b[2J\\u009b\\u202e\\rB', 'openingCost': 1}],
         'clients': [{'id': 'c'}], 'distances': [[0]]}
        """;
    assertThat(Run.withJson(instance, "solve", "-").result()).contains("A?[2J?? B");
    assertThat(Run.withJson(instance.replace(": 1", ": -1"), "solve", "-").refusal())
        .contains("A?[2J?? B");
  }

  @Test
  void aPlanThatCostsNothingHasASummary() {
    String instance =
        "{'sites': [{'id': 'A', 'openingCost': 1}], 'clients': [{'id': 'c', 'demand': 0}], 'distances': [[0]]}";
    assertThat(Run.withJson(instance, "solve", "-").result())
        .startsWith("Open none of 1 site. Total cost: 0.00.");
  }

  @Property(tries = 60, seed = "1")
  void anyMixOfRulesIsSummarisedWithItsCost(@ForAll long seed) throws IOException {
    RandomProblems problems = RandomProblems.of(seed, 4, 5, RandomProblems.anyFeatures(seed));
    Problem problem =
        switch (Math.floorMod(seed, 4)) {
          case 0 -> problems.certain();
          case 1 -> problems.scenarios(3);
          case 2 -> problems.periods(2);
          default -> problems.failures(1);
        };
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    InstanceWriter.write(problem, file);
    Run run = Run.withInput(file.toByteArray(), "solve", "-", "--gap", "20%", "-o", "-");
    if (run.exit() != 3) {
      assertThat(run.err())
          .contains(Figures.money(run.json().get("cost").asDouble()))
          .doesNotContain("NaN", "unlimited", "null");
    }
  }
}
