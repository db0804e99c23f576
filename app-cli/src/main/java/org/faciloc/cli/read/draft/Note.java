package org.faciloc.cli.read.draft;

/**
 * One thing that the user is told about the input.
 *
 * @param kind how sure the reading is
 * @param text a whole sentence, with its place
 */
public record Note(Kind kind, String text) {
  /** How sure a reading is. */
  public enum Kind {
    /** There is no other reading. */
    FACT,
    /** Another reading exists, and the text names the option that settles it. */
    GUESS,
    /** This is probably not what was meant, and the text names the fix. */
    WARNING
  }
}
