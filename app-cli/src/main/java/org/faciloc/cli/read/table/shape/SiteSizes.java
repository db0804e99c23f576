package org.faciloc.cli.read.table.shape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.GroupDraft;
import org.faciloc.cli.read.draft.GroupLimits;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.Numeral;
import org.faciloc.cli.terminal.Figures;

/** Finds the rows that repeat a site in another size. At most one of them is built. */
final class SiteSizes {
  private static final List<Field> WHERE =
      List.of(Field.LAT, Field.LON, Field.X, Field.Y, Field.GEOMETRY, Field.NODE);

  private record Listed(PlaceDraft site, List<String> where, String size) {}

  private final Columns columns;
  private final Map<String, List<Listed>> byId = new LinkedHashMap<>();
  private final Map<List<Object>, List<Listed>> byName = new LinkedHashMap<>();

  SiteSizes(Columns columns) {
    this.columns = columns;
  }

  /** Takes a row's site, and says whether it is another size of one that has the same id. */
  boolean repeats(PlaceDraft site, Row row) {
    String size = row.cell(columns.of(Field.SIZE));
    Double capacity = site.get(SiteNumber.CAPACITY);
    Listed listed =
        new Listed(
            site,
            WHERE.stream().map(field -> asValue(row.cell(columns.of(field)))).toList(),
            size.isEmpty() && capacity != null ? Faults.number(capacity) : size);
    List<Listed> earlier = byId.computeIfAbsent(site.id, unused -> new ArrayList<>());
    boolean nowhere = listed.where.stream().allMatch(String::isEmpty);
    if (earlier.isEmpty()) {
      earlier.add(listed);
      if (site.name != null && (!nowhere || !size.isEmpty())) {
        byName
            .computeIfAbsent(List.of(site.name, listed.where), unused -> new ArrayList<>())
            .add(listed);
      }
      return false;
    }
    if (!(nowhere || listed.where.equals(earlier.get(0).where))
        || !differ(Stream.concat(earlier.stream(), Stream.of(listed)).toList())) {
      return false;
    }
    Limit.SIZES.check(earlier.size() + 1L, site.origin);
    earlier.add(listed);
    return true;
  }

  /** The same coordinate may be written 3.5 in one row and 3.50 in the next. */
  private static String asValue(String cell) {
    Numeral number = Numeral.of(cell);
    return number == null
        ? cell
        : Faults.number(Double.isNaN(number.ifPoint()) ? number.ifComma() : number.ifPoint());
  }

  private static boolean differ(List<Listed> rows) {
    return rows.size() > 1
        && rows.stream().map(Listed::size).filter(size -> !size.isEmpty()).distinct().count()
            == rows.size();
  }

  /** Ties the sizes of each site together, once all rows are read. */
  void finish(Draft draft) {
    int sized = 0;
    for (List<Listed> rows : byId.values()) {
      if (rows.size() > 1) {
        rows.forEach(row -> row.site.size = row.size);
        rows.get(0).site.otherSizes = rows.stream().skip(1).map(Listed::site).toList();
        sized++;
      }
    }
    for (List<Listed> rows : byName.values()) {
      if (differ(rows) && rows.stream().allMatch(row -> row.site.size == null)) {
        rows.forEach(row -> row.site.size = row.size);
        PlaceDraft first = rows.get(0).site;
        draft.groups.add(
            new GroupDraft(
                first.origin,
                "sizes of " + first.id,
                rows.stream().map(row -> row.site.id).toList(),
                GroupLimits.AT_MOST_ONE));
        columns.guess(
            "rows with one name and place were taken as the sizes of one site; if they are separate sites, give "
                + columns.role().option(Field.NAME)
                + "=\"\"");
      }
    }
    if (sized > 0) {
      columns.note(
          Figures.count(sized, "site")
              + " can be built in several sizes, of which at most one is chosen");
    }
    int size = columns.of(Field.SIZE);
    if (size != Columns.NONE
        && columns.table().isNumeric(size)
        && columns.of(Field.CAPACITY) == Columns.NONE
        && !columns.isNamed(Field.CAPACITY)) {
      columns.warn(
          "column "
              + columns.table().label(size)
              + " limits nothing; if it is the capacity, name it with "
              + columns.role().option(Field.CAPACITY)
              + "=HEADER, or pass over it with "
              + columns.role().ignoring());
    }
  }
}
