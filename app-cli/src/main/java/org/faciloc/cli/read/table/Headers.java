package org.faciloc.cli.read.table;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.shape.BareMatrix;

/** Settles whether a table has a header, once its role is known. */
final class Headers {
  private static final Pattern FORM = Pattern.compile("(?i)([a-z]+)=(?:none|([1-9]\\d{0,8}))");

  private final Map<Role, Long> lines = new EnumMap<>(Role.class);
  private final Reading reading;

  /** Takes the values of {@code --header}. */
  Headers(List<String> options, Reading reading) {
    this.reading = reading;
    for (String option : options) {
      Matcher parts = FORM.matcher(option);
      if (!parts.matches()) {
        throw new BadInputException(
            "--header " + option, "write TABLE=LINE or TABLE=none, as in clients=none");
      }
      Role role =
          Objects.requireNonNull(TableOptions.choice("--header", parts.group(1), Role.values()));
      lines.put(role, parts.group(2) == null ? 0 : Long.parseLong(parts.group(2)));
    }
  }

  boolean areStated() {
    return !lines.isEmpty();
  }

  /** The table with the header that it really has. */
  Table settle(Role role, Table table) {
    Long line = lines.get(role);
    if (line == null && role == Role.PLACES) {
      line = lines.getOrDefault(Role.SITES, lines.get(Role.CLIENTS));
    }
    if (line != null) {
      return table.withHeaderOn(line);
    }
    boolean counted = reading.choices().countsColumnsOf(role);
    boolean staged = role == Role.SCENARIOS || role == Role.PERIODS;
    List<String> numbers = BareMatrix.numbersInHeader(table);
    if (!table.mayLackHeader(!counted && (staged || BareMatrix.isSeries(numbers)))
        || (role == Role.DISTANCES && !counted)) {
      return table;
    }
    String option = "--header " + (role == Role.PLACES ? Role.SITES : role).key() + "=";

    boolean years = numbers.stream().allMatch(cell -> cell.matches("(?:19|20)\\d\\d"));

    if (staged ? years || BareMatrix.isSeries(numbers) : years && !counted) {
      return table;
    }
    if (counted && !years) {
      reading.guess(
          table.headerOrigin(),
          "this row was read as data, as there seems to be no header; "
              + option
              + "none settles that");
      return table.withHeaderOn(0);
    }
    throw reading
        .faults()
        .fatal(
            table.headerOrigin(),
            "this row looks like data, so the header is missing; add one, or give "
                + option
                + "none and each column's number with --column. If it is the header, give "
                + option
                + table.headerOrigin().line());
  }
}
