package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.Optional;
import java.util.function.Consumer;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.DecimalMark;
import org.faciloc.cli.read.table.number.Numeral;
import org.faciloc.cli.terminal.Figures;
import org.jspecify.annotations.Nullable;

/** Passes on a table's rows one step late, so that a closing row of totals can be held back. */
final class DataRows {
  /** Totals are often sums of unrounded figures. */
  private static final double TOTAL_SLACK = 0.005;

  private final Table table;
  private final int width;
  private final int cellsNeeded;
  private final Consumer<Row> visitor;
  private final boolean delimited;
  private @Nullable Row waiting;
  private boolean shortRowNoted;
  private boolean totalNoted;

  DataRows(Table table, int width, int cellsNeeded, Consumer<Row> visitor) {
    this.table = table;
    this.width = width;
    this.cellsNeeded = cellsNeeded;
    this.visitor = visitor;
    this.delimited = table.grid.separator() != Grid.NO_SEPARATOR;
  }

  void add(Row row) {
    if (waiting != null) {
      pass(waiting);
    }
    waiting = row;
  }

  void end() {
    if (waiting == null) {
      return;
    }
    Optional<String> label = waiting.filled().filter(Vocabulary::isTotal).findFirst();
    if (label.isEmpty() || !standsOut(label.get())) {
      pass(waiting);
    } else if (addsUp(waiting)) {
      table.reading.note(table.origin(waiting), "skipped, as it holds the totals");
    } else {
      fault(
          waiting,
          quote(label.get())
              + " looks like a row of totals, but is not the sum of the rows above; delete the row, or rename it");
    }
  }

  /** A word that fills a column, such as a category called "total", labels nothing. */
  private boolean standsOut(String label) {
    return table.sample().size() > 1
        && table.sample().stream().filter(row -> row.filled().anyMatch(label::equals)).count() <= 1;
  }

  private void pass(Row row) {
    int cells = row.cells().length;
    if (delimited && cells > width && row.extent() > width) {
      fault(
          row,
          "there are "
              + row.extent()
              + " cells, but the header has "
              + width
              + "; put quotes around any cell that holds the separator, or name the separator with --delimiter");
      return;
    }
    if (delimited && cells < cellsNeeded) {
      fault(
          row,
          "the row "
              + quote(row.cell(0))
              + " ends after "
              + Figures.count(cells, "cell")
              + ", but the header has "
              + width
              + "; complete it, or delete it");
      return;
    }
    if (delimited && cells < width && !shortRowNoted) {
      shortRowNoted = true;
      table.reading.note(
          table.origin(row),
          "this row has fewer cells than the header; the last ones count as empty");
    }
    if (!totalNoted && Vocabulary.isTotal(row.cell(0))) {
      totalNoted = true;
      table.reading.warn(
          table.origin(row),
          quote(row.cell(0))
              + " was read as data; delete the row if it holds totals, or else rename it");
    }
    visitor.accept(row);
  }

  /** Whether some cell of the last row is the sum of its column, under either decimal mark. */
  private boolean addsUp(Row last) {
    DecimalMark[] marks = DecimalMark.values();
    double[][] sums = new double[marks.length][width];
    table.scan(
        row -> {
          for (int column = 0; column < width; column++) {
            for (int m = 0; m < marks.length; m++) {
              sums[m][column] += valueOf(row, column, marks[m]);
            }
          }
        });
    for (int column = 0; column < width; column++) {
      for (int m = 0; m < marks.length; m++) {
        double total = valueOf(last, column, marks[m]);
        if (total != 0 && Math.abs(sums[m][column] - 2 * total) <= TOTAL_SLACK * Math.abs(total)) {
          return true;
        }
      }
    }
    return false;
  }

  private static double valueOf(Row row, int column, DecimalMark mark) {
    Numeral numeral = Numeral.of(row.cell(column));
    return numeral == null ? 0 : numeral.under(mark);
  }

  private void fault(Row row, String fault) {
    table.reading.faults().add(table.origin(row), fault);
  }
}
