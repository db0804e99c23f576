package org.faciloc.cli.read.table.column;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.Notes;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;

/**
 * A bare matrix with labels added. Those of the rows go last, so that no cell moves.
 *
 * @param grid the matrix as it was saved
 * @param firstDataRow how many of its rows stand above the numbers
 * @param across the header
 * @param down a label for each row, or none if the rows have their own
 */
record LabelledGrid(Grid grid, int firstDataRow, List<String> across, List<String> down)
    implements Grid {
  @Override
  public String name() {
    return grid.name();
  }

  @Override
  public void read(Predicate<Row> visitor) {
    int[] index = {-firstDataRow};
    if (visitor.test(new Row(0, withLabel(across.toArray(String[]::new), ""), null))) {
      grid.read(
          row -> {
            int k = index[0]++;
            return k < 0
                || visitor.test(
                    down.isEmpty()
                        ? row
                        : new Row(
                            row.line(), withLabel(row.cells(), down.get(k)), row.storedNumbers()));
          });
    }
  }

  private String[] withLabel(String[] cells, String label) {
    String[] all = new String[across.size() + 1];
    Arrays.setAll(all, k -> k == across.size() ? label : k < cells.length ? cells[k] : "");
    return all;
  }

  @Override
  public char separator() {
    return grid.separator();
  }

  @Override
  public boolean startsWithHeader() {
    return true;
  }

  @Override
  public void tell(Notes notes) {
    grid.tell(notes);
  }

  @Override
  public Optional<String> doubtAbout(String cell) {
    return grid.doubtAbout(cell);
  }
}
