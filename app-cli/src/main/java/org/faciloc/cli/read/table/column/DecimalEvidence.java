package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.DecimalMark;
import org.faciloc.cli.read.table.number.Numeral;
import org.jspecify.annotations.Nullable;

/** Settles whether 1.234 and 1,234 are about one or about a thousand, or says that nothing does. */
final class DecimalEvidence {
  private final Columns columns;
  private final Table table;
  private final int[] own;

  DecimalEvidence(Columns columns, int[] own) {
    this.columns = columns;
    this.table = columns.table();
    this.own = own;
  }

  /** Asks the same columns, then the user, then the other columns, then the file's separator. */
  @Nullable DecimalMark settle(Row row, int column, Numeral numeral) {
    Set<DecimalMark> marks = marksIn(IntStream.of(own));
    if (marks.isEmpty() && table.reading.decimal() != null) {
      return table.reading.decimal();
    }
    if (marks.isEmpty()) {
      marks = marksInOtherColumns();
    }
    if (!marks.isEmpty()) {
      return marks.size() == 1 ? marks.iterator().next() : table.reading.decimal();
    }
    boolean groupedByComma = Math.abs(numeral.ifPoint()) > Math.abs(numeral.ifComma());
    if (groupedByComma && (numeral.unit().equals("$") || numeral.unit().equals("£"))) {
      return DecimalMark.POINT;
    }
    if (table.grid.separator() != ',' || (!groupedByComma && looksGroupedByPoints())) {
      return null;
    }
    if (groupedByComma) {
      table.reading.guess(
          table.where(row.line(), column),
          quote(row.cell(column))
              + " was read as "
              + Faults.number(numeral.ifPoint())
              + ", as commas also separate the cells; if it has a decimal comma, use --decimal comma");
    }
    return DecimalMark.POINT;
  }

  private Set<DecimalMark> marksInOtherColumns() {
    Set<DecimalMark> marks = new HashSet<>();
    columns
        .numberColumns()
        .forEach(
            (field, column) -> {
              Set<DecimalMark> found = marksIn(IntStream.of(column));
              // Coordinates are pasted in with points, even where all else has decimal commas.
              if (field.isCoordinate() && table.grid.separator() == ';') {
                found.remove(DecimalMark.POINT);
              }
              marks.addAll(found);
            });
    return marks;
  }

  private Set<DecimalMark> marksIn(IntStream some) {
    Set<DecimalMark> marks = new HashSet<>();
    written(some)
        .map(Numeral::of)
        .forEach(
            numeral -> {
              DecimalMark mark = numeral == null ? null : numeral.mark();
              if (mark != null) {
                marks.add(mark);
              }
            });
    return marks;
  }

  /** Whoever means decimals writes 1.2 beside 950, or 1.200 beside 950.000, but not this mix. */
  private boolean looksGroupedByPoints() {
    return written(IntStream.of(own)).anyMatch(cell -> cell.matches(".*\\.\\d\\d0\\D*"))
        && written(IntStream.of(own))
            .anyMatch(cell -> cell.matches("(?s)[1-9]\\d{0,2}|.*\\p{Sc}.*"));
  }

  private Stream<String> written(IntStream some) {
    return some.boxed()
        .flatMap(
            column ->
                table.sample().stream()
                    .filter(row -> !row.isStoredNumber(column))
                    .map(row -> row.cell(column)));
  }
}
