package org.faciloc.cli.read.table;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.read.table.number.Numeral;
import org.jspecify.annotations.Nullable;

/** Tells what a file or a sheet is for, from its name and its columns. */
final class RoleGuess {
  private static final String OUTAGES = "outages?|ausfalle";

  /** In order: "distances from sites" is about distances, and "demand by scenario" scenarios. */
  private static final List<Map.Entry<Role, Pattern>> NAMES =
      List.of(
          named(Role.DISTANCES, "distances?|dist|distancematrix|od|travel|entfernungen"),
          named(Role.SCENARIOS, Vocabulary.SCENARIO + "|probabilities|szenarien"),
          named(Role.PERIODS, Vocabulary.PERIOD),
          named(Role.EDGES, "edges?|edgelist|roads?|arcs|links"),
          named(Role.CLIENTS, Vocabulary.CLIENT + "|demands?"),
          named(Role.SITES, Vocabulary.SITE + "|standorte"),
          named(Role.CLIENTS, Vocabulary.AREA),
          named(Role.DISTANCES, "matrix|costs|times|lanes"),
          named(Role.OUTAGES, OUTAGES));

  private static final List<Field> PLACE_FACTS =
      List.of(
          Field.LAT,
          Field.LON,
          Field.X,
          Field.Y,
          Field.GEOMETRY,
          Field.OPENING_COST,
          Field.CAPACITY,
          Field.DEMAND,
          Field.PENALTY,
          Field.EXISTING);

  private static final Pattern NETWORK = Pattern.compile(Vocabulary.mentioning("network|graph"));

  private RoleGuess() {}

  private static Map.Entry<Role, Pattern> named(Role role, String words) {
    return Map.entry(role, Pattern.compile(Vocabulary.mentioning(words)));
  }

  static @Nullable Role byName(String name) {
    Heading heading = Heading.of(name);
    return NAMES.stream()
        .filter(entry -> heading.fits(entry.getValue()))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(null);
  }

  /** The role by name, unless the columns plainly say another; null if neither says. */
  static @Nullable Role of(String name, Table table) {
    if (Heading.of(name).fits(Pattern.compile(Vocabulary.mentioning(OUTAGES)))
        && has(table, Role.OUTAGES, Field.SCENARIO, 2)
        && has(table, Role.OUTAGES, Field.SITE, 3)) {
      return Role.OUTAGES;
    }
    Role named = byName(name) == Role.OUTAGES ? null : byName(name);
    if (named == Role.SCENARIOS || named == Role.PERIODS || named == Role.EDGES) {
      return named;
    }
    boolean saysRoads =
        Heading.of(name).fits(NETWORK)
            || table.columns().anyMatch(column -> table.heading(column).key().equals("length"));
    if (named == null
        && saysRoads
        && has(table, Role.EDGES, Field.FROM, 0)
        && has(table, Role.EDGES, Field.TO, 0)) {
      return Role.EDGES;
    }
    Role joining = joining(table);
    if (joining != null) {
      return joining;
    }
    if (named == Role.DISTANCES) {
      boolean onlyPrices =
          table.columns().count() == 2 && has(table, Role.SITES, Field.OPENING_COST, 1);
      boolean hasPrices = has(table, Role.SITES, Field.OPENING_COST, 0);

      return onlyPrices || (hasPrices && !hasPlacesAcross(table)) ? Role.SITES : named;
    }
    if (named != null) {
      return named;
    }
    boolean priced =
        has(table, Role.SITES, Field.OPENING_COST, 2)
            || has(table, Role.SITES, Field.RUNNING_COST, 0)
            || has(table, Role.SITES, Field.CAPACITY, 0);
    boolean demanding = has(table, Role.CLIENTS, Field.DEMAND, 2);
    if (priced != demanding) {
      return priced ? Role.SITES : Role.CLIENTS;
    }
    return PLACE_FACTS.stream().anyMatch(field -> has(table, Role.PLACES, field, 2))
        ? Role.PLACES
        : null;
  }

  /** The role of a table whose rows each name two things. */
  private static @Nullable Role joining(Table table) {
    boolean hasClient = has(table, Role.DISTANCES, Field.CLIENT, 4);
    for (Role role : List.of(Role.SCENARIOS, Role.PERIODS)) {
      boolean staged =
          has(table, role, Field.ID, 1)
              && table.columns().count() > 2
              && !has(table, Role.DISTANCES, Field.DISTANCE, 0);
      if (staged && (hasClient || has(table, role, Field.DEMAND, 2))) {
        return role;
      }
    }

    boolean pairs =
        hasClient
            && has(table, Role.DISTANCES, Field.SITE, 3)
            && has(table, Role.DISTANCES, Field.DISTANCE, 2);
    return pairs && !isLocated(table) ? Role.DISTANCES : null;
  }

  static boolean isLocated(Table table) {
    return Stream.of(Field.LAT, Field.X, Field.GEOMETRY)
        .anyMatch(field -> has(table, Role.PLACES, field, 0));
  }

  /** Whether several columns of numbers have names that may be ids, as in a matrix with margins. */
  static boolean hasPlacesAcross(Table table) {
    return !isLocated(table)
        && table
                .columns()
                .filter(column -> table.isNumeric(column) && !isKnown(table, column))
                .limit(2)
                .count()
            == 2;
  }

  private static boolean isKnown(Table table, int column) {
    return Role.PLACES.fields().stream()
        .anyMatch(
            field ->
                FieldNames.rank(Role.PLACES, field, table.heading(column)) != FieldNames.NO_FIT);
  }

  /** Whether the header looks like one more row: a name, then numbers that are hardly ids. */
  static boolean lacksHeader(Table table) {
    List<String> cells = table.columns().mapToObj(column -> table.heading(column).text()).toList();
    List<String> numbers = cells.stream().skip(1).filter(cell -> Numeral.of(cell) != null).toList();
    return !numbers.isEmpty()
        && numbers.size() == cells.size() - 1
        && !cells.get(0).isEmpty()
        && !isKnown(table, table.columns().findFirst().orElse(0))
        && (numbers.stream().distinct().count() < numbers.size()
            || numbers.stream().anyMatch(cell -> cell.matches("-.*|.*[.,]\\d*[1-9]\\d*")));
  }

  /** Whether a table is labels beside numbers, with no column that would make it places. */
  static boolean isBareMatrix(Table table) {
    return table.columns().count() > 2
        && table.columns().filter(table::isNumeric).count() >= table.columns().count() - 1;
  }

  static boolean has(Table table, Role role, Field field, int worstRank) {
    return table
        .columns()
        .anyMatch(column -> FieldNames.rank(role, field, table.heading(column)) <= worstRank);
  }
}
