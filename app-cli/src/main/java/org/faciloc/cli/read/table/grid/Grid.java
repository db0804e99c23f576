package org.faciloc.cli.read.table.grid;

import java.util.Optional;
import java.util.function.Predicate;
import org.faciloc.cli.read.draft.Notes;
import org.faciloc.cli.read.encoding.TextFile;

/** Rows of cells that can be read from the start any number of times. */
public interface Grid {
  /** The separator of a grid whose cells are not cut from lines of text. */
  char NO_SEPARATOR = 0;

  /** The name of the column that holds a map layer's shapes. */
  String GEOMETRY = "geometry";

  /** What to call it in messages: the file, with the sheet if there is one. */
  String name();

  /** Hands over the rows that hold something, until the visitor returns false. */
  void read(Predicate<Row> visitor);

  /**
   * The number of rows, or with {@code cells} of filled cells. Counting may stop past {@code most}.
   */
  default long count(boolean cells, long most) {
    long[] count = {0};
    read(
        row -> {
          count[0] += cells ? row.filled().count() : 1;
          return count[0] <= most;
        });
    return count[0];
  }

  /** The character between cells. */
  default char separator() {
    return NO_SEPARATOR;
  }

  /** Whether the format itself names the columns, so that there is no header to search for. */
  default boolean startsWithHeader() {
    return false;
  }

  /** Whether the format keeps only the first ten letters of a column's name. */
  default boolean cutsNamesShort() {
    return false;
  }

  /** Tells the user what was met in the rows read so far. */
  default void tell(Notes notes) {}

  /** The text that it is read from, if the encoding of that had to be worked out. */
  default Optional<TextFile> text() {
    return Optional.empty();
  }

  /** Why a cell may not be what its author saw, as in the wrong code page, if it may not. */
  default Optional<String> doubtAbout(String cell) {
    return text().flatMap(text -> text.doubtAbout(cell));
  }
}
