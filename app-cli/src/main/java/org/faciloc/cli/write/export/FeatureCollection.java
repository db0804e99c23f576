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
    double[] from = axes.at(places.get(0));
    double[] to = places.size() == 1 ? from : axes.at(places.get(1));
    if (Double.isNaN(from[0] + to[0])) {
      json.writeNull();
      return;
    }
    boolean crosses = axes.kind() == Surface.Kind.GEOGRAPHIC && Math.abs(to[0] - from[0]) > 180;
    json.writeStartObject();
    json.writeStringField(
        "type", places.size() == 1 ? "Point" : crosses ? "MultiLineString" : "LineString");
    json.writeFieldName("coordinates");
    if (places.size() == 1) {
      json.writeArray(from, 0, 2);
    } else if (crosses) {
      cutAtAntimeridian(from, to, json);
    } else {
      line(from, to, json);
    }
    json.writeEndObject();
  }

  /** The short way round, in two parts, as GeoJSON asks. */
  private static void cutAtAntimeridian(double[] from, double[] to, JsonGenerator json)
      throws IOException {
    double edge = Math.copySign(180, from[0]);
    double width = to[0] + 2 * edge - from[0];
    double lat = from[1] + (width == 0 ? 0 : (to[1] - from[1]) * (edge - from[0]) / width);
    json.writeStartArray();
    line(from, new double[] {edge, lat}, json);
    line(new double[] {-edge, lat}, to, json);
    json.writeEndArray();
  }

  private static void line(double[] from, double[] to, JsonGenerator json) throws IOException {
    json.writeStartArray();
    json.writeArray(from, 0, 2);
    json.writeArray(to, 0, 2);
    json.writeEndArray();
  }
}
