package org.faciloc.cli.command;

import static org.assertj.core.api.Assertions.assertThat;
import static org.faciloc.cli.Run.fixture;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import org.faciloc.cli.Run;
import org.junit.jupiter.api.Test;

class EvaluateCommandTest {
  @Test
  void thePlansBoundSpeaksOfAllPlans() throws IOException {
    Run run =
        Run.of(
            "evaluate", fixture("failures"), "--open", "A, C", "--algorithm", "exact", "-o", "-");
    JsonNode plan = run.json();
    assertThat(plan.get("cost").asDouble()).isEqualTo(20 + 2 * 7);
    assertThat(plan.get("lowerBound").asDouble()).isBetween(25.999, 26.0);
    assertThat(plan.get("status").asText()).isEqualTo("finished");
    assertThat(plan.at("/evaluation/regret/low").asDouble()).isBetween(7.999, 8.0);
    assertThat(run.err())
        .contains("8.00 (31%) more than the best possible", "Open site B.", "Drop site C.");
  }

  @Test
  void aSiteThatMayCloseClosesIfItIsLeftOut() throws IOException {
    String instance =
        """
        {'sites': [{'id': 'Old', 'openingCost': 0, 'existing': true, 'runningCost': 3, 'closingCost': 5},
                   {'id': 'New', 'openingCost': 1}],
         'clients': [{'id': 'c'}], 'distances': [[0], [0]]}
        """;
    Run run = Run.withJson(instance, "evaluate", "-", "--open", "New", "-o", "-");

    assertThat(run.json().get("cost").asDouble()).isEqualTo(6);
    assertThat(run.json().get("closed")).hasToString("[\"Old\"]");
    assertThat(run.err()).contains("Keep site Old.", "Drop site New.", "Close site Old.");
  }

  @Test
  void anIdMayHoldCommas() throws IOException {
    String instance =
        """
        {'sites': [{'id': 'Paris', 'openingCost': 1}, {'id': 'Paris, Texas', 'openingCost': 2},
                   {'id': 'Rome', 'openingCost': 4}],
         'clients': [{'id': 'c'}], 'distances': [[0], [0], [0]]}
        """;
    JsonNode plan =
        Run.withJson(instance, "evaluate", "-", "--open", "Paris, Texas,Rome", "-o", "-").json();
    assertThat(plan.get("open").findValuesAsText("site")).containsExactly("Paris, Texas", "Rome");
  }

  @Test
  void nothingNeedBeOpenUpFront() throws IOException {
    JsonNode plan = Run.of("evaluate", fixture("scenarios"), "--open", "", "-o", "-").json();
    assertThat(plan.get("cost").asDouble()).isEqualTo((45 + 38) / 2.0);
  }

  @Test
  void aPlanByHandMayGiveCopiesOrLeaveThem() throws IOException {
    assertThat(costOf("{'open': [{'site': 'New', 'copies': 3}]}")).isEqualTo(71);
    assertThat(costOf("{'open': [{'site': 'New'}], 'remark': {'any': []}}")).isEqualTo(61);
  }

  private static double costOf(String plan) throws IOException {
    return Run.withJson(plan, "evaluate", fixture("certain"), "--plan", "-", "-o", "-")
        .json()
        .get("cost")
        .asDouble();
  }

  @Test
  void aBadPlanGetsAllItsFaults() {
    String plan =
        """
        {'open': [{'site': 'A', 'copies': 0}, {'site': 'b', 'copies': 1},
                  {'site': 'A', 'copies': 1}, {'site': 'C'}]}
        """;
    assertThat(Run.withJson(plan, "evaluate", fixture("failures"), "--plan", "-").refusal())
        .contains(
            "is 0, but", "did you mean \"B\"?", "\"A\" is listed twice", "\"C\" has no copies")
        .hasLineCount(4);
  }
}
