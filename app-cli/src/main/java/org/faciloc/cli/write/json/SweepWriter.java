package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;
import static org.faciloc.cli.write.json.ResultFields.closed;
import static org.faciloc.cli.write.json.ResultFields.measures;
import static org.faciloc.cli.write.json.ResultFields.newSites;
import static org.faciloc.cli.write.json.ResultFields.open;
import static org.faciloc.cli.write.json.ResultFields.status;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import org.faciloc.analysis.Sweep;
import org.faciloc.cli.flow.Closing;
import org.faciloc.cli.wording.SweepWords;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.solve.Result;

/** Writes the result of {@code sweep}. */
public final class SweepWriter {
  private SweepWriter() {}

  /** Writes each point's figures and first stage, and leaves the stream open. */
  public static void write(Sweep sweep, OutputStream out) throws IOException {
    JsonOutput.document(
        out,
        json -> {
          json.writeStringField("objective", sweep.problem().objective().key());
          json.writeStringField("vary", sweep.parameter().key());
          status(json, sweep.status());
          json.writeArrayFieldStart("sweep");
          for (Sweep.Point point : sweep.points()) {
            point(json, point);
          }
          json.writeEndArray();
        });
  }

  private static void point(JsonGenerator json, Sweep.Point point) throws IOException {
    json.writeStartObject();
    number(json, "value", point.value());
    json.writeStringField("status", SweepWords.status(point));
    number(
        json,
        "cost",
        point.result().map(result -> result.cost().total()).orElse(Double.POSITIVE_INFINITY));
    number(json, "lowerBound", point.lowerBound());
    if (point.result().isPresent()) {
      plan(json, point.result().get());
    } else {
      json.writeStringField("reason", point.reason());
    }
    json.writeEndObject();
  }

  private static void plan(JsonGenerator json, Result result) throws IOException {
    Plan plan = result.plan();
    number(json, "gap", result.gap());
    measures(json, result);
    newSites(json, plan.problem());
    open(json, "open", FirstStage.of(plan).copies());
    closed(json, Closing.atOnce(plan));
  }
}
