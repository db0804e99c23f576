package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.CopyMode;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Location;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.RoadNetwork;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.problem.Stage;
import org.faciloc.problem.StraightLines;

/** Writes a problem as an instance file that reads back the same. Defaults are left out. */
public final class InstanceWriter {
  private final JsonGenerator json;
  private final Problem problem;

  private InstanceWriter(JsonGenerator json, Problem problem) {
    this.json = json;
    this.problem = problem;
  }

  /** Writes the problem, and leaves the stream open. */
  public static void write(Problem problem, OutputStream out) throws IOException {
    JsonOutput.document(out, json -> new InstanceWriter(json, problem).instance());
  }

  private void instance() throws IOException {
    settings();
    Distances distances = problem.distances();
    if (distances instanceof RoadNetwork roads) {
      sites(roads.siteNodes());
      clients(roads.clientNodes());
      edges(roads);
    } else {
      sites(List.of());
      clients(List.of());
      if (!(distances instanceof StraightLines)) {
        matrix(distances);
      }
    }
    stages("scenarios", problem.scenarios());
    stages("periods", problem.periods());
  }

  private void settings() throws IOException {
    unless(1, "costPerDistance", problem.costPerDistance());
    unless(0, "failures", problem.failures());
    if (problem.copies() == CopyMode.COMMITTED) {
      json.writeStringField("copies", "committed");
    }
    unless(-1, "maxSites", problem.maxSites().orElse(-1));
    unless(-1, "maxDistance", problem.maxDistance().orElse(-1));
  }

  private void sites(List<String> nodes) throws IOException {
    json.writeArrayFieldStart("sites");
    for (int i = 0; i < problem.sites().size(); i++) {
      Site site = problem.sites().get(i);
      startPlace(site, nodes.isEmpty() ? site.id() : nodes.get(i));
      number(json, "openingCost", site.openingCost());
      unless(Double.POSITIVE_INFINITY, "capacity", site.capacity());
      unless(0, "unitCost", site.unitCost());
      if (site.existing()) {
        json.writeBooleanField("existing", true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void clients(List<String> nodes) throws IOException {
    json.writeArrayFieldStart("clients");
    for (int j = 0; j < problem.clients().size(); j++) {
      Client client = problem.clients().get(j);
      startPlace(client, nodes.isEmpty() ? client.id() : nodes.get(j));
      number(json, "demand", client.demand());
      unless(Double.POSITIVE_INFINITY, "penalty", client.penalty());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void startPlace(Place place, String node) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", place.id());
    if (place.name() != null) {
      json.writeStringField("name", place.name());
    }
    if (!node.equals(place.id())) {
      json.writeStringField("node", node);
    }
    if (place.location() instanceof Location.Plane point) {
      number(json, "x", point.x());
      number(json, "y", point.y());
    } else if (place.location() instanceof Location.Geographic point) {
      number(json, "lat", point.lat());
      number(json, "lon", point.lon());
    }
  }

  private void edges(RoadNetwork roads) throws IOException {
    json.writeArrayFieldStart("edges");
    for (RoadNetwork.Edge edge : roads.edges()) {
      json.writeStartObject();
      json.writeStringField("from", edge.from());
      json.writeStringField("to", edge.to());
      number(json, "length", edge.length());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void matrix(Distances distances) throws IOException {
    json.writeArrayFieldStart("distances");
    for (int i = 0; i < distances.siteCount(); i++) {
      json.writeStartArray();
      for (int j = 0; j < distances.clientCount(); j++) {
        number(json, distances.between(i, j));
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void stages(String field, List<? extends Stage> stages) throws IOException {
    if (stages.isEmpty()) {
      return;
    }
    json.writeArrayFieldStart(field);
    for (Stage stage : stages) {
      stage(stage);
    }
    json.writeEndArray();
  }

  private void stage(Stage stage) throws IOException {
    json.writeStartObject();
    json.writeStringField("id", stage.id());
    if (stage instanceof Scenario scenario) {
      number(json, "probability", scenario.probability());
    }
    unless(1, "inflation", stage.inflation());
    amounts("demand", stage.demand());
    if (stage.openingCost().size() > 0) {
      amounts("openingCost", stage.openingCost());
    }
    if (stage.unitCost().size() > 0) {
      amounts("unitCost", stage.unitCost());
    }
    if (stage instanceof Scenario scenario && scenario.distances() != null) {
      matrix(scenario.distances());
    }
    json.writeEndObject();
  }

  private void amounts(String field, Amounts amounts) throws IOException {
    json.writeObjectFieldStart(field);
    try {
      amounts.forEach(this::amount);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    }
    json.writeEndObject();
  }

  private void amount(String id, double value) {
    try {
      number(json, id, value);
    } catch (IOException e) {
      throw new UncheckedIOException(e.getMessage(), e);
    }
  }

  private void unless(double usual, String field, double value) throws IOException {
    if (value != usual) {
      number(json, field, value);
    }
  }
}
