package org.faciloc.cli.read.table.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.geo.Footprint;
import org.jspecify.annotations.Nullable;

/**
 * One row of a grid.
 *
 * @param line the line of the file on which it starts, or its number in a sheet or a layer
 * @param cells its cells, tidied
 * @param storedNumbers the cells that the file itself marks as numbers, if it has such marks
 * @param footprint in a map layer, the shape that the first cell stands for
 * @param groups in a header of several rows, what stands above each cell
 */
public record Row(
    long line,
    String[] cells,
    @Nullable BitSet storedNumbers,
    @Nullable Footprint footprint,
    List<String> groups) {

  /** A row of plain cells. */
  public Row(long line, String[] cells, @Nullable BitSet storedNumbers) {
    this(line, cells, storedNumbers, null, List.of());
  }

  /** The text of a cell; empty if the row has no such column. */
  public String cell(int column) {
    return column >= 0 && column < cells.length ? cells[column] : "";
  }

  /** Whether the cell is a number by type, so that its point is a decimal point in any country. */
  public boolean isStoredNumber(int column) {
    return storedNumbers != null && storedNumbers.get(column);
  }

  /** The number of columns up to the last cell that holds something. */
  public int extent() {
    int extent = cells.length;
    while (extent > 0 && cells[extent - 1].isEmpty()) {
      extent--;
    }
    return extent;
  }

  /** The cells that hold something. */
  public Stream<String> filled() {
    return Arrays.stream(cells).filter(cell -> !cell.isEmpty());
  }
}
