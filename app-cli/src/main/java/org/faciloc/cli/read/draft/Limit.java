package org.faciloc.cli.read.draft;

import java.util.Locale;
import org.faciloc.cli.read.encoding.TextFile;

/**
 * The sizes beyond which input is refused at once. docs/files.md and docs/formats.md state them.
 */
public enum Limit {
  FILE_BYTES(TextFile.MOST_BYTES, "bytes in a file"),
  UNPACKED_BYTES(2_000_000_000L, "bytes in an unpacked workbook or archive"),
  PACKING_RATIO(200, "unpacked bytes for each packed one"),
  ARCHIVE_MEMBERS(50_000, "files in an archive"),
  XLS_BYTES(50_000_000, "bytes in an .xls file"),
  ROW_LENGTH(50_000_000, "characters in a row, a cell or a shape"),
  COLUMNS(2_100_000, "cells in a row"),
  SHEETS(10_000, "sheets, layers or folders in a file"),
  SHEET_ROWS(20_000_000, "rows in a sheet"),
  SHEET_CELLS(250_000_000, "cells in a sheet"),
  REPEATED_ROWS(200_000, "filled rows that a sheet stores as repeats"),
  MERGED_REGIONS(1_000_000, "merged cells in a sheet"),
  WORKBOOK_TEXTS(5_000_000, "different texts in a workbook"),
  WORKBOOK_CHARACTERS(100_000_000, "characters in a workbook's texts"),
  FEATURES(2_000_000, "features in a map layer"),
  PROPERTIES(2_000, "columns in a map layer"),
  COORDINATE_SYSTEMS(200, "coordinate systems in the tables"),
  SITES(100_000, "sites"),
  CLIENTS(2_000_000, "clients"),
  SIZES(100, "sizes of one site"),
  GROUPS(200_000, "groups"),
  STAGES(10_000, "scenarios or periods"),
  CLIENT_STAGES(200_000_000, "clients x scenarios or periods"),
  DISTANCES(200_000_000, "stored distances"),
  EDGES(20_000_000, "edges"),
  FAILURES(20, "failures at once"),
  JSON_NESTING(32, "levels of JSON nesting"),
  TEXT_LENGTH(10_000, "characters in an id or a name");

  private final long most;
  private final String what;

  Limit(long most, String what) {
    this.most = most;
    this.what = what;
  }

  /** The largest count allowed. */
  public long most() {
    return most;
  }

  /** Throws {@link BadInputException} if the count, so far or in all, is over the limit. */
  public void check(long count, Object where) {
    if (count > most) {
      throw new BadInputException(where, exceeded());
    }
  }

  /** The fault of being over the limit. */
  public String exceeded() {
    return String.format(Locale.ROOT, "there are more than %,d %s, which is the limit", most, what);
  }
}
