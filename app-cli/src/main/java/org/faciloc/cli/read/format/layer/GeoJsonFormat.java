package org.faciloc.cli.read.format.layer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.table.grid.GridFile;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormat;

/** GeoJSON, whatever its file is called and in whatever order its members come. */
public final class GeoJsonFormat implements GridFormat {
  private static final Set<String> OF_INSTANCES = Set.of("sites", "clients", "distances", "edges");

  @Override
  public List<String> extensions() {
    return List.of("geojson");
  }

  @Override
  public boolean recognises(GridFile file) throws IOException {
    if (!file.headText().startsWith("{")) {
      return false;
    }
    // The members looked for are ASCII, so they can be found before the encoding is known.
    Charset bytes = file.head().contains("\0") ? null : ISO_8859_1;
    try (InputStream in = Files.newInputStream(file.path())) {
      in.skipNBytes(bytes == null ? 0 : file.head().indexOf('{'));
      JsonFactory factory = new JsonFactory();
      return hasFeatures(
          bytes == null
              ? factory.createParser(in)
              : factory.createParser(new InputStreamReader(in, bytes)));
    } catch (JsonProcessingException | java.io.CharConversionException e) {
      return file.headText().contains("\"Feature");
    }
  }

  private static boolean hasFeatures(JsonParser json) throws IOException {
    json.nextToken();
    for (String key = json.nextFieldName();
        key != null && !OF_INSTANCES.contains(key);
        key = json.nextFieldName()) {
      json.nextToken();
      if (key.equals("features") || (key.equals("type") && json.getText().startsWith("Feature"))) {
        return true;
      }
      json.skipChildren();
    }
    return false;
  }

  @Override
  public boolean resembles(GridFile file) {
    return file.headText().startsWith("{") || file.extension().endsWith("json");
  }

  @Override
  public List<GridFiles.Part> open(GridFile file, GridFiles files) throws IOException {
    TextFile text = TextFile.of(file.path(), files.codePage()).requireCertain();
    return List.of(new GridFiles.Part("", new GeoJsonLayer(file.name(), text)));
  }
}
