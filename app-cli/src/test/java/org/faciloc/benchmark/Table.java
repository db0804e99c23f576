package org.faciloc.benchmark;

import java.util.Locale;

/** A Markdown table, printed row by row so that a long run shows its progress. */
final class Table {
  private Table() {}

  static void header(String... titles) {
    System.out.println();
    row(titles);
    System.out.println("| --- |" + " ---: |".repeat(titles.length - 1));
  }

  static void row(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  static void note(String text) {
    System.out.println();
    System.out.println(text);
  }

  /** A number, or a dash if there is none. */
  static String number(double value, int decimals) {
    return Double.isFinite(value) ? String.format(Locale.ROOT, "%,." + decimals + "f", value) : "-";
  }

  /** Rounded up, so that a gap never looks better than it is. */
  static String gap(double share) {
    return number(Math.max(0, Math.ceil(share * 1e5 - 1e-2)) / 1e3, 3) + "%";
  }
}
