package org.faciloc.cli.read.table.grid;

import java.io.IOException;
import java.io.Reader;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;

/** Text that a parser may take only a row's worth at a time, so that no row can fill the memory. */
public final class Ration extends Reader {
  private static final int NO_SEPARATOR = -1;

  private final Reader text;
  private final String source;
  private final int separator;
  private long line;
  private long taken;
  private long separators;

  /** {@code source} names the text in a refusal. */
  public Ration(Reader text, String source) {
    this(text, source, NO_SEPARATOR);
  }

  Ration(Reader text, String source, int separator) {
    this.text = text;
    this.source = source;
    this.separator = separator;
  }

  /** Starts a new row on this line; 0 if lines mean nothing to the user. */
  public void renew(long line) {
    this.line = line;
    taken = 0;
    separators = 0;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    int count = text.read(into, offset, length);
    // A row that ends within one buffer is short enough, which spares ordinary files the count.
    if (taken > 0 && separator != NO_SEPARATOR) {
      for (int k = 0; k < count; k++) {
        separators += into[offset + k] == separator ? 1 : 0;
      }
      Limit.COLUMNS.check(separators, new Origin(source, line));
    }
    taken += Math.max(count, 0);
    Limit.ROW_LENGTH.check(taken, new Origin(source, line));
    return count;
  }

  @Override
  public void close() throws IOException {
    text.close();
  }
}
