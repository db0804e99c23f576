package org.faciloc.cli.read.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.function.Supplier;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.encoding.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * A position in a JSON file. Each method reads the value that stands there; a value of the wrong
 * kind is recorded as a fault and skipped, so that the reading goes on.
 */
public final class JsonInput {
  /** The version of the instance and plan files that this release writes. */
  public static final int FORMAT = 1;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          // Python writes NaN and Infinity; reading them lets the fault name the field.
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          .disable(JsonFactory.Feature.FAIL_ON_SYMBOL_HASH_OVERFLOW)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth((int) Limit.JSON_NESTING.most())
                  .maxStringLength((int) Limit.TEXT_LENGTH.most())
                  .build())
          .build();

  private final JsonParser parser;
  private final String source;
  private final Faults faults;

  /** Reads the file's one top-level object. */
  interface Document {
    void read(JsonInput in) throws IOException;
  }

  private JsonInput(JsonParser parser, String source, Faults faults) {
    this.parser = parser;
    this.source = source;
    this.faults = faults;
  }

  static void read(TextFile text, String source, Faults faults, Document document)
      throws IOException {
    try (JsonParser parser = parser(text)) {
      new JsonInput(parser, source, faults).readWhole(document);
    }
  }

  static JsonParser parser(TextFile text) throws IOException {
    return text.charset().equals(StandardCharsets.UTF_8)
        ? FACTORY.createParser(text.stream())
        : FACTORY.createParser(text.reader());
  }

  private void readWhole(Document document) throws IOException {
    try {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw faults.fatal(origin(), "the file must hold one JSON object, in { and }");
      }
      document.read(this);
      if (parser.nextToken() != null) {
        throw faults.fatal(origin(), "there is more after the closing }; keep one JSON object");
      }
    } catch (JsonProcessingException e) {
      JsonLocation where = e.getLocation() != null ? e.getLocation() : parser.currentLocation();
      throw faults.fatal(origin(where), SyntaxFaults.describe(e));
    }
  }

  Origin origin() {
    return origin(parser.currentTokenLocation());
  }

  private Origin origin(JsonLocation where) {
    return new Origin(source, where.getLineNr(), where.getColumnNr());
  }

  void fault(String fault) {
    faults.add(origin(), fault);
  }

  /** Whether an object starts here, to be read with {@link #nextField}. */
  boolean isObject(Supplier<String> what) throws IOException {
    return is(JsonToken.START_OBJECT, what, "an object, in { and }");
  }

  /** Whether a list starts here, to be read with {@link #nextItem}. */
  boolean isList(Supplier<String> what) throws IOException {
    return is(JsonToken.START_ARRAY, what, "a list, in [ and ]");
  }

  private boolean is(JsonToken token, Supplier<String> what, String rule) throws IOException {
    boolean found = parser.hasToken(token);
    if (!found) {
      wrong(what, rule);
    }
    return found;
  }

  /** Moves to the next field's value and returns its name; null at the end of the object. */
  @Nullable String nextField() throws IOException {
    String name = parser.nextFieldName();
    if (name != null) {
      parser.nextToken();
    }
    return name;
  }

  boolean nextItem() throws IOException {
    return parser.nextToken() != JsonToken.END_ARRAY;
  }

  boolean isNull() {
    return parser.hasToken(JsonToken.VALUE_NULL);
  }

  void skip() throws IOException {
    parser.skipChildren();
  }

  /** A number in its range; NaN after a fault. */
  double number(Supplier<String> what, Range range) throws IOException {
    if (!parser.currentToken().isNumeric()) {
      wrong(what, "a number");
      return Double.NaN;
    }
    double value = parser.getDoubleValue();
    if (!range.holds(value)) {
      fault(what.get() + " " + range.broken(value));
      return Double.NaN;
    }
    return value + 0.0; // Turns -0.0 into 0.
  }

  /** A whole number; {@code least} after a fault. */
  int whole(Supplier<String> what, int least) throws IOException {
    double value = parser.currentToken().isNumeric() ? parser.getDoubleValue() : Double.NaN;
    if (!(value >= least && value <= Integer.MAX_VALUE && value == Math.rint(value))) {
      wrong(what, "a whole number from " + least + " to " + Integer.MAX_VALUE);
      return least;
    }
    return (int) value;
  }

  /** Text, or a number as it is written; null after a fault. */
  @Nullable String text(Supplier<String> what) throws IOException {
    if (parser.hasToken(JsonToken.VALUE_STRING) || parser.currentToken().isNumeric()) {
      return parser.getText();
    }
    wrong(what, "text, in quotes");
    return null;
  }

  boolean flag(Supplier<String> what) throws IOException {
    if (!parser.currentToken().isBoolean()) {
      wrong(what, "true or false");
    }
    return parser.hasToken(JsonToken.VALUE_TRUE);
  }

  /** Refuses a newer format on its own: the file's other faults may be its new features. */
  void format() throws IOException {
    int format = whole(() -> "format", 1);
    if (format > FORMAT) {
      throw new BadInputException(
          origin(),
          "format is "
              + format
              + ", but this Faciloc reads only format "
              + FORMAT
              + "; use a newer Faciloc");
    }
  }

  private void wrong(Supplier<String> what, String rule) throws IOException {
    String found =
        switch (parser.currentToken()) {
          case START_OBJECT -> "an object";
          case START_ARRAY -> "a list";
          case VALUE_STRING -> Faults.quote(parser.getText());
          default -> parser.getText();
        };
    boolean quoted =
        parser.hasToken(JsonToken.VALUE_STRING)
            && parser.getText().matches("\\s*(-?[0-9]+(\\.[0-9]+)?|true|false)\\s*");
    fault(
        what.get()
            + " is "
            + found
            + ", but it must be "
            + rule
            + (quoted ? ", without quotes" : ""));
    skip();
  }
}
