package org.faciloc.cli.read.table.column;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Measure;
import org.faciloc.cli.read.table.number.Units;

/**
 * Records the units that headers and cells give, so that the report shows them and two are not
 * mixed.
 */
final class ColumnUnits {
  private static final Pattern SYMBOL = Pattern.compile("\\p{Sc}");

  private ColumnUnits() {}

  /** Records the unit in the header of a column of numbers. */
  static void inHeader(Table table, Field field, int column) {
    Heading heading = table.heading(column);
    // In "cost per km" the unit is not km, and in "CAD ($)" the code says more than the sign.
    Stream.concat(
            heading.allWords(), SYMBOL.matcher(heading.text()).results().map(sign -> sign.group()))
        .filter(word -> !word.equals(heading.per()) && isUnitOf(field, word))
        .findFirst()
        .ifPresent(word -> inCell(table, field, column, word));
    if (field.measure() == Measure.DEMAND
        && !heading.span().isEmpty()
        && !heading.span().equals("period")) {
      add(table, column, Measure.SPAN, "units a " + heading.span());
    }
  }

  /** Records the unit that stands beside a number. */
  static void inCell(Table table, Field field, int column, String word) {
    Measure measure = field.measure();
    if (measure != null) {
      Measure found =
          Units.currency(word).isPresent() && measure != Measure.DEMAND ? Measure.MONEY : measure;
      spelling(found, word).ifPresent(unit -> add(table, column, found, unit));
    }
  }

  private static boolean isUnitOf(Field field, String word) {
    Measure measure = field.measure();
    return measure != null
        && (spelling(measure, word).isPresent()
            || (measure == Measure.DISTANCE && Units.currency(word).isPresent()));
  }

  private static Optional<String> spelling(Measure measure, String word) {
    return switch (measure) {
      case DISTANCE -> Units.length(word).or(() -> Units.time(word));
      case MONEY -> Units.currency(word);
      case DEMAND -> Units.goods(word);
      case SPAN -> Optional.empty();
    };
  }

  private static void add(Table table, int column, Measure measure, String unit) {
    table.reading.draft().notes.unit(measure, unit, table.name(), "column " + table.label(column));
  }
}
