package org.faciloc.cli.read.draft;

import java.util.Locale;

/** The sizes beyond which input is refused at once. docs/files.md states them. */
public enum Limit {
  FILE_BYTES(2_000_000_000L, "bytes in a file"),
  UNPACKED_WORKBOOK_BYTES(2_000_000_000L, "bytes in an unpacked workbook"),
  SITES(100_000, "sites"),
  CLIENTS(2_000_000, "clients"),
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
