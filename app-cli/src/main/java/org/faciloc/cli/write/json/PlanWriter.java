package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.flow.Totals;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Client;
import org.faciloc.problem.NewSite;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Site;
import org.faciloc.problem.Stage;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** Writes a plan file. It holds no times, so that the same plan gives the same bytes. */
public final class PlanWriter {
  private final JsonGenerator json;
  private final Result result;
  private final Plan plan;
  private final Problem problem;
  private final String[] siteIds;
  private final String[] clientIds;

  private PlanWriter(JsonGenerator json, Result result) {
    this.json = json;
    this.result = result;
    this.plan = result.plan();
    this.problem = plan.problem();
    siteIds = problem.sites().stream().map(Site::id).toArray(String[]::new);
    clientIds = problem.clients().stream().map(Client::id).toArray(String[]::new);
  }

  /** Writes a solve's result and any test of it, and leaves the stream open. */
  public static void write(Result result, Optional<OutOfSample> test, OutputStream out)
      throws IOException {
    write(
        result,
        json -> {
          if (test.isPresent()) {
            outOfSample(json, test.get());
          }
        },
        out);
  }

  /** Writes the plan for a given first stage, and leaves the stream open. */
  public static void write(Evaluation evaluation, OutputStream out) throws IOException {
    write(amongAllPlans(evaluation), json -> evaluation(json, evaluation), out);
  }

  /** In every plan file the bound, gap and status speak of all plans, not of one first stage's. */
  private static Result amongAllPlans(Evaluation evaluation) {
    Result given = evaluation.given();
    Result best = evaluation.best();
    boolean isBest = given.cost().total() <= best.cost().total();
    Status status = isBest ? best.status() : Status.FINISHED;
    for (Status cut : List.of(Status.TIME_LIMIT, Status.INTERRUPTED)) {
      if (status != Status.OPTIMAL && (given.status() == cut || best.status() == cut)) {
        status = cut;
      }
    }
    Guarantee none = new Guarantee.None("the first stage was given");
    return new Result(
        given.plan(),
        given.cost(),
        best.lowerBound(),
        status,
        none,
        given.elapsed(),
        given.algorithm());
  }

  private static void evaluation(JsonGenerator json, Evaluation evaluation) throws IOException {
    json.writeObjectFieldStart("evaluation");
    interval(json, "given", bounds(evaluation.given()));
    interval(json, "optimum", bounds(evaluation.best()));
    interval(json, "regret", evaluation.regret());
    open(json, "bestOpen", FirstStage.of(evaluation.best().plan()).copies());
    json.writeEndObject();
  }

  private static Interval bounds(Result result) {
    return new Interval(result.lowerBound(), result.cost().total());
  }

  private static void outOfSample(JsonGenerator json, OutOfSample test) throws IOException {
    json.writeObjectFieldStart("outOfSample");
    json.writeNumberField("scenarios", test.scenarios());
    number(json, "mean", test.mean());
    number(json, "standardError", test.standardError());
    number(json, "confidence", test.confidence());
    interval(json, "interval", test.interval());
    json.writeEndObject();
  }

  static void interval(JsonGenerator json, String field, Interval interval) throws IOException {
    json.writeObjectFieldStart(field);
    number(json, "low", interval.low());
    number(json, "high", interval.high());
    json.writeEndObject();
  }

  private static void write(Result result, JsonOutput.Fields findings, OutputStream out)
      throws IOException {
    JsonOutput.document(
        out,
        json -> {
          PlanWriter writer = new PlanWriter(json, result);
          writer.figures();
          findings.write(json);
          writer.decisions();
        });
  }

  static void objective(JsonGenerator json, Problem problem) throws IOException {
    if (problem.objective() != Objective.COST) {
      json.writeStringField("objective", problem.objective().key());
    }
  }

