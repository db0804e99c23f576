package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;
import static org.faciloc.cli.write.json.ResultFields.closed;
import static org.faciloc.cli.write.json.ResultFields.interval;
import static org.faciloc.cli.write.json.ResultFields.objective;
import static org.faciloc.cli.write.json.ResultFields.open;
import static org.faciloc.cli.write.json.ResultFields.status;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.faciloc.analysis.Frontier;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.solve.Result;

/** Writes the results of {@code compare}. Each method leaves the stream open. */
public final class ComparisonWriter {
  private ComparisonWriter() {}

  /** Writes the three ways to face the scenarios, and the differences between them. */
  public static void write(ScenarioComparison comparison, OutputStream out) throws IOException {
    JsonOutput.document(
        out,
        json -> {
          model(json, comparison.stochasticPlan());
          status(json, comparison.status());
          interval(json, "stochastic", comparison.stochastic());
          interval(json, "meanValue", comparison.meanValue());
          interval(json, "waitAndSee", comparison.waitAndSee());
          interval(json, "vss", comparison.vss());
          interval(json, "evpi", comparison.evpi());
          firstStage(json, "stochasticPlan", comparison.stochasticPlan());
          if (comparison.meanValuePlan().isPresent()) {
            firstStage(json, "meanValuePlan", comparison.meanValuePlan().get());
          }
        });
  }

  /** Writes a plan's figures for each number of failures. */
  public static void write(Frontier frontier, OutputStream out) throws IOException {
    JsonOutput.document(
        out,
        json -> {
          model(json, frontier.mostResilient());
          status(json, frontier.status());
          json.writeArrayFieldStart("frontier");
          for (Frontier.Point point : frontier.points()) {
            point(json, point);
          }
          json.writeEndArray();
        });
  }

  private static void model(JsonGenerator json, Result result) throws IOException {
    json.writeStringField("model", result.plan().problem().model().name());
    objective(json, result.plan().problem());
  }

  private static void firstStage(JsonGenerator json, String field, Result result)
      throws IOException {
    json.writeObjectFieldStart(field);
    number(json, "cost", result.cost().total());
    open(json, "open", result.plan().open());
    closed(json, result.plan().closed());
    json.writeEndObject();
  }

  private static void point(JsonGenerator json, Frontier.Point point) throws IOException {
    json.writeStartObject();
    json.writeNumberField("failures", point.failures());
    number(json, "cost", point.result().cost().total());
    number(json, "lowerBound", point.result().lowerBound());
    number(json, "normalCost", point.normalCost());
    number(
        json,
        "costUnderAllFailures",
        point
            .underAllFailures()
            .map(result -> result.cost().total())
            .orElse(Double.POSITIVE_INFINITY));
    open(json, "open", point.result().plan().open());
    closed(json, point.result().plan().closed());
    json.writeEndObject();
  }
}
