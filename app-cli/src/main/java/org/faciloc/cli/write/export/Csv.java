package org.faciloc.cli.write.export;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** RFC 4180, with the byte-order mark without which Excel does not read UTF-8. */
final class Csv {
  /** Spreadsheets skip leading blanks, and some take the full-width signs as well. */
  private static final Pattern FORMULA =
      Pattern.compile("[\\t\\r\\n]|[\\p{Z}\\p{C}]*[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20]");

  private static final Pattern NEEDS_QUOTES = Pattern.compile("[\",;\\t\\r\\n]|^ | $");

  private Csv() {}

  static <R> void write(ExportTable<R> table, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    StringJoiner header = new StringJoiner(",", "\uFEFF", "\r\n");
    table.columns.forEach(column -> header.add(column.name()));
    out.write(header.toString());
    for (R row : table.rows) {
      StringJoiner line = new StringJoiner(",", "", "\r\n");
      table.columns.forEach(column -> line.add(cell(column.cell().apply(row))));
      out.write(line.toString());
    }
    out.flush();
  }

  private static String cell(@Nullable Object value) {
    if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    String text = value == null ? "" : value.toString();
    String inert = FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    return NEEDS_QUOTES.matcher(inert).find() ? '"' + inert.replace("\"", "\"\"") + '"' : inert;
  }
}
