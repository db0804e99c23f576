package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.grid.CellText;
import org.faciloc.cli.read.table.grid.Row;

/** Gathers a sheet's cells into rows, for one reading. */
final class SheetRows {
  static final int MOST_COLUMNS = 16_384;

  private final Sheet sheet;
  private final MergedCells merged;
  private final String[] cells = new String[MOST_COLUMNS];
  private final BitSet numbers = new BitSet();
  private int width;
  private long line;
  private long cellsSoFar;
  private long repeats;
  private boolean wanted = true;

  SheetRows(Sheet sheet, Predicate<Row> visitor) {
    this.sheet = sheet;
    this.merged = new MergedCells(sheet, visitor);
    Arrays.fill(cells, "");
  }

  /** Whether the visitor wants more rows. */
  boolean wanted() {
    return wanted;
  }

  /** Must be told before the region's first row ends. */
  void merge(Region region) {
    merged.add(region);
  }

  /** Ends the row before, unless it is the same one. */
  void moveTo(long row) throws IOException {
    if (row < line) {
      throw new IOException("row " + row + " comes after row " + line);
    }
    if (row > line) {
      endRow(1);
      line = row;
    }
  }

  void text(int column, String text) throws IOException {
    put(column, CellText.tidy(text), false);
  }

  void number(int column, double value, NumberFormat format, boolean from1904) throws IOException {
    String text = format.text(value, from1904);
    if (format.isElapsed()) {
      sheet.sawElapsedTime(line, column, text);
    }
    put(column, text, true);
  }

  void uncalculated(int column, String formula) throws IOException {
    put(column, sheet.uncalculated(formula, line, column), false);
  }

  /** Deals with a formula that holds 0 or nothing; true if that is its result. */
  boolean acceptsBlank(int column, String formula, boolean zero, Formulas formulas)
      throws IOException {
    if (formulas.isPlaceholderIn(column)) {
      uncalculated(column, formula);
      return false;
    }
    if (zero && formulas.areZerosInDoubt()) {
      sheet.sawDoubtfulZero(line, column);
    }
    return true;
  }

  /** Copies a cell into the columns after it, up to {@code times} in all. */
  void repeat(int column, int times) throws IOException {
    for (int k = 1; k < times && column < width && !cells[column].isEmpty(); k++) {
      put(column + k, cells[column], numbers.get(column));
    }
  }

  private void put(int column, String text, boolean number) throws IOException {
    if (text.isEmpty()) {
      return;
    }
    if (column < 0 || column >= MOST_COLUMNS) {
      throw new IOException("row " + line + " has a cell beyond the last column");
    }
    cells[column] = text;
    numbers.set(column, number);
    width = Math.max(width, column + 1);
  }

  /** Ends a row that stands for {@code times} equal ones. */
  void endRow(int times) {
    if (width == 0) {
      return;
    }
    cellsSoFar += (long) width * times;
    Limit.SHEET_CELLS.check(cellsSoFar, sheet.name());
    Limit.SHEET_ROWS.check(line + times - 1, sheet.name());
    for (int k = 0; k < times && wanted; k++) {
      // A few bytes could otherwise stand for more rows than the memory holds.
      if (k > 0) {
        Limit.REPEATED_ROWS.check(++repeats, sheet.name());
      }
      wanted =
          merged.pass(new Row(line + k, Arrays.copyOf(cells, width), (BitSet) numbers.clone()));
    }
    Arrays.fill(cells, 0, width, "");
    numbers.clear();
    width = 0;
  }

  void end() {
    endRow(1);
    if (wanted) {
      merged.end();
    }
  }
}
