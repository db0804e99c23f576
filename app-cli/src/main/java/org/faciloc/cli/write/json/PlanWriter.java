package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;
import static org.faciloc.cli.write.json.ResultFields.interval;
import static org.faciloc.cli.write.json.ResultFields.measures;
import static org.faciloc.cli.write.json.ResultFields.objective;
import static org.faciloc.cli.write.json.ResultFields.open;
import static org.faciloc.cli.write.json.ResultFields.status;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.faciloc.analysis.Evaluation;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.cli.flow.Totals;
import org.faciloc.cli.wording.Words;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** Writes a plan file. It holds no times, so that the same plan gives the same bytes. */
public final class PlanWriter {
  private final JsonGenerator json;
  private final Result result;
  private final Plan plan;
  private final Problem problem;

  private PlanWriter(JsonGenerator json, Result result) {
    this.json = json;
    this.result = result;
    this.plan = result.plan();
    this.problem = plan.problem();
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

  private static void write(Result result, JsonOutput.Fields findings, OutputStream out)
      throws IOException {
    JsonOutput.document(
        out,
        json -> {
          new PlanWriter(json, result).figures();
          findings.write(json);
          new DecisionWriter(json, result).write();
        });
  }

  private void figures() throws IOException {
    json.writeStringField("model", problem.model().name());
    objective(json, problem);
    status(json, result.status());
    json.writeStringField("algorithm", Words.key(result.algorithm()));
    if (result.rankingsProved()) {
      json.writeBooleanField("rankingsProved", true);
    }
    number(json, "cost", result.cost().total());
    number(json, "lowerBound", result.lowerBound());
    number(json, "gap", result.gap());
    measures(json, result);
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
}
