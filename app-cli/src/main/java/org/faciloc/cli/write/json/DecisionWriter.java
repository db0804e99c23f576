package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;
import static org.faciloc.cli.write.json.ResultFields.closed;
import static org.faciloc.cli.write.json.ResultFields.newSites;
import static org.faciloc.cli.write.json.ResultFields.open;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.BitSet;
import java.util.Map;
import java.util.stream.IntStream;
import org.faciloc.cli.flow.Totals;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Client;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Site;
import org.faciloc.problem.Stage;
import org.faciloc.solve.Result;

/** Writes the part of a plan file that says what to open and who serves whom. */
final class DecisionWriter {
  private final JsonGenerator json;
  private final Result result;
  private final Plan plan;
  private final Problem problem;
  private final String[] siteIds;
  private final String[] clientIds;

  DecisionWriter(JsonGenerator json, Result result) {
    this.json = json;
    this.result = result;
    plan = result.plan();
    problem = plan.problem();
    siteIds = problem.sites().stream().map(Site::id).toArray(String[]::new);
    clientIds = problem.clients().stream().map(Client::id).toArray(String[]::new);
  }

  void write() throws IOException {
    newSites(json, problem);
    open(json, "open", plan.open());
    closed(json, plan.closed());
    switch (problem.uncertainty()) {
      case NONE -> assignment();
      case SCENARIOS -> stages("scenarios");
      case PERIODS -> stages("periods");
      case FAILURES -> failures();
      case FAILURE_PROBABILITIES -> {
        number(json, "normalCost", Totals.onNormalDay(result.cost()));
        rankings();
      }
    }
  }

  private void assignment() throws IOException {
    json.writeObjectFieldStart("assignment");
    for (int j = 0; j < problem.clients().size(); j++) {
      served(j, plan.siteOf(j));
    }
    json.writeEndObject();
    shares(0, IntStream.range(0, problem.clients().size()));
  }

  private void stages(String field) throws IOException {
    json.writeArrayFieldStart(field);
    int k = 0;
    for (Stage stage : problem.stages()) {
      Spend spend = result.cost().stages().get(k);
      json.writeStartObject();
      json.writeStringField("id", stage.id());
      number(json, "laterCost", spend.total());
      number(json, "unservedDemand", spend.unservedDemand());
      open(json, "open", plan.openedIn(k));
      closed(json, plan.closedIn(k));
      assignment(stage, k++);
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  /** Leaves out clients with no demand, so that null always means demand left unserved. */
  private void assignment(Stage stage, int k) throws IOException {
    BitSet active = new BitSet();
    stage.demand().forEach((id, demand) -> active.set(problem.clientIndex(id), demand > 0));
    json.writeObjectFieldStart("assignment");
    for (int j = active.nextSetBit(0); j >= 0; j = active.nextSetBit(j + 1)) {
      served(j, plan.siteOf(k, j));
    }
    json.writeEndObject();
    shares(k, active.stream());
  }

  private void shares(int stage, IntStream clients) throws IOException {
    if (!problem.split()) {
      return;
    }
    json.writeObjectFieldStart("shares");
    for (int j : clients.filter(client -> plan.isShared(stage, client)).toArray()) {
      json.writeObjectFieldStart(clientIds[j]);
      for (Share part : plan.sharesOf(stage, j)) {
        number(json, siteIds[part.site()], part.share());
      }
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private void served(int client, int site) throws IOException {
    json.writeFieldName(clientIds[client]);
    if (site == Plan.UNSERVED) {
      json.writeNull();
    } else {
      json.writeString(siteIds[site]);
    }
  }

  private void failures() throws IOException {
    number(json, "normalCost", Totals.onNormalDay(result.cost()));
    json.writeObjectFieldStart("worstCase");
    json.writeArrayFieldStart("failed");
    for (String site : result.cost().worstFailure()) {
      json.writeString(site);
    }
    json.writeEndArray();
    json.writeEndObject();
    rankings();
    if (problem.reassignment() == Reassignment.FREE) {
      contingencies();
    }
  }

  private void rankings() throws IOException {
    json.writeObjectFieldStart("ranking");
    for (int j = 0; j < problem.clients().size(); j++) {
      sites(clientIds[j], plan.ranking(j));
    }
    json.writeEndObject();
  }

  private void contingencies() throws IOException {
    json.writeArrayFieldStart("contingencies");
    for (Contingency contingency : plan.contingencies()) {
      json.writeStartObject();
      sites("failed", contingency.failed().stream().mapToInt(Integer::intValue).toArray());
      json.writeObjectFieldStart("assignment");
      for (Map.Entry<Integer, Integer> move : contingency.moves().entrySet()) {
        served(move.getKey(), move.getValue());
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void sites(String field, int[] sites) throws IOException {
    json.writeArrayFieldStart(field);
    for (int site : sites) {
      json.writeString(siteIds[site]);
    }
    json.writeEndArray();
  }
}
