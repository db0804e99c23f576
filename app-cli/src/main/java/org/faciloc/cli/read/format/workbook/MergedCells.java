package org.faciloc.cli.read.format.workbook;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;

/**
 * Reads merged cells as a person does. A value counts for each row and each column that it covers,
 * and a heading that spans several others joins them in one header. A title stays one cell.
 */
final class MergedCells {
  /** Below this many rows with numbers there is no more header to come. */
  private static final int DATA_ROWS = 2;

  private static final int MOST_HEADER_ROWS = 30;

  private final Sheet sheet;
  private final Predicate<Row> visitor;
  private final PriorityQueue<Region> ahead =
      new PriorityQueue<>(Comparator.comparingLong(Region::top));
  private final Map<Integer, Cover> covers = new TreeMap<>();
  private final BitSet columnsInUse = new BitSet();
  private @Nullable Row held;
  private List<Cover> heldCovers = List.of();
  private int passed;
  private int passedWithNumbers;

  /** A region with the value in its first cell. */
  private record Cover(Region region, String text, boolean number) {}

  MergedCells(Sheet sheet, Predicate<Row> visitor) {
    this.sheet = sheet;
    this.visitor = visitor;
  }

  void add(Region region) {
    ahead.add(region);
    Limit.MERGED_REGIONS.check(ahead.size(), sheet.name());
  }

  /** Takes the next row that holds something; false if the visitor wants no more. */
  boolean pass(Row row) {
    covers.values().removeIf(cover -> cover.region.bottom() < row.line());
    while (!ahead.isEmpty() && ahead.element().top() <= row.line()) {
      Region region = ahead.remove();
      String text = row.cell(region.left());
      if (region.top() == row.line() && !text.isEmpty()) {
        covers.put(region.left(), new Cover(region, text, row.isStoredNumber(region.left())));
      }
    }
    Row next = row;
    if (held != null) {
      Row above = held;
      held = null;
      if (heads(above, row)) {
        next = joined(above, row);
      } else if (!emit(above, heldCovers)) {
        return false;
      }
    }
    boolean inHeader = passed < MOST_HEADER_ROWS && passedWithNumbers < DATA_ROWS;
    if (inHeader && !covers.isEmpty()) {
      held = next;
      heldCovers = List.copyOf(covers.values());
      return true;
    }
    return emit(next, covers.values());
  }

  void end() {
    if (held != null) {
      emit(held, heldCovers);
    }
  }

  /** Whether {@code above} has a cell that spans several headings of {@code below}. */
  private boolean heads(Row above, Row below) {
    BitSet spanned = new BitSet();
    boolean spansHeadings = false;
    for (Cover cover : heldCovers) {
      Region region = cover.region;
      if (region.bottom() == below.line() - 1 && region.right() > region.left()) {
        spanned.set(region.left(), region.right() + 1);
        spansHeadings |=
            IntStream.rangeClosed(region.left(), region.right())
                    .filter(column -> !below.cell(column).isEmpty())
                    .count()
                > 1;
      }
    }
    if (!spansHeadings) {
      return false;
    }
    int first =
        IntStream.range(0, below.extent()).filter(k -> !below.cell(k).isEmpty()).min().orElse(0);
    if (above.filled().count() == 1) {
      // One cell from the table's first column on is its title.
      return spanned.nextSetBit(0) > first;
    }
    // Years may be headings, but a row with numbers and a value under every heading is data.
    boolean sharesAColumn = false;
    boolean leavesAColumn = false;
    for (int column = 0; column < above.extent(); column++) {
      if (!spanned.get(column) && !above.cell(column).isEmpty()) {
        sharesAColumn |= !below.cell(column).isEmpty();
        leavesAColumn |= below.cell(column).isEmpty();
      }
    }
    return !hasNumbers(below) || (leavesAColumn && !sharesAColumn && passedWithNumbers == 0);
  }

  private Row joined(Row above, Row below) {
    int width = Math.max(above.extent(), below.extent());
    String[] cells = new String[width];
    String[] groups = new String[width];
    Arrays.setAll(cells, above::cell);
    Arrays.setAll(groups, k -> k < above.groups().size() ? above.groups().get(k) : "");
    for (Cover cover : heldCovers) {
      for (int k = cover.region.left() + 1; k <= cover.region.right() && k < width; k++) {
        if (!below.cell(k).isEmpty()) {
          cells[k] = cover.text;
          groups[k] = groups[cover.region.left()];
        }
      }
    }
    for (int k = 0; k < width; k++) {
      if (!below.cell(k).isEmpty()) {
        groups[k] = (groups[k] + " " + cells[k]).strip();
        cells[k] = below.cell(k);
      }
    }
    return new Row(below.line(), cells, below.storedNumbers(), null, List.of(groups));
  }

  private boolean emit(Row row, Collection<Cover> over) {
    boolean alone = row.extent() > 0 && !over.isEmpty() && row.filled().count() == 1;
    Row full = over.isEmpty() || !row.groups().isEmpty() ? row : filled(row, over, alone);
    if (passed++ < MOST_HEADER_ROWS) {
      if (row.filled().count() > 1) {
        passedWithNumbers += hasNumbers(row) && row.groups().isEmpty() ? 1 : 0;
        IntStream.range(0, row.extent())
            .filter(k -> !row.cell(k).isEmpty())
            .forEach(columnsInUse::set);
      }
    }
    return visitor.test(full);
  }

  /** A column that has no cell of its own is only there to make its neighbour wider. */
  private Row filled(Row row, Collection<Cover> over, boolean alone) {
    int width = row.extent();
    for (Cover cover : over) {
      width = Math.max(width, Math.min(cover.region.right() + 1, columnsInUse.length()));
      width = Math.max(width, cover.region.left() + 1);
    }
    String[] cells = new String[width];
    Arrays.setAll(cells, row::cell);
    BitSet numbers = Objects.requireNonNull(row.storedNumbers());
    for (Cover cover : over) {
      Region region = cover.region;
      boolean title = alone && region.top() == row.line();
      for (int k = region.left(); k <= region.right() && k < width; k++) {
        if (k == region.left() ? region.top() < row.line() : !title && columnsInUse.get(k)) {
          cells[k] = cover.text;
          numbers.set(k, cover.number);
          sheet.sawMerged(region, cover.number);
        }
      }
    }
    return new Row(row.line(), cells, numbers);
  }

  private static boolean hasNumbers(Row row) {
    return row.filled().anyMatch(cell -> cell.matches("[-+\\p{Sc} ]*\\d[\\d.,% \\p{Sc}]*"));
  }
}
