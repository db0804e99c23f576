package org.faciloc.cli.write.export;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.faciloc.cli.flow.Surface;
import org.faciloc.problem.Place;

/** A table as a collection of features: a point for one place, a line for two. */
final class FeatureCollection {
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
          .build();

  private FeatureCollection() {}

  static <R> void write(ExportTable<R> table, Surface axes, OutputStream out) throws IOException {
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.writeStartObject();
      json.writeStringField("type", "FeatureCollection");
      json.writeArrayFieldStart("features");
      for (R row : table.rows) {
        json.writeStartObject();
        json.writeStringField("type", "Feature");
        json.writeFieldName("geometry");
        geometry(table.places.apply(row), axes, json);
        json.writeObjectFieldStart("properties");
        for (ExportTable.Column<R> column : table.columns) {
          json.writeObjectField(column.name(), column.cell().apply(row));
        }
        json.writeEndObject();
        json.writeEndObject();
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  private static void geometry(List<Place> places, Surface axes, JsonGenerator json)
      throws IOException {
    if (places.stream().anyMatch(place -> Double.isNaN(axes.x(place)))) {
      json.writeNull();
      return;
    }
    double[] from = {axes.x(places.get(0)), axes.y(places.get(0))};
    json.writeStartObject();
    json.writeStringField("type", places.size() == 1 ? "Point" : "LineString");
    json.writeFieldName("coordinates");
    if (places.size() == 1) {
      json.writeArray(from, 0, 2);
    } else {
      double[] to = {axes.x(places.get(1)), axes.y(places.get(1))};
      if (axes == Surface.GEOGRAPHIC && Math.abs(to[0] - from[0]) > 180) {
        to[0] += Math.copySign(360, from[0]); // The short way, over the date line.
      }
      json.writeStartArray();
      json.writeArray(from, 0, 2);
      json.writeArray(to, 0, 2);
      json.writeEndArray();
    }
    json.writeEndObject();
  }
}
