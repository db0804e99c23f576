package org.faciloc.cli.read.table.column;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Warns of the columns that nothing has taken, though they look as if they matter. */
final class UnusedColumns {
  private static final Pattern COST =
      Pattern.compile(
          ".*(?:costs?|kosten|price|preis|miete)|cost.*|rent|rental|lease|capex|opex|fees?|couts?|prix|loyer|precio|alquiler|invest.*|maintenance|wages|salaries");
  private static final Pattern SHORTAGE =
      Pattern.compile("penalt.*|shortage|unmet|unserved|lost|emergency|outsourc.*|straf.*");
  private static final Pattern CAPACITY =
      Pattern.compile(".*(?:capaci|kapazitat|throughput|durchsatz).*|cap|supply|load|payload");
  private static final Pattern LEAST = Pattern.compile("min|minim.*|mindest.*");
  private static final Pattern STATUS =
      Pattern.compile("exist.*|already|open|active|status|mandatory|required|forced|statut|estado");
  private static final Pattern LABEL = Pattern.compile("id|code|name|cent(?:er|re)|kostenstelle");
  private static final Pattern ONE_WAY =
      Pattern.compile("oneway|direction|directed|einbahn.*|sensunique");
  private static final Pattern REACH =
      Pattern.compile(
          "(?:max|maximum|service|coverage).*(?:distance|dist|radius|range|time)|radius");

  private final Columns columns;
  private final Table table;
  private final Role role;

  private UnusedColumns(Columns columns, Role role) {
    this.columns = columns;
    this.table = columns.table();
    this.role = role;
  }

  static void warn(Columns columns, Role role) {
    columns.free().forEach(new UnusedColumns(columns, role)::check);
  }

  private void check(int column) {
    Heading heading = table.heading(column);
    if (heading.mentions(LABEL) || table.values(column).allMatch(Numbers::isBlank)) {
      return;
    }
    Field field = resembled(column, heading);
    String fix = null;
    if (field != null && !columns.isNamed(field)) {
      fix = "if it is the " + field.words() + ", name it with " + role.option(field) + "=HEADER";
    } else if (role == Role.EDGES && heading.fits(ONE_WAY)) {
      fix = "every road runs both ways, so give one-way distances with --distances";
    } else if (role.fields().contains(Field.NODE) && heading.fits(REACH)) {
      fix = "--max-distance sets one limit for all places";
    }
    if (fix != null) {
      columns.warn(
          "column "
              + table.label(column)
              + " is not used; "
              + fix
              + ", or pass over it with "
              + role.ignoring());
    }
  }

  private @Nullable Field resembled(int column, Heading heading) {
    boolean ofSites = role == Role.SITES || role == Role.PLACES;
    if (ofSites
        && (heading.mentions(STATUS)
            || (heading.key().equals("facilitytype") && table.isNumeric(column)))
        && !heading.mentions(COST)
        && columns.of(Field.EXISTING) == Columns.NONE
        && !heading.mentions(CAPACITY)) {
      return Field.EXISTING;
    }
    if (table.values(column).noneMatch(cell -> cell.chars().anyMatch(Character::isDigit))) {
      return null;
    }
    if (role.fields().contains(Field.PENALTY) && heading.mentions(SHORTAGE)) {
      return Field.PENALTY;
    }
    if (role == Role.DISTANCES) {
      return heading.mentions(COST) ? Field.DISTANCE : null;
    }
    if (ofSites && heading.mentions(COST)) {
      return heading.perUnit() ? Field.UNIT_COST : Field.OPENING_COST;
    }
    if (ofSites && heading.mentions(LEAST) && columns.of(Field.MIN_LOAD) == Columns.NONE) {
      return Field.MIN_LOAD;
    }
    boolean lacksCapacity = ofSites && columns.of(Field.CAPACITY) == Columns.NONE;
    return lacksCapacity && heading.mentions(CAPACITY) ? Field.CAPACITY : null;
  }
}
