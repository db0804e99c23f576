package org.faciloc.cli.table.column;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import org.faciloc.cli.input.Draft;
import org.faciloc.cli.input.Faults;
import org.faciloc.cli.table.number.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What all the tables of one run share.
 *
 * @param draft takes the results, the notes and the faults
 * @param choices the values of {@code --column}
 * @param decimal the value of {@code --decimal}, if given
 */
public record Reading(Draft draft, ColumnChoices choices, @Nullable DecimalMark decimal) {
  private static final int MOST_LISTED = 12;

  /** The faults found so far. */
  public Faults faults() {
    return draft.faults;
  }

  /** Tells the user, once, what was assumed about a source. */
  public void note(Object where, String note) {
    String line = where + ": " + note + (note.endsWith(".") ? "" : ".");
    if (!draft.notes.contains(line)) {
      draft.notes.add(line);
    }
  }

  /** Names in quotes, cut short if there are many. */
  public static String list(Collection<String> names) {
    String first =
        names.stream().limit(MOST_LISTED).map(Faults::quote).collect(Collectors.joining(", "));
    return first
        + (names.size() > MOST_LISTED ? " and " + (names.size() - MOST_LISTED) + " more" : "");
  }

  /** A count with its noun, as in "1 site" or "1,200 sites". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }
}
