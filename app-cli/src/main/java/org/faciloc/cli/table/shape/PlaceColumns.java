package org.faciloc.cli.table.shape;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faciloc.cli.table.column.Columns;
import org.faciloc.cli.table.column.Field;
import org.faciloc.cli.table.column.Role;
import org.faciloc.cli.table.column.Table;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a table of sites, of clients or of both. */
final class PlaceColumns {
  private static final Pattern YES = Pattern.compile("(?iu)1([.,]0+)?|true|t|yes|y|x|✓|existing|open|ja|wahr|oui|vrai|s[ií]");
  private static final Pattern NO = Pattern.compile("(?iu)0([.,]0+)?|false|f|no|n|-|null||new|candidate|potential|closed|nein|falsch|non|faux");

  private PlaceColumns() {}

  /**
   * Takes a column for each field that has one.
   *
   * @param needsDemand false if scenarios or periods bring their own
   */
  static Columns choose(Table table, Role role, List<Ids> references, boolean needsDemand) {
    Columns columns = new Columns(table, role);
    chooseLocation(columns);
    for (Field field : List.of(Field.UNIT_COST, Field.PENALTY, Field.OPENING_COST, Field.CAPACITY)) {
      if (role.fields().contains(field)) {
        columns.find(field);
      }
    }
    if (role != Role.SITES && (needsDemand || columns.candidates(Field.DEMAND).length == 1)) {
      columns.find(Field.DEMAND);
    }
    if (role != Role.CLIENTS) {
      takeFirst(columns, Field.EXISTING, column -> columns.rank(Field.EXISTING, column) == 0 || table.values(column).allMatch(cell -> yesOrNo(cell) != null));
    }
    takeFirst(columns, Field.ROLE, column -> table.isText(column) && table.values(column).allMatch(PlaceColumns::isRole));
    columns.take(Field.ID, IdColumn.choose(columns, references));
    takeFirst(columns, Field.NODE, column -> true);
    takeFirst(columns, Field.NAME, column -> true);
    columns.refuseMisspelt();
    return columns;
  }

  private static void chooseLocation(Columns columns) {
    Table table = columns.table();
    boolean axesNamed = columns.isNamed(Field.X) || columns.isNamed(Field.Y);
    if (!axesNamed && !columns.isNamed(Field.GEOMETRY)) {
      columns.find(Field.LAT);
      columns.find(Field.LON);
    }
    boolean inDegrees = columns.of(Field.LAT) != Columns.NONE || columns.of(Field.LON) != Columns.NONE;
    if (!axesNamed && !inDegrees && !columns.isNamed(Field.GEOMETRY)) {
      int[] shaped = columns.free().filter(column -> table.values(column).limit(1).anyMatch(Centroid::isShape)).toArray();
      if (columns.find(Field.GEOMETRY) == Columns.NONE && shaped.length == 1) {
        columns.take(Field.GEOMETRY, shaped[0]);
      }
    }
    boolean degreesNamed = columns.isNamed(Field.LAT) || columns.isNamed(Field.LON);
    if (columns.of(Field.GEOMETRY) == Columns.NONE && !degreesNamed && !inDegrees) {
      columns.find(Field.X);
      columns.find(Field.Y);
    }
  }

  private static void takeFirst(Columns columns, Field field, IntPredicate fits) {
    if (!columns.isNamed(field)) {
      IntStream.of(columns.candidates(field)).filter(fits).findFirst().ifPresent(column -> columns.take(field, column));
    }
  }

  static @Nullable Boolean yesOrNo(String cell) {
    if (YES.matcher(cell).matches()) {
      return true;
    }
    return NO.matcher(cell).matches() ? false : null;
  }

  static boolean isRole(String cell) {
    return cell.equalsIgnoreCase("both") || Side.namedBy(cell) != null;
  }
}
