package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.StageDraft;

/** Puts periods in time order where their ids show it. Otherwise the table's order holds. */
final class PeriodOrder {
  private static final Pattern NUMBER = Pattern.compile("\\d+");
  private static final String MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
  private static final Pattern MONTH =
      Pattern.compile("\\b(" + MONTHS.replace(' ', '|') + ")[a-z]*");
  private static final BigInteger LAST_MONTH = BigInteger.valueOf(12);

  private PeriodOrder() {}

  static void sort(List<StageDraft> periods, Faults faults) {
    if (periods.stream()
            .map(period -> NUMBER.matcher(spelt(period)).replaceAll("#"))
            .distinct()
            .count()
        != 1) {
      return;
    }
    if (allMatch(periods, "\\D*\\d+\\D*")) {
      if (!mayCrossNewYear(periods)) {
        periods.sort(by(0));
      }
    } else if (allMatch(periods, "\\D*\\d{4}\\D.*")) {
      periods.sort((a, b) -> Arrays.compare(numbers(a), numbers(b)));
    } else if (allMatch(periods, "\\D*\\d{1,2}\\D+\\d{4}")) {
      periods.sort(by(1, 0));
    } else if (allMatch(periods, "\\d{1,2}\\D+\\d{1,2}\\D+\\d{4}")) {
      sortDates(periods, faults);
    } else if (allMatch(periods, "\\D*\\d{1,2}\\D+\\d\\d")) {
      sortIfConsecutive(periods);
    }
  }

  /** Jan-26, as spreadsheets show a month, may also be a day; a run of months settles that. */
  private static void sortIfConsecutive(List<StageDraft> periods) {
    List<StageDraft> sorted = periods.stream().sorted(by(1, 0)).toList();
    int perYear = spelt(sorted.get(0)).startsWith("q") ? 4 : 12;
    int[] counts =
        sorted.stream()
            .map(PeriodOrder::numbers)
            .mapToInt(id -> id[1].intValue() * perYear + id[0].intValue())
            .toArray();
    if (IntStream.range(1, counts.length).allMatch(k -> counts[k] == counts[k - 1] + 1)) {
      Collections.copy(periods, sorted);
    }
  }

  /** Months with no year, and quarters that follow on from each other, stand in a meant order. */
  private static boolean mayCrossNewYear(List<StageDraft> periods) {
    String quarters = periods.stream().map(PeriodOrder::spelt).collect(Collectors.joining());
    return "q1q2q3q4q1q2q3".contains(quarters)
        || MONTH.matcher(periods.get(0).id.toLowerCase(Locale.ROOT)).find();
  }

  private static void sortDates(List<StageDraft> periods, Faults faults) {
    List<List<StageDraft>> orders = new ArrayList<>();
    for (int month = 0; month < 2; month++) {
      if (mayBeMonth(periods, month)) {
        orders.add(periods.stream().sorted(by(2, month, 1 - month)).toList());
      }
    }
    if (orders.isEmpty() || orders.contains(periods)) {
      return;
    }
    if (orders.stream().distinct().count() > 1) {
      faults.add(
          periods.get(0).origin,
          "dates such as "
              + quote(periods.get(0).id)
              + " may have the day or the month first; write them as 2030-01-31, or list them in time order");
    }
    Collections.copy(periods, orders.get(0));
  }

  private static boolean mayBeMonth(List<StageDraft> periods, int position) {
    String first = periods.get(0).id.toLowerCase(Locale.ROOT);
    if (MONTH.matcher(first).find()) {
      return MONTH.matcher(first).lookingAt() == (position == 0);
    }
    return periods.stream()
        .allMatch(period -> numbers(period)[position].compareTo(LAST_MONTH) <= 0);
  }

  private static Comparator<StageDraft> by(int... positions) {
    Function<StageDraft, BigInteger[]> key =
        period ->
            IntStream.of(positions).mapToObj(k -> numbers(period)[k]).toArray(BigInteger[]::new);
    return (a, b) -> Arrays.compare(key.apply(a), key.apply(b));
  }

  private static boolean allMatch(List<StageDraft> periods, String pattern) {
    return periods.stream().allMatch(period -> spelt(period).matches(pattern));
  }

  private static BigInteger[] numbers(StageDraft period) {
    return NUMBER
        .matcher(spelt(period))
        .results()
        .map(digits -> new BigInteger(digits.group()))
        .toArray(BigInteger[]::new);
  }

  /** The id in lower case, with a number for the name of a month. */
  private static String spelt(StageDraft period) {
    return MONTH
        .matcher(period.id.toLowerCase(Locale.ROOT))
        .replaceAll(month -> String.valueOf(MONTHS.indexOf(month.group(1)) / 4 + 1));
  }
}
