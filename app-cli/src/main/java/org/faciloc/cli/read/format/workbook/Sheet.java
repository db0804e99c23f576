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
      "let a spreadsheet program calculate the formula, and save the file again";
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
            notes.guess(
                name,
                "the workbook asks to be calculated, but the 0 in "
                    + Region.cellName(row, column)
                    + " was taken as a result; to be sure, "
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

  final void sawMerged(Region region) {
    remarks.putIfAbsent(
        "merged",
        notes ->
            notes.note(
                name,
                "a merged cell, such as " + region + ", counts for each cell that it covers"));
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
