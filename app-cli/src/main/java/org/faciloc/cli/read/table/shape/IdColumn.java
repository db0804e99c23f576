package org.faciloc.cli.read.table.shape;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;

/** Chooses the column that identifies places, with an eye on how the distances refer to them. */
final class IdColumn {
  /** From this rank in the vocabulary, a column holds names and not keys. */
  private static final int NAME_RANK = 2;

  private static final Pattern OF_CODES =
      Pattern.compile(
          ".*(?:code|codigo|kennung|nummer)|(?:.* )?(?:"
              + Vocabulary.KEY
              + "|uid|uuid|geoid|fips|insee|ags|zip|plz)");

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
                    columns.rank(Field.ID, column) != FieldNames.NO_FIT || isLabel(table, column))
            .sorted(Comparator.comparingInt(column -> columns.rank(Field.ID, column)))
            .toList();
    if (candidates.isEmpty()) {
      return Columns.NONE;
    }
    int usual = candidates.get(0);
    int chosen =
        candidates.size() == 1 || references.isEmpty()
            ? usual
            : referredTo(table, candidates, references);
    return columns.rank(Field.ID, chosen) >= NAME_RANK ? uniqueInPlaceOf(chosen, columns) : chosen;
  }

  /** Two towns may share a name, and a column of codes then tells them apart. */
  private static int uniqueInPlaceOf(int names, Columns columns) {
    Table table = columns.table();
    int[] codes =
        columns.free().filter(column -> column != names && holdsCodes(table, column)).toArray();
    if (codes.length == 0
        || columns.of(Field.SIZE) != Columns.NONE
        || !hasNamesakes(names, columns)) {
      return names;
    }
    columns.note(
        "some names under "
            + table.label(names)
            + " repeat, so the ids are those under "
            + table.label(codes[0]));
    if (!columns.isNamed(Field.NAME)) {
      columns.take(Field.NAME, names);
    }
    return codes[0];
  }

  private static boolean holdsCodes(Table table, int column) {
    boolean coded =
        table.heading(column).fits(OF_CODES)
            || (table.isText(column)
                && table
                    .values(column)
                    .allMatch(cell -> cell.matches("[\\p{Lu}\\d_./-]+|[^\\s\\d]*+\\d\\S*+")));
    return coded && !table.repeats(column) && table.values(column).count() == table.sample().size();
  }

  private static boolean hasNamesakes(int names, Columns columns) {
    Set<String> seen = new HashSet<>();
    boolean[] repeats = {false};
    columns.table().scan(row -> repeats[0] |= !seen.add(row.cell(names)));
    return repeats[0];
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
