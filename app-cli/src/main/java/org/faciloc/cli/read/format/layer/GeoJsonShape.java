package org.faciloc.cli.read.format.layer;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.geo.CoordinateSystem;
import org.faciloc.cli.read.geo.Footprints;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** A geometry object of GeoJSON, whose type may come after its coordinates. */
final class GeoJsonShape {
  private final JsonCursor json;
  private final List<Geometry> parts = new ArrayList<>();
  private String type = "";

  /** A position, or a list of such values. */
  private Object coordinates = List.of();

  private GeoJsonShape(JsonCursor json) {
    this.json = json;
  }

  static void read(JsonCursor json, FeatureRow row, CoordinateSystem system) throws IOException {
    row.shape(new GeoJsonShape(json).read(), system);
  }

  private Geometry read() throws IOException {
    json.members(
        key -> {
          if (key.equals("type")) {
            type = json.text();
          } else if (key.equals("coordinates")) {
            coordinates = coordinates();
          } else if (key.equals("geometries") && json.isArray()) {
            while (json.nextValue()) {
              parts.add(new GeoJsonShape(json).read());
            }
          }
        });
    switch (type.toLowerCase(Locale.ROOT)) {
      case "point" -> {
        if (!coordinates.equals(List.of())) {
          parts.add(Footprints.point(position(coordinates)));
        }
      }
      case "multipoint" ->
          list(coordinates).forEach(at -> parts.add(Footprints.point(position(at))));
      case "polygon" -> parts.add(polygon(coordinates));
      case "multipolygon" -> list(coordinates).forEach(rings -> parts.add(polygon(rings)));
      case "linestring", "multilinestring" -> parts.add(Footprints.line());
      case "geometrycollection" -> {}
      default ->
          throw json.fault("the geometry's type is " + quote(type) + "; write Point or Polygon");
    }
    return Footprints.collection(parts);
  }

  private Object coordinates() throws IOException {
    if (!json.isArray()) {
      throw json.fault(
          "coordinates hold "
              + quote(json.text())
              + "; write [longitude, latitude] as numbers, without quotes");
    }
    List<Object> values = new ArrayList<>();
    while (json.nextValue()) {
      values.add(json.isNumber() ? json.number() : coordinates());
    }
    return values.size() > 1
            && values.get(0) instanceof Double x
            && values.get(1) instanceof Double y
        ? new Coordinate(x, y)
        : values;
  }

  private Geometry polygon(Object rings) {
    return Footprints.polygon(
        list(rings).stream()
            .map(ring -> list(ring).stream().map(this::position).toArray(Coordinate[]::new))
            .toList());
  }

  private Coordinate position(Object value) {
    if (value instanceof Coordinate at) {
      return at;
    }
    throw misfit();
  }

  private List<?> list(Object value) {
    if (value instanceof List<?> values) {
      return values;
    }
    throw misfit();
  }

  private BadInputException misfit() {
    return json.fault(
        "the coordinates do not make a " + type + "; a position is [longitude, latitude]");
  }
}
