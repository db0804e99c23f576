package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.util.List;

/**
 * A kind of file that holds tables. All formats are made at start-up, so one touches its library
 * only in {@link #open}.
 */
public interface GridFormat {
  /** The endings, in lower case, of the files that it looks at in a folder. */
  List<String> extensions();

  /** Whether the content is plainly of this kind, whatever the file is called. */
  boolean recognises(GridFile file) throws IOException;

  /** Whether to read a table that no format recognises as this kind, rather than as text. */
  default boolean resembles(GridFile file) {
    return false;
  }

  /** How readily one of its files in a folder is taken for input. */
  default Standing standing() {
    return Standing.TABLE;
  }

  /**
   * The sheets or layers of a file, or its one grid.
   *
   * @param files opens further files, and closes what is handed to it
   */
  List<GridFiles.Part> open(GridFile file, GridFiles files) throws IOException;

  /** In a folder, a file gives way to one of an earlier standing that has the same role or name. */
  enum Standing {
    TABLE,
    /** Often lies beside the table that was exported from it. */
    LAYER,
    /** Counts only if it is named for a role, or if there is nothing else. */
    LAST_RESORT
  }
}
