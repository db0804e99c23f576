package org.faciloc.cli.read.format.layer;

import static org.faciloc.cli.read.draft.Faults.quote;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.json.SyntaxFaults;
import org.faciloc.cli.read.table.grid.Ration;

/** Walks through a GeoJSON file once, and words its faults. */
final class JsonCursor {
  private static final Set<String> GIVEN_ONCE =
      Set.of("features", "geometry", "coordinates", "crs");

  private final String name;
  private final Ration text;
  private final JsonParser json;
  private boolean stopped;

  /** Reads from a cursor, or the value of a member. */
  interface Step<T> {
    void read(T from) throws IOException;
  }

  private JsonCursor(String name, Ration text, JsonParser json) {
    this.name = name;
    this.text = text;
    this.json = json;
  }

  static void read(String name, TextFile file, Step<JsonCursor> document) {
    StreamReadConstraints limits =
        StreamReadConstraints.builder()
            .maxNestingDepth((int) Limit.JSON_NESTING.most())
            .maxStringLength(Integer.MAX_VALUE)
            .build();
    try (Ration text = new Ration(file.reader(), name);
        JsonParser json =
            JsonFactory.builder().streamReadConstraints(limits).build().createParser(text)) {
      JsonCursor cursor = new JsonCursor(name, text, json);
      try {
        json.nextToken();
        document.read(cursor);
      } catch (JsonProcessingException e) {
        throw cursor.fault(SyntaxFaults.describe(e));
      }
    } catch (IOException e) {
      throw new BadInputException(name, FileFaults.reason(e));
    }
  }

  /** Visits the members of the current object, and skips the values that the visitor leaves. */
  void members(Step<String> member) throws IOException {
    if (isNull()) {
      return;
    }
    if (!json.isExpectedStartObjectToken()) {
      throw fault("GeoJSON needs an object in braces here");
    }
    Set<String> seen = new HashSet<>();
    for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
      if (GIVEN_ONCE.contains(key) && !seen.add(key)) {
        throw fault(quote(key) + " is given twice; remove one");
      }
      json.nextToken();
      member.read(key);
      if (stopped) {
        return;
      }
      json.skipChildren();
    }
  }

  /** Moves to the next feature; false at the end of their list. */
  boolean nextItem() throws IOException {
    text.renew(json.currentLocation().getLineNr());
    return nextValue();
  }

  /** Moves to the next value of a list; false at its end. */
  boolean nextValue() throws IOException {
    return json.nextToken() != JsonToken.END_ARRAY;
  }

  /** Leaves the rest of the file unread. */
  void stop() {
    stopped = true;
  }

  void requireEnd() throws IOException {
    if (json.nextToken() != null) {
      throw fault(
          "there is more after the first object, as in GeoJSON lines; put all features into one"
              + " FeatureCollection, as ogr2ogr OUT.geojson FILE does");
    }
  }

  boolean isArray() {
    return json.isExpectedStartArrayToken();
  }

  boolean isNull() {
    return json.currentToken() == JsonToken.VALUE_NULL;
  }

  boolean isText() {
    return json.currentToken() == JsonToken.VALUE_STRING;
  }

  boolean isNumber() {
    return json.currentToken().isNumeric();
  }

  double number() throws IOException {
    return json.getDoubleValue();
  }

  String text() throws IOException {
    return json.getText();
  }

  long line() {
    return json.currentTokenLocation().getLineNr();
  }

  BadInputException fault(String fault) {
    var at = json.currentLocation();
    return new BadInputException(new Origin(name, at.getLineNr(), at.getColumnNr()), fault);
  }
}
