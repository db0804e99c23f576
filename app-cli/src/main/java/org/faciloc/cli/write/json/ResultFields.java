package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.faciloc.analysis.Interval;
import org.faciloc.cli.wording.Words;
import org.faciloc.problem.NewSite;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** The fields that plan, comparison and sweep files have in common. */
final class ResultFields {
  private ResultFields() {}

  static void objective(JsonGenerator json, Problem problem) throws IOException {
    if (problem.objective() != Objective.COST) {
      json.writeStringField("objective", problem.objective().key());
    }
  }

  static void status(JsonGenerator json, Status status) throws IOException {
    json.writeStringField("status", Words.key(status));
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

  static void interval(JsonGenerator json, String field, Interval interval) throws IOException {
    json.writeObjectFieldStart(field);
    number(json, "low", interval.low());
    number(json, "high", interval.high());
    json.writeEndObject();
  }

  /** What a risk or the objective coverage adds to the cost. */
  static void measures(JsonGenerator json, Result result) throws IOException {
    Problem problem = result.plan().problem();
    if (problem.risk().isPresent()) {
      number(json, "expectedCost", result.cost().expected());
      number(json, "tailCost", result.cost().tail());
    }
    if (problem.objective() == Objective.COVERAGE) {
      number(json, "covered", result.covered());
    }
  }
}
