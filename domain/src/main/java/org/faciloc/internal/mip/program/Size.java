package org.faciloc.internal.mip.program;

import java.util.Locale;

/** The numbers of a program's variables, rows, and terms in all rows. */
public record Size(long variables, long rows, long terms) {
  @Override
  public String toString() {
    return String.format(Locale.ROOT, "%,d variables and %,d rows", variables, rows);
  }
}
