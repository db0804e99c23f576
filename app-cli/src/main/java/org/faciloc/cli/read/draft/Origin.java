package org.faciloc.cli.read.draft;

/**
 * Where in the input something stands.
 *
 * @param source a file as the user named it, with its sheet if it has several
 * @param line counted from 1; 0 for the source as a whole
 * @param column counted in characters from 1, for files that may be one long line; else 0
 */
public record Origin(String source, long line, long column) {
  /** A line of a source. */
  public Origin(String source, long line) {
    this(source, line, 0);
  }

  /** A source as a whole. */
  public static Origin of(String source) {
    return new Origin(source, 0, 0);
  }

  @Override
  public String toString() {
    return source + (line > 0 ? " line " + line : "") + (column > 0 ? " column " + column : "");
  }
}
