package org.faciloc.cli.write.json;

import static org.faciloc.cli.write.json.JsonOutput.number;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.faciloc.cli.read.draft.Geography;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Setting;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistancePairs;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Group;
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
  /** Up to this size even sparse distances are a matrix, which every release and its users read. */
  private static final long LARGEST_SPARSE_MATRIX = 4_000_000;

  private final JsonGenerator json;
  private final Problem problem;

  private InstanceWriter(JsonGenerator json, Problem problem) {
    this.json = json;
    this.problem = problem;
  }

  /** Writes the problem, and leaves the stream open. */
  public static void write(Problem problem, OutputStream out) throws IOException {
    write(problem, Geography.NONE, out);
  }

  /** The same, with the coordinate system of its x and y if that is known. */
  public static void write(Problem problem, Geography geography, OutputStream out)
      throws IOException {
    CoordinateSystem plane = geography.plane();
    JsonOutput.document(
        new ReadableSize(out, Limit.FILE_BYTES.most()),
        json -> {
          if (plane != null) {
            json.writeStringField("crs", plane.definition());
          }
          new InstanceWriter(json, problem).instance();
        });
  }

  private void instance() throws IOException {
    settings();
    if (problem.anywhere().isPresent()) {
      json.writeObjectFieldStart("anywhere");
      numbers(problem.anywhere().get().withClosingCost(Double.POSITIVE_INFINITY));
      json.writeEndObject();
    }
    Distances distances = problem.distances();
    if (distances instanceof RoadNetwork roads) {
      sites(roads.siteNodes());
      clients(roads.clientNodes());
      edges(roads);
    } else {
      sites(List.of());
      clients(List.of());
      if (!(distances instanceof StraightLines)) {
        distances(distances);
      }
    }
    groups();
    stages("scenarios", problem.scenarios());
    stages("periods", problem.periods());
  }

  private void settings() throws IOException {
    for (Setting<?> setting : Setting.ALL) {
      Optional<?> value = setting.stated().apply(problem);
      if (value.isPresent()) {
        json.writeFieldName(setting.key());
        value(value.get());
      }
    }
  }

  private void value(Object value) throws IOException {
    if (value instanceof Number amount) {
      number(json, amount.doubleValue());
    } else if (value instanceof Boolean flag) {
      json.writeBoolean(flag);
    } else if (value instanceof Map<?, ?> fields) {
      json.writeStartObject();
      for (Map.Entry<?, ?> field : new TreeMap<>(fields).entrySet()) {
        json.writeFieldName(field.getKey().toString());
        value(field.getValue());
      }
      json.writeEndObject();
    } else {
      json.writeString(value.toString().toLowerCase(Locale.ROOT));
    }
  }

  private void groups() throws IOException {
    if (problem.groups().isEmpty()) {
      return;
    }
    json.writeArrayFieldStart("groups");
    for (Group group : problem.groups()) {
      json.writeStartObject();
      json.writeStringField("id", group.id());
      json.writeFieldName("sites");
      json.writeArray(group.sites().toArray(String[]::new), 0, group.sites().size());
      unless(0, "min", group.min());
      unless(Group.ANY, "max", group.max());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void sites(List<String> nodes) throws IOException {
    json.writeArrayFieldStart("sites");
    for (int i = 0; i < problem.sites().size(); i++) {
      Site site = problem.sites().get(i);
      startPlace(site, nodes.isEmpty() ? site.id() : nodes.get(i));
      numbers(site);
      if (site.existing()) {
        json.writeBooleanField("existing", true);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void numbers(Site site) throws IOException {
    for (SiteNumber field : SiteNumber.values()) {
      if (field.isStatedBy(site)) {
        number(json, field.key(), field.of(site));
      }
    }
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
    location(json, place);
  }

  static void location(JsonGenerator json, Place place) throws IOException {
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

  private void distances(Distances distances) throws IOException {
    if (distances instanceof DistancePairs pairs
        && (long) pairs.siteCount() * pairs.clientCount() > LARGEST_SPARSE_MATRIX) {
      byClient(pairs);
    } else {
      matrix(distances);
    }
  }

  private void byClient(DistancePairs pairs) throws IOException {
    json.writeObjectFieldStart("distancesByClient");
    for (int j = 0; j < pairs.clientCount(); j++) {
      json.writeObjectFieldStart(problem.clients().get(j).id());
      for (int i : pairs.sitesOf(j)) {
        number(json, problem.sites().get(i).id(), pairs.between(i, j));
      }
      json.writeEndObject();
    }
    json.writeEndObject();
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
      if (!scenario.down().isEmpty()) {
        json.writeFieldName("down");
        json.writeArray(scenario.down().toArray(String[]::new), 0, scenario.down().size());
      }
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
      distances(scenario.distances());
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
