package org.faciloc.cli.terminal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** A small table in aligned text. A column with nothing in it is left out. */
public final class TextTable<R> {
  /** More rows than this are no longer taken in at a glance. */
  public static final int MOST_ROWS = 20;

  private final List<R> rows;
  private final int hidden;
  private final List<StringBuilder> lines = new ArrayList<>();

  /** A table of the first {@link #MOST_ROWS} rows, which says how many more there are. */
  public TextTable(List<R> all) {
    this(all, MOST_ROWS);
  }

  /** A table of at most so many rows. */
  public TextTable(List<R> all, int most) {
    rows = all.size() <= most + 1 ? all : all.subList(0, most);
    hidden = all.size() - rows.size();
    for (int k = 0; k <= rows.size(); k++) {
      lines.add(new StringBuilder());
    }
  }

  /** Adds a column of words. */
  public TextTable<R> left(String heading, Function<R, String> cell) {
    return column(heading, cell, true);
  }

  /** Adds a column of numbers. */
  public TextTable<R> right(String heading, Function<R, String> cell) {
    return column(heading, cell, false);
  }

  /** The indented lines, the headings first unless they are all empty. */
  public List<String> lines() {
    List<String> text = new ArrayList<>();
    for (StringBuilder line : lines) {
      if (!line.toString().isBlank()) {
        text.add(line.toString().stripTrailing());
      }
    }
    if (hidden > 0) {
      text.add("  ... and " + Figures.amount(hidden) + " more (--output lists them all)");
    }
    return text;
  }

  private TextTable<R> column(String heading, Function<R, String> cell, boolean left) {
    List<String> cells = new ArrayList<>(List.of(heading));
    int width = 0;
    for (R row : rows) {
      cells.add(cell.apply(row));
      width = Math.max(width, Text.width(cells.get(cells.size() - 1)));
    }
    if (width == 0) {
      return this;
    }
    width = Math.max(width, heading.length());
    for (int k = 0; k < cells.size(); k++) {
      String pad = " ".repeat(width - Text.width(cells.get(k)));
      lines.get(k).append("  ").append(left ? cells.get(k) : pad).append(left ? pad : cells.get(k));
    }
    return this;
  }
}
