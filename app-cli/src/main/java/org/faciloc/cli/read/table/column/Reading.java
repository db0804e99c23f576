package org.faciloc.cli.read.table.column;

import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.number.DecimalMark;
import org.jspecify.annotations.Nullable;

/**
 * What all the tables of one run share.
 *
 * @param draft takes the results, the notes and the faults
 * @param choices the values of {@code --column}
 * @param decimal the value of {@code --decimal}, if given
 */
public record Reading(Draft draft, ColumnChoices choices, @Nullable DecimalMark decimal) {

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
}
