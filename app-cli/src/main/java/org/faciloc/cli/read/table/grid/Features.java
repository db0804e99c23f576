package org.faciloc.cli.read.table.grid;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.encoding.TextFile;

/** Shapes with their properties, held in memory. The first row names the columns. */
record Features(String name, List<Row> rows) implements Grid {
  static final String GEOMETRY = "geometry";

  /** A file with one WKT shape on each line and nothing else. */
  static Features ofShapes(String name, TextFile text) throws IOException {
    List<Row> rows = new ArrayList<>(List.of(new Row(0, new String[] {GEOMETRY}, null)));
    try (BufferedReader lines = new BufferedReader(text.reader())) {
      long number = 1;
      for (String line = lines.readLine(); line != null; line = lines.readLine(), number++) {
        rows.add(new Row(number, new String[] {CellText.tidy(line)}, null));
        Limit.CLIENTS.check(rows.size() - 1L, name);
      }
    }
    return new Features(name, rows);
  }

  @Override
  public void read(Predicate<Row> visitor) {
    for (Row row : rows) {
      if (row.extent() > 0 && !visitor.test(row)) {
        return;
      }
    }
  }

  @Override
  public boolean startsWithHeader() {
    return true;
  }
}
