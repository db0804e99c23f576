package org.faciloc.cli.read.format.layer;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.table.grid.CellText;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;

/** A FeatureCollection, streamed. A first pass finds its columns and its coordinate system. */
final class GeoJsonLayer implements Grid {
  private static final String ID = "id";

  private final String name;
  private final TextFile text;
  private final Map<String, Integer> columns = new LinkedHashMap<>(Map.of(GEOMETRY, 0));
  private CoordinateSystem system = CoordinateSystem.WGS84;
  private long features;

  GeoJsonLayer(String name, TextFile text) {
    this.name = name;
    this.text = text;
    JsonCursor.read(name, text, this::survey);
    if (features == 0) {
      throw new BadInputException(name, "there are no features; give a GeoJSON FeatureCollection");
    }
  }

  private void survey(JsonCursor json) throws IOException {
    json.members(
        key -> {
          if (key.equals("features") && json.isArray()) {
            while (json.nextItem()) {
              surveyFeature(json);
              Limit.FEATURES.check(++features, name);
            }
          } else if (key.equals("crs")) {
            readSystem(json);
          }
        });
    json.requireEnd();
  }

  private void surveyFeature(JsonCursor json) throws IOException {
    json.members(
        key -> {
          if (key.equals("properties")) {
            json.members(property -> addColumn(property, json));
          } else if (key.equals(ID)) {
            addColumn(ID, json);
          }
        });
  }

  private void addColumn(String key, JsonCursor json) {
    if (!json.isNull()) {
      columns.putIfAbsent(CellText.tidy(key), columns.size());
      Limit.PROPERTIES.check(columns.size() - 1L, name);
    }
  }

  /** The member of the 2008 specification, which GIS programs still write. */
  private void readSystem(JsonCursor json) throws IOException {
    if (json.isText()) {
      system = CoordinateSystem.of(json.text());
      return;
    }
    json.members(
        key -> {
          if (key.equals("properties")) {
            readSystem(json);
          } else if (key.matches("name|code|urn|href") && !json.isNull()) {
            system = CoordinateSystem.of(json.text().replaceFirst("/[a-z]\\w*/?$", ""));
          }
        });
  }

  @Override
  public void read(Predicate<Row> visitor) {
    if (!visitor.test(FeatureRow.header(columns.keySet()))) {
      return;
    }
    JsonCursor.read(
        name,
        text,
        json ->
            json.members(
                key -> {
                  boolean listed = key.equals("features") && json.isArray();
                  while (listed && json.nextItem()) {
                    if (!feature(json, visitor)) {
                      json.stop();
                      return;
                    }
                  }
                }));
  }

  private boolean feature(JsonCursor json, Predicate<Row> visitor) throws IOException {
    long line = json.line();
    FeatureRow row = new FeatureRow(columns.size());
    FeatureRow outerId = new FeatureRow(1);
    boolean[] idIsNumber = {false};
    json.members(
        key -> {
          if (key.equals("geometry") && !json.isNull()) {
            GeoJsonShape.read(json, row, system);
          } else if (key.equals("properties")) {
            json.members(property -> property(property, json, row));
          } else if (key.equals(ID) && !json.isNull()) {
            outerId.put(0, json.text(), false);
            idIsNumber[0] = json.isNumber();
          }
        });
    // An id among the properties is the user's own, so it wins.
    Integer id = columns.get(ID);
    if (id != null && row.cell(id).isEmpty()) {
      row.put(id, outerId.cell(0), idIsNumber[0]);
    }
    if (IntStream.range(0, columns.size()).allMatch(column -> row.cell(column).isEmpty())) {
      throw json.fault("a feature has neither a geometry nor properties; fill it in or remove it");
    }
    return row.passTo(visitor, line);
  }

  private void property(String key, JsonCursor json, FeatureRow row) throws IOException {
    int column = columns.getOrDefault(CellText.tidy(key), 0);
    if (json.isNull() || column == 0) {
      return;
    }
    if (row.contradicts(column, json.text())) {
      throw json.fault(
          "the property "
              + quote(key)
              + " is given twice, as "
              + quote(row.cell(column))
              + " and as "
              + quote(json.text())
              + "; remove one");
    }
    row.put(column, json.text(), json.isNumber());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean startsWithHeader() {
    return true;
  }

  @Override
  public Optional<TextFile> text() {
    return Optional.of(text);
  }
}
