package org.faciloc.cli.write.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import org.faciloc.cli.read.json.JsonInput;

/** How every JSON file is written: UTF-8, plain numbers, and a line for each site or scenario. */
final class JsonOutput {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
          .build();

  private static final double LARGEST_PLAIN = 1e15;
  private static final double SMALLEST_WITH_EXPONENT = 1e7;

  /** Writes the fields of the top-level object. */
  interface Fields {
    void write(JsonGenerator json) throws IOException;
  }

  private JsonOutput() {}

  static void document(OutputStream out, Fields fields) throws IOException {
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.setPrettyPrinter(new Layout());
      json.writeStartObject();
      json.writeNumberField("format", JsonInput.FORMAT);
      fields.write(json);
      json.writeEndObject();
      json.writeRaw('\n');
    }
  }

  static void number(JsonGenerator json, String field, double value) throws IOException {
    json.writeFieldName(field);
    number(json, value);
  }

  /** Writes a number that reads back exactly; null for an infinite one. */
  static void number(JsonGenerator json, double value) throws IOException {
    double size = Math.abs(value);
    if (!Double.isFinite(value)) {
      json.writeNull();
    } else if (size < LARGEST_PLAIN && value == Math.rint(value)) {
      json.writeNumber((long) value);
    } else if (size < LARGEST_PLAIN && size >= SMALLEST_WITH_EXPONENT) {
      json.writeNumber(BigDecimal.valueOf(value).toPlainString());
    } else {
      json.writeNumber(value);
    }
  }

  /** Breaks lines in the two outer levels only. */
  private static final class Layout extends MinimalPrettyPrinter {
    private static final long serialVersionUID = 1L;
    private static final String[] BREAKS = {"\n", "\n  ", "\n    "};

    private int depth;

    @Override
    public void writeStartObject(JsonGenerator json) throws IOException {
      json.writeRaw('{');
      depth++;
    }

    @Override
    public void writeStartArray(JsonGenerator json) throws IOException {
      json.writeRaw('[');
      depth++;
    }

    @Override
    public void beforeObjectEntries(JsonGenerator json) throws IOException {
      if (depth < BREAKS.length) {
        json.writeRaw(BREAKS[depth]);
      }
    }

    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      beforeObjectEntries(json);
    }

    @Override
    public void writeObjectFieldValueSeparator(JsonGenerator json) throws IOException {
      json.writeRaw(':');
      json.writeRaw(' ');
    }

    @Override
    public void writeObjectEntrySeparator(JsonGenerator json) throws IOException {
      json.writeRaw(',');
      json.writeRaw(depth < BREAKS.length ? BREAKS[depth] : " ");
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      writeObjectEntrySeparator(json);
    }

    @Override
    public void writeEndObject(JsonGenerator json, int entries) throws IOException {
      end(json, entries, '}');
    }

    @Override
    public void writeEndArray(JsonGenerator json, int entries) throws IOException {
      end(json, entries, ']');
    }

    private void end(JsonGenerator json, int entries, char bracket) throws IOException {
      if (depth < BREAKS.length && entries > 0) {
        json.writeRaw(BREAKS[depth - 1]);
      }
      json.writeRaw(bracket);
      depth--;
    }
  }
}
