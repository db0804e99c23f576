package org.faciloc.cli.read.table.grid;

import static org.faciloc.cli.read.draft.Faults.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.encoding.TextFile;

/** Reads a GeoJSON FeatureCollection as a row per feature, with its geometry as WKT. */
final class GeoJson {
  private static final int MOST_PROPERTIES = 2_000;
  private static final Pattern DEGREES = Pattern.compile("(?i).*(CRS84|\\D(4326|4258|4269))");

  private final String name;
  private final JsonParser json;
  private final Map<String, Integer> columns = new LinkedHashMap<>(Map.of(Features.GEOMETRY, 0));
  private final List<Row> rows = new ArrayList<>();
  private boolean inDegrees = true;

  private interface Member {
    void read(String key) throws IOException;
  }

  private GeoJson(String name, JsonParser json) {
    this.name = name;
    this.json = json;
  }

  static Grid read(String name, TextFile text) throws IOException {
    StreamReadConstraints limits =
        StreamReadConstraints.builder().maxNestingDepth((int) Limit.JSON_NESTING.most()).build();
    JsonFactory factory = JsonFactory.builder().streamReadConstraints(limits).build();
    try (JsonParser json = factory.createParser(text.requireCertain().reader())) {
      return new GeoJson(name, json).collection();
    }
  }

  private Grid collection() throws IOException {
    try {
      json.nextToken();
      members(this::collectionMember);
      if (json.nextToken() != null) {
        throw fault("there is more after the FeatureCollection; put all features into one");
      }
    } catch (JsonProcessingException e) {
      boolean tooDeep = json.getParsingContext().getNestingDepth() >= Limit.JSON_NESTING.most();
      throw fault(
          tooDeep
              ? Limit.JSON_NESTING.exceeded()
              : "this is not valid JSON: " + e.getOriginalMessage().split(" \\(start|\n", 2)[0]);
    }
    if (rows.isEmpty()) {
      throw new BadInputException(name, "there are no features; give a GeoJSON FeatureCollection");
    }
    for (Row row : rows) {
      if (!row.cell(0).isEmpty()) {
        row.cells()[0] = (inDegrees ? "SRID=4326;" : "SRID=0;") + row.cell(0);
      }
    }
    rows.add(0, new Row(0, columns.keySet().toArray(String[]::new), null));
    return new Features(name, rows);
  }

  private void collectionMember(String key) throws IOException {
    if (key.equals("features") && json.isExpectedStartArrayToken()) {
      while (json.nextToken() != JsonToken.END_ARRAY) {
        feature();
        Limit.CLIENTS.check(rows.size(), name);
      }
    } else if (key.equals("crs")) {
      members(this::crsMember);
    }
  }

  private void crsMember(String key) throws IOException {
    if (key.equals("properties")) {
      members(this::crsMember);
    } else if (key.equals("name")) {
      inDegrees = DEGREES.matcher(json.getText()).matches();
    }
  }

  private void feature() throws IOException {
    long line = json.currentTokenLocation().getLineNr();
    TreeMap<Integer, String> cells = new TreeMap<>(Map.of(0, ""));
    BitSet numbers = new BitSet();
    members(
        key -> {
          if (key.equals("geometry")) {
            cells.put(0, geometry());
          } else if (key.equals("properties")) {
            members(property -> property(property, cells, numbers));
          } else if (key.equals("id") && !cells.containsKey(columns.getOrDefault("id", -1))) {
            // An id among the properties is the user's own, so it wins in either order.
            property(key, cells, numbers);
          }
        });
    String[] row = new String[cells.lastKey() + 1];
    Arrays.setAll(row, column -> cells.getOrDefault(column, ""));
    Row feature = new Row(line, row, numbers);
    if (feature.extent() == 0) {
      throw fault("a feature has neither a geometry nor properties; fill it in or remove it");
    }
    rows.add(feature);
  }

  private void property(String key, Map<Integer, String> cells, BitSet numbers) throws IOException {
    JsonToken value = json.currentToken();
    if (value == JsonToken.VALUE_NULL || key.equals(Features.GEOMETRY)) {
      return;
    }
    int column = columns.computeIfAbsent(CellText.tidy(key), unused -> columns.size());
    if (column > MOST_PROPERTIES) {
      throw fault("there are more than " + MOST_PROPERTIES + " properties, which is the limit");
    }
    cells.put(column, CellText.tidy(json.getText()));
    numbers.set(column, value.isNumeric());
  }

  private String geometry() throws IOException {
    StringBuilder type = new StringBuilder();
    StringBuilder coordinates = new StringBuilder();
    members(
        key -> {
          if (key.equals("type")) {
            type.append(json.getText().toUpperCase(Locale.ROOT));
          } else if (key.equals("coordinates")) {
            coordinates.append(coordinates());
          }
        });
    boolean bare = !coordinates.isEmpty() && coordinates.charAt(0) != '(';
    return type + (bare ? "(" + coordinates + ")" : coordinates.toString());
  }

  /** A position as "x y", and a list as "(a, b)". */
  private String coordinates() throws IOException {
    if (!json.isExpectedStartArrayToken()) {
      throw fault("coordinates hold " + quote(json.getText()) + "; write [longitude, latitude]");
    }
    List<String> parts = new ArrayList<>();
    boolean position = false;
    while (json.nextToken() != JsonToken.END_ARRAY) {
      position = json.currentToken().isNumeric();
      parts.add(position ? json.getText() : coordinates());
    }
    return position
        ? String.join(" ", parts.subList(0, Math.min(2, parts.size())))
        : "(" + String.join(", ", parts) + ")";
  }

  /** Visits the members of the current object, and skips the values that the visitor leaves. */
  private void members(Member member) throws IOException {
    if (json.currentToken() == JsonToken.VALUE_NULL) {
      return;
    }
    if (!json.isExpectedStartObjectToken()) {
      throw fault("GeoJSON needs an object in braces here");
    }
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      json.nextToken();
      member.read(key);
      json.skipChildren();
    }
  }

  private BadInputException fault(String fault) {
    var at = json.currentLocation();
    return new BadInputException(new Origin(name, at.getLineNr(), at.getColumnNr()), fault);
  }
}