  static void status(JsonGenerator json, Status status) throws IOException {
    json.writeStringField("status", status.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  static void open(JsonGenerator json, String field, Map<String, Integer> copies)
      throws IOException {
    json.writeArrayFieldStart(field);
    for (Map.Entry<String, Integer> entry : copies.entrySet()) {
      json.writeStartObject();
      json.writeStringField("site", entry.getKey());
      json.writeNumberField("copies", entry.getValue());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void newSites(JsonGenerator json, Problem problem) throws IOException {
    if (!problem.isPlaced()) {
      return;
    }
    json.writeArrayFieldStart("newSites");
    for (NewSite added : problem.newSites()) {
      json.writeStartObject();
      json.writeStringField("id", added.site().id());
      InstanceWriter.location(json, added.site());
      json.writeStringField("nearest", added.nearest().id());
      number(json, "distanceToNearest", added.distance());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  static void closed(JsonGenerator json, List<String> sites) throws IOException {
    if (!sites.isEmpty()) {
      json.writeFieldName("closed");
      json.writeArray(sites.toArray(String[]::new), 0, sites.size());
    }
  }

  private void figures() throws IOException {
    json.writeStringField("model", problem.model().name());
    objective(json, problem);
    status(json, result.status());
    json.writeStringField("algorithm", result.algorithm().name().toLowerCase(Locale.ROOT));
    if (result.rankingsProved()) {
      json.writeBooleanField("rankingsProved", true);
    }
    number(json, "cost", result.cost().total());
    number(json, "lowerBound", result.lowerBound());
    number(json, "gap", result.gap());
    if (problem.risk().isPresent()) {
      number(json, "expectedCost", result.cost().expected());
      number(json, "tailCost", result.cost().tail());
    }
    if (problem.objective() == Objective.COVERAGE) {
      number(json, "covered", result.covered());
    }
    if (result.guarantee() instanceof Guarantee.Holds holds) {
      number(json, "guarantee", holds.factor());
      json.writeBooleanField("guaranteeInExpectation", holds.inExpectation());
    } else if (result.guarantee() instanceof Guarantee.None none) {
      json.writeNullField("guarantee");
      json.writeStringField("noGuaranteeReason", none.reason());
    }
    if (problem.objective() == Objective.COST) {
      costParts();
    }
    number(json, "unservedDemand", result.cost().later().unservedDemand());
    bindingLimits();
  }

  private void costParts() throws IOException {
    Spend later = result.cost().later();
    json.writeObjectFieldStart("costParts");
    number(json, "upFront", Totals.copiesUpFront(result.cost()));
    number(json, "laterOpening", later.opening());
    number(json, "travel", later.travel());
    number(json, "handling", later.handling());
    number(json, "penalty", later.penalty());
    number(json, "running", result.cost().running() + later.running());
    number(json, "closing", result.cost().closing() + later.closing());
    if (problem.risk().isPresent()) {
      number(json, "riskPremium", result.cost().riskPremium());
    }
    json.writeEndObject();
  }

  private void bindingLimits() throws IOException {
    json.writeArrayFieldStart("bindingLimits");
    for (BindingLimit limit : Costing.bindingLimits(plan)) {
      json.writeStartObject();
      json.writeStringField("field", limit.field());
      if (!limit.subject().isEmpty()) {
        json.writeStringField("subject", limit.subject());
      }
      number(json, "used", limit.used());
      number(json, limit.upper() ? "max" : "min", limit.limit());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void decisions() throws IOException {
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
      json.writeArrayFieldStart(clientIds[j]);
      for (int site : plan.ranking(j)) {
        json.writeString(siteIds[site]);
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  private void contingencies() throws IOException {
    json.writeArrayFieldStart("contingencies");
    for (Contingency contingency : plan.contingencies()) {
      json.writeStartObject();
      json.writeArrayFieldStart("failed");
      for (int site : contingency.failed()) {
        json.writeString(siteIds[site]);
      }
      json.writeEndArray();
      json.writeObjectFieldStart("assignment");
      for (Map.Entry<Integer, Integer> move : contingency.moves().entrySet()) {
        int site = move.getValue();
        json.writeStringField(
            problem.clients().get(move.getKey()).id(),
            site == Plan.UNSERVED ? null : siteIds[site]);
      }
      json.writeEndObject();
      json.writeEndObject();
    }
    json.writeEndArray();
  }
}
