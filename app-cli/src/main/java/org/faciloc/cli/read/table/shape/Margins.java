package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.grid.Row;
import org.jspecify.annotations.Nullable;

/** The demands, opening costs and so on that a textbook's matrix has in a last row or column. */
final class Margins {
  private static final List<Field> FIELDS =
      List.of(Field.DEMAND, Field.PENALTY, Field.OPENING_COST, Field.CAPACITY);

  private final Columns columns;
  private final Map<Field, Margin> margins = new EnumMap<>(Field.class);

  /** One such row or column, with its numbers by the id of their place. */
  record Margin(Field field, String label, boolean ofRows, Map<String, Double> values) {
    void read(String id, Numbers numbers, Row row, int column) {
      if (field == Field.DEMAND || !Numbers.isBlank(row.cell(column))) {
        values.put(id, numbers.read(row, column));
      }
    }

    private Side side() {
      return Role.SITES.fields().contains(field) ? Side.SITES : Side.CLIENTS;
    }

    private Side rows() {
      return ofRows ? side() : side().other();
    }
  }

  Margins(Columns columns) {
    this.columns = columns;
  }

  /** The field that a label names; null for the id of a place, such as "Demand 7" or "Demand A". */
  static @Nullable Field namedBy(String label) {
    if (label.isEmpty() || Character.isDigit(label.charAt(label.length() - 1))) {
      return null;
    }
    Heading heading = Heading.of(label.replaceFirst(" \\p{L}$", " 1"));
    if (heading.key().equals("supply")) {
      return Field.CAPACITY;
    }
    return FIELDS.stream()
        .filter(
            field ->
                FieldNames.rank(Role.PLACES, field, heading) == 0
                    || (field == Field.DEMAND
                        && heading.key().matches("population|weight|einwohner")))
        .findFirst()
        .orElse(null);
  }

  Margin add(Field field, String label, boolean ofRows) {
    Margin margin = new Margin(field, label, ofRows, new HashMap<>());
    Margin earlier = margins.put(field, margin);
    if (earlier != null) {
      throw columns.fatal(
          quote(earlier.label)
              + " and "
              + quote(label)
              + " could each be the "
              + field.words()
              + "; delete one");
    }
    return margin;
  }

  boolean has(Field field) {
    return margins.containsKey(field);
  }

  /** What the margins show the rows to be, if they agree. */
  @Nullable Side rows() {
    List<Side> sides = margins.values().stream().map(Margin::rows).distinct().toList();
    return sides.size() == 1 ? sides.get(0) : null;
  }

  /**
   * Gives the places that the matrix names their numbers.
   *
   * @param rows what its rows are; null if its rows and columns are the same places
   */
  void fill(Side side, List<PlaceDraft> places, @Nullable Side rows) {
    for (Margin margin : of(side)) {
      if (rows != null && margin.rows() != rows) {
        throw columns.fatal(
            quote(margin.label)
                + " stands beside the "
                + (side == Side.SITES ? "clients" : "sites")
                + ", which have no "
                + margin.field.words()
                + "; move it, or turn the matrix round with --matrix-rows");
      }
      places.forEach(place -> set(place, margin.field, margin.values.get(place.id)));
      columns.note(
          quote(margin.label) + " was read as the " + margin.field.words() + ", not as a place");
    }
  }

  /** Says that a side's numbers are not used, since another table lists its places. */
  void passOver(Side side) {
    of(side)
        .forEach(
            margin ->
                columns.note(
                    quote(margin.label) + " was ignored, as those places are listed elsewhere"));
  }

  private List<Margin> of(Side side) {
    return margins.values().stream().filter(margin -> margin.side() == side).toList();
  }

  private static void set(PlaceDraft place, Field field, @Nullable Double value) {
    switch (field) {
      case DEMAND -> place.demand = value;
      case PENALTY -> place.penalty = value;
      case OPENING_COST -> place.set(SiteNumber.OPENING_COST, value);
      case CAPACITY -> place.set(SiteNumber.CAPACITY, value);
      default -> throw new IllegalArgumentException(field.key());
    }
  }
}
