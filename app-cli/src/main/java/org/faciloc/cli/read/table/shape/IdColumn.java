package org.faciloc.cli.read.table.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;

/** Chooses the column that identifies places, with an eye on how the distances refer to them. */
final class IdColumn {
  private IdColumn() {}

  /** The column, or {@link Columns#NONE} if there is nothing to go by. */
  static int choose(Columns columns, List<Ids> references) {
    if (columns.isNamed(Field.ID)) {
      return columns.of(Field.ID);
    }
    Table table = columns.table();
    List<Integer> candidates =
        columns
            .free()
            .boxed()
            .filter(
                column ->
                    columns.rank(Field.ID, column) != Vocabulary.NO_FIT || isLabel(table, column))
            .sorted(Comparator.comparingInt(column -> columns.rank(Field.ID, column)))
            .toList();
    if (candidates.isEmpty()) {
      return Columns.NONE;
    }
    int usual = candidates.get(0);
    return candidates.size() == 1 || references.isEmpty()
        ? usual
        : referredTo(table, candidates, references);
  }

  private static boolean isLabel(Table table, int column) {
    return (table.isText(column) || table.heading(column).text().isEmpty())
        && !table.repeats(column);
  }

  /** The usual column gives way only to one that holds every id that the distances use. */
  private static int referredTo(Table table, List<Integer> candidates, List<Ids> references) {
    int usual = candidates.get(0);
    BitSet[][] found = new BitSet[references.size()][candidates.size()];
    Stream.of(found).forEach(sets -> Arrays.setAll(sets, unused -> new BitSet()));
    table.scan(
        row -> {
          for (int r = 0; r < found.length; r++) {
            for (int c = 0; c < candidates.size(); c++) {
              int index = references.get(r).indexOf(row.cell(candidates.get(c)));
              if (index >= 0) {
                found[r][c].set(index);
              }
            }
          }
        });
    boolean usualIsUsed = Stream.of(found).anyMatch(sets -> !sets[0].isEmpty());
    int fallback = usual;
    for (int c = 0; c < candidates.size(); c++) {
      for (int r = 0; r < found.length; r++) {
        Ids ids = references.get(r);
        int column = candidates.get(c);
        if (found[r][c].cardinality() < ids.size()) {
          continue;
        }
        if (!ids.headingKey().isEmpty() && ids.headingKey().equals(table.heading(column).key())) {
          return column;
        }
        if (!usualIsUsed && fallback == usual) {
          fallback = column;
        }
      }
    }
    return fallback;
  }
}
