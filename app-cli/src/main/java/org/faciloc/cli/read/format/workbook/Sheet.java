package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.FileFaults;
import org.faciloc.cli.read.draft.Notes;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;

/** A sheet of a workbook in any format, streamed. */
abstract class Sheet implements Grid {
  private static final String NOT_CALCULATED = " (not calculated)";
  private static final String CALCULATE =
      "let a spreadsheet program calculate the formula (in LibreOffice, Recalculate Hard), and save the file again";
  private static final int LONGEST_FORMULA = 200;

  private final String name;
  private final Map<String, Consumer<Notes>> remarks = new LinkedHashMap<>();

  Sheet(String book, String sheet) {
    this.name = book + "#" + sheet;
  }

  /** Hands the cells to {@code rows}, until it wants no more. */
  abstract void stream(SheetRows rows) throws IOException;

  @Override
  public final void read(Predicate<Row> visitor) {
    try {
      SheetRows rows = new SheetRows(this, visitor);
      stream(rows);
      rows.end();
    } catch (IOException e) {
      throw damaged(name, e);
    }
  }

  static BadInputException damaged(String name, IOException cause) {
    return new BadInputException(
        name,
        "the workbook is damaged: " + FileFaults.reason(cause) + "; save it again as .xlsx or CSV");
  }

  /**
   * The cell for a formula without a result, which must pass neither for 0 nor for an empty one.
   */
  final String uncalculated(String formula, long row, int column) {
    remarks.putIfAbsent(
        "uncalculated",
        notes ->
            notes.warn(name, Region.cellName(row, column) + " was never calculated; " + CALCULATE));
    return "=" + formula.substring(0, Math.min(formula.length(), LONGEST_FORMULA)) + NOT_CALCULATED;
  }

  final void sawDoubtfulZero(long row, int column) {
    remarks.putIfAbsent(
        "zero",
        notes ->
            notes.warn(
                name,
                "the formula in "
                    + Region.cellName(row, column)
                    + " holds 0, but may never have been calculated; if 0 is wrong, "
                    + CALCULATE));
  }

  final void sawElapsedTime(long row, int column, String text) {
    remarks.putIfAbsent(
        "elapsed",
        notes ->
            notes.note(
                name,
                "times were read in the unit that their format shows, such as "
                    + text
                    + " in "
                    + Region.cellName(row, column)));
  }

  final void sawMerged(Region region, boolean number) {
    String fact = "a merged cell, such as " + region + ", counts for each cell that it covers";
    remarks.putIfAbsent(
        number ? "merged number" : "merged",
        notes -> {
          if (number) {
            notes.guess(name, fact + "; if a number is their total, unmerge it and share it out");
          } else {
            notes.note(name, fact);
          }
        });
  }

  final void sawHiddenRow(long row) {
    remarks.putIfAbsent(
        "hidden",
        notes ->
            notes.note(name, "hidden and filtered rows, such as row " + row + ", were read too"));
  }

  @Override
  public final String name() {
    return name;
  }

  @Override
  public final Optional<String> doubtAbout(String cell) {
    return cell.startsWith("=") && cell.endsWith(NOT_CALCULATED)
        ? Optional.of("the workbook holds no result for it; " + CALCULATE)
        : Optional.empty();
  }

  @Override
  public final void tell(Notes notes) {
    remarks.values().forEach(remark -> remark.accept(notes));
  }
}
