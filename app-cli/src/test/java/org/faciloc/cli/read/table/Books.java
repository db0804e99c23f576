package org.faciloc.cli.read.table;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.function.Consumer;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Writes workbooks for tests. */
public final class Books {
  private Books() {}

  public static byte[] of(Consumer<Workbook> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      content.accept(book);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** Adds a sheet from comma-separated lines; cells that look like numbers are stored as such. */
  public static Worksheet sheet(Workbook book, String name, String lines) {
    Worksheet sheet = book.newWorksheet(name);
    String[] rows = lines.split("\n");
    for (int r = 0; r < rows.length; r++) {
      String[] cells = rows[r].split(",");
      for (int c = 0; c < cells.length; c++) {
        if (cells[c].matches("-?(0|[1-9]\\d*)(\\.\\d+)?")) {
          sheet.value(r, c, new BigDecimal(cells[c]));
        } else if (!cells[c].isEmpty()) {
          sheet.value(r, c, cells[c]);
        }
      }
    }
    return sheet;
  }
}
