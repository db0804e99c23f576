package org.faciloc.cli.read.table.column;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Notes;
import org.faciloc.cli.read.encoding.TextFile;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;

/**
 * A rectangle of a grid, for sheets that hold several tables. Its cells keep their columns'
 * numbers.
 *
 * @param grid the whole sheet
 * @param left its first column
 * @param right the column after its last
 * @param top its first line
 * @param bottom the line after its last
 */
public record Block(Grid grid, int left, int right, long top, long bottom) implements Grid {
  private static final int MOST = 12;

  /** The parts of a grid between its empty columns, and between empty lines above a new header. */
  public static List<Block> of(Grid grid, ColumnChoices choices) {
    List<Row> rows = grid.startsWithHeader() ? List.of() : Table.firstRows(grid);
    BitSet filled = new BitSet();
    for (Row row : rows) {
      IntStream.range(0, row.extent()).filter(k -> !row.cell(k).isEmpty()).forEach(filled::set);
    }
    List<Block> blocks = new ArrayList<>();
    for (int left = filled.nextSetBit(0);
        left >= 0;
        left = filled.nextSetBit(filled.nextClearBit(left))) {
      new Block(grid, left, filled.nextClearBit(left), 0, Long.MAX_VALUE)
          .cutAtHeaders(rows, choices, blocks);
      if (blocks.size() > MOST) {
        return List.of();
      }
    }
    return blocks;
  }

  private void cutAtHeaders(List<Row> all, ColumnChoices choices, List<Block> blocks) {
    List<Row> rows = all.stream().map(this::cut).filter(row -> row.extent() > 0).toList();
    long start = top;
    boolean hasHeader = false;
    for (int k = 0; k < rows.size(); k++) {
      Row row = rows.get(k);
      boolean afterGap = k > 0 && row.line() > rows.get(k - 1).line() + 1;
      Row header = k + 1 < rows.size() && row.filled().count() == 1 ? rows.get(k + 1) : row;
      if (hasHeader && afterGap && HeaderSearch.isHeader(header, choices)) {
        blocks.add(new Block(grid, left, right, start, row.line()));
        start = row.line();
      }
      hasHeader = hasHeader || HeaderSearch.isHeader(row, choices);
    }
    blocks.add(new Block(grid, left, right, start, bottom));
  }

  private Row cut(Row row) {
    String[] cells = new String[right];
    Arrays.setAll(cells, k -> k < left ? "" : row.cell(k));
    return new Row(row.line(), cells, row.storedNumbers(), null, row.groups());
  }

  /** The word or phrase that stands alone in its first row, if any. */
  public String title() {
    List<String> cells = new ArrayList<>();
    read(
        row -> {
          row.filled().forEach(cells::add);
          return false;
        });
    return cells.size() == 1 ? cells.get(0) : "";
  }

  @Override
  public String name() {
    return grid.name()
        + (left > 0 ? " (from column " + (left + 1) + ")" : "")
        + (top > 0 ? " (from line " + top + ")" : "");
  }

  @Override
  public void read(Predicate<Row> visitor) {
    grid.read(
        row -> {
          Row part = cut(row);
          return row.line() < bottom
              && (row.line() < top || part.extent() == 0 || visitor.test(part));
        });
  }

  @Override
  public char separator() {
    return grid.separator();
  }

  @Override
  public void tell(Notes notes) {
    grid.tell(notes);
  }

  @Override
  public Optional<String> doubtAbout(String cell) {
    return grid.doubtAbout(cell);
  }

  @Override
  public Optional<TextFile> text() {
    return grid.text();
  }
}
