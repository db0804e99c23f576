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

  /** Tells the user a fact about a source, which has no other reading. */
  public void note(Object where, String fact) {
    draft.notes.note(where, fact);
  }

  /** Tells the user of a choice between readings, and of the option that settles it. */
  public void guess(Object where, String guess) {
    draft.notes.guess(where, guess);
  }

  /** Tells the user what is probably not meant, and the fix. */
  public void warn(Object where, String warning) {
    draft.notes.warn(where, warning);
  }
}
