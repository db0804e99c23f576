package org.faciloc.cli.read.table.column;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Faults;
import org.jspecify.annotations.Nullable;

/** Questions the columns that nothing has taken, though they look as if they matter. */
final class UnusedColumns {
  private static final int SHORTEST_CHECKED_FOR_TYPOS = 6;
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

  /** Refuses a free column whose name is one slip away from that of a field. */
  static void refuseMisspelt(Columns columns, Field field) {
    String key = field.key().toLowerCase(Locale.ROOT);
    if (key.length() < SHORTEST_CHECKED_FOR_TYPOS) {
      return;
    }
    String option = columns.role().option(field);
    for (int column : columns.free().toArray()) {
      if (isOneSlipFrom(columns.table().heading(column).key(), key)) {
        throw columns.fatal(
            "column %s is not known; did you mean %s? Use it with %s=HEADER, or ignore it with %3$s=\"\""
                .formatted(columns.table().label(column), Faults.quote(field.key()), option));
      }
    }
  }

  private static boolean isOneSlipFrom(String word, String known) {
    int same = Arrays.mismatch(word.toCharArray(), known.toCharArray());
    if (same < 0) {
      return false;
    }
    String a = word.substring(same);
    String b = known.substring(same);
    String restOfA = a.substring(Math.min(1, a.length()));
    String restOfB = b.substring(Math.min(1, b.length()));
    boolean swapped = b.length() > 1 && a.equals("" + b.charAt(1) + b.charAt(0) + b.substring(2));
    return swapped || restOfA.equals(b) || a.equals(restOfB) || restOfA.equals(restOfB);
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
