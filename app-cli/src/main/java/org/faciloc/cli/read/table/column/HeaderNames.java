package org.faciloc.cli.read.table.column;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.faciloc.cli.read.table.grid.Grid;
import org.faciloc.cli.read.table.grid.Row;

/** Gives each column one name, where its file has two rows of them or only ten letters. */
final class HeaderNames {
  private static final int DBASE_LETTERS = 10;

  /** The names that dBASE cuts to something that no longer says what they are. */
  private static final List<String> LONG_NAMES =
      List.of(
          "opening cost",
          "variable cost",
          "handling cost",
          "shortage cost",
          "building cost",
          "production cost",
          "construction cost",
          "facility cost",
          "annual cost",
          "cost per unit",
          "penalty cost",
          "max capacity",
          "site capacity",
          "already open",
          "is existing",
          "annual demand",
          "total demand",
          "daily demand",
          "weekly demand",
          "monthly demand",
          "total population",
          "inhabitants",
          "probability",
          "destination",
          "travel time");

  /** Headings that say whose columns these are, or what kind, but change no column's meaning. */
  private static final Pattern NEUTRAL =
      Pattern.compile(
          "(?:(?:"
              + Vocabulary.SITE
              + "|"
              + Vocabulary.CLIENT
              + "|"
              + Vocabulary.PLACE
              + "|"
              + Vocabulary.SCENARIO
              + "|"
              + Vocabulary.PERIOD
              + "|position|coordinates?|coords|koordinaten|gps|geo|address|general|details|data|info|information|attributes|inputs?|to|from) ?){1,4}");

  private static final Pattern STAGES =
      Pattern.compile("(?i)(" + Vocabulary.SCENARIO + "|" + Vocabulary.PERIOD + ")[^/]*$");

  private static final Set<Field> NEVER_QUALIFIED =
      EnumSet.of(
          Field.ID,
          Field.NAME,
          Field.NODE,
          Field.ROLE,
          Field.LAT,
          Field.LON,
          Field.X,
          Field.Y,
          Field.SITE,
          Field.CLIENT);
  private static final List<Role> ROLES = List.of(Role.PLACES, Role.DISTANCES, Role.SCENARIOS);

  private HeaderNames() {}

  static String of(Row header, int column, Grid grid, ColumnChoices choices) {
    String own = header.cell(column);
    String group = column < header.groups().size() ? header.groups().get(column) : "";
    if (!group.isEmpty()) {
      boolean repeated = header.filled().filter(own::equals).count() > 1;
      // In a table of stages, what stands below "Demand" are their ids.
      boolean namesStage =
          STAGES.matcher(grid.name()).find() && fields(group, 1).contains(Field.DEMAND);
      return (choices.names(own) || namesStage) && !repeated ? own : joined(group, own, repeated);
    }
    return grid.cutsNamesShort() && own.length() == DBASE_LETTERS && !choices.names(own)
        ? completed(own)
        : own;
  }

  private static String joined(String group, String own, boolean repeated) {
    if (!repeated && Heading.of(group).fits(NEUTRAL)) {
      return own;
    }
    Set<Field> alone = fields(own, FieldNames.NO_FIT - 1);
    if (!repeated && alone.stream().anyMatch(NEVER_QUALIFIED::contains)) {
      return own;
    }
    // "Cost" above "Fixed" is the fixed cost, and above "Fixed cost" adds nothing.
    String noun = Heading.of(group).key().replaceFirst("s$", "");
    if (!repeated
        && !alone.isEmpty()
        && (Heading.of(own).key().contains(noun)
            || (noun.equals("cost") && alone.contains(Field.PENALTY)))) {
      return own;
    }
    for (int rank = 0; rank <= 1; rank++) {
      for (String both : List.of(own + " " + group, group + " " + own)) {
        if (!fields(both, rank).isEmpty()
            && (rank == 0 || !fields(both, rank).contains(Field.DEMAND))) {
          return alone.isEmpty() && fields(both, rank).contains(Field.DISTANCE) ? own : both;
        }
      }
    }
    // "Truck" changes what the "Capacity" below it means, and "Operations" does not.
    Set<Field> exact = fields(own, 0);
    Heading whole = Heading.of(group + " " + own);
    if (!repeated
        && !exact.isEmpty()
        && exact.stream()
            .noneMatch(field -> Meaning.of(Role.PLACES, field, whole) == Meaning.OTHER)) {
      return own;
    }
    // Below any other heading stand ids, such as those of a matrix or of scenarios.
    boolean aboutPlaces =
        fields(group, 1).stream().anyMatch(field -> field.isNumber() && field != Field.DISTANCE);
    return repeated || !alone.isEmpty() || aboutPlaces ? group + " " + own : own;
  }

  private static Set<Field> fields(String name, int worstRank) {
    Heading heading = Heading.of(name);
    Set<Field> fields = EnumSet.noneOf(Field.class);
    for (Role role : ROLES) {
      role.fields().stream()
          .filter(field -> FieldNames.rank(role, field, heading) <= worstRank)
          .forEach(fields::add);
    }
    return fields;
  }

  private static String completed(String cut) {
    String start = cut.toLowerCase(Locale.ROOT).replaceAll("[ _]", "");
    // A name that ends with a whole word may never have been longer.
    return LONG_NAMES.stream()
        .filter(name -> name.replace(" ", "").startsWith(start) && !name.startsWith(start + " "))
        .findFirst()
        .map(name -> cut + name.replace(" ", "").substring(start.length()))
        .orElse(cut);
  }
}
