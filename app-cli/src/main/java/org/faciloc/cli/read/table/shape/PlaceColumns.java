package org.faciloc.cli.read.table.shape;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a table of sites, of clients or of both. */
final class PlaceColumns {
  private static final Pattern YES =
      Pattern.compile(
          "(?iu)1([.,]0+)?|true|t|yes|y|x|✓|existing|current|open|ja|wahr|oui|vrai|s[ií]");
  private static final Pattern NO =
      Pattern.compile(
          "(?iu)0([.,]0+)?|false|f|no|n|-|null||new|option|candidate|potential|planned|proposed|closed|nein|falsch|non|faux");

  private PlaceColumns() {}

  /**
   * Takes a column for each field that has one.
   *
   * @param needsDemand false if scenarios or periods bring their own
   */
  static Columns choose(Table table, Role role, List<Ids> references, boolean needsDemand) {
    Columns columns = new Columns(table, role);
    LocationColumns.choose(columns);
    for (Field field :
        List.of(Field.UNIT_COST, Field.PENALTY, Field.OPENING_COST, Field.CAPACITY)) {
      if (role.fields().contains(field)) {
        columns.find(field);
      }
    }
    if (role != Role.SITES && (needsDemand || columns.candidates(Field.DEMAND).length == 1)) {
      columns.find(Field.DEMAND);
    }
    if (role != Role.CLIENTS) {
      takeFirst(
          columns,
          Field.EXISTING,
          column ->
              columns.rank(Field.EXISTING, column) == 0
                  || table.values(column).anyMatch("existing"::equalsIgnoreCase)
                  || table.values(column).allMatch(cell -> yesOrNo(cell) != null));
    }
    takeFirst(
        columns,
        Field.ROLE,
        column -> table.isText(column) && table.values(column).allMatch(PlaceColumns::isRole));
    columns.take(Field.ID, IdColumn.choose(columns, references));
    takeFirst(columns, Field.NODE, column -> true);
    takeFirst(columns, Field.NAME, column -> true);
    columns.refuseMisspelt();
    return columns;
  }

  private static void takeFirst(Columns columns, Field field, IntPredicate fits) {
    if (!columns.isNamed(field)) {
      IntStream.of(columns.candidates(field))
          .filter(fits)
          .findFirst()
          .ifPresent(column -> columns.take(field, column));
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
