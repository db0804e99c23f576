package org.faciloc.cli.read.format.workbook;

import static org.faciloc.cli.read.draft.Faults.quote;

import com.fasterxml.jackson.core.io.NumberInput;
import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.format.xml.Xml;
import org.jspecify.annotations.Nullable;

/** A sheet of an XLSX workbook. */
final class XlsxSheet extends Sheet {
  private static final Pattern RANGE =
      Pattern.compile("\\$?([A-Z]{1,3})\\$?(\\d{1,9}):\\$?([A-Z]{1,3})\\$?(\\d{1,9})");
  private static final LocalDateTime DAY_ZERO = LocalDate.of(1899, 12, 30).atStartOfDay();

  private final XlsxBook book;
  private final String part;
  private final List<Region> regions = new ArrayList<>();
  private @Nullable Formulas formulas;

  /** A cell as it is stored; {@code formula} is null if it has none. */
  private record Cell(int column, String type, int style, @Nullable String formula, String value) {
    boolean isBlank() {
      return value.isEmpty() || (!type.equals("s") && value.matches("0(\\.0*)?"));
    }
  }

  XlsxSheet(String bookName, String title, XlsxBook book, String part) {
    super(bookName, title);
    this.book = book;
    this.part = part;
  }

  @Override
  void stream(SheetRows rows) throws IOException {
    if (formulas == null) {
      formulas = survey();
    }
    regions.forEach(rows::merge);
    try (Xml xml = book.open(part)) {
      int row = 0;
      int column = -1;
      while (rows.wanted() && xml.next()) {
        if (xml.name().equals("c")) {
          Cell cell = cell(xml, column);
          column = cell.column;
          put(cell, rows, formulas);
        } else if (xml.name().equals("row")) {
          row = whole(xml.attribute("r"), row + 1);
          column = -1;
          rows.moveTo(row);
          if (xml.flag("hidden")) {
            sawHiddenRow(row);
          }
        }
      }
    }
  }

  /** Merged cells are listed after the rows, and a formula is judged by the others. */
  private Formulas survey() throws IOException {
    Formulas found = new Formulas(book.trust());
    regions.clear();
    if (!book.mayHaveFormulasOrMerges(part)) {
      return found;
    }
    try (Xml xml = book.open(part)) {
      int column = -1;
      while (xml.next()) {
        if (xml.name().equals("c")) {
          Cell cell = cell(xml, column);
          column = cell.column;
          if (cell.formula != null && !cell.isBlank()) {
            found.resultIn(column);
          }
        } else if (xml.name().equals("row")) {
          column = -1;
        } else if (xml.name().equals("mergeCell")) {
          addRegion(RANGE.matcher(xml.attribute("ref")));
        }
      }
    }
    return found;
  }

  private void addRegion(Matcher range) throws IOException {
    if (range.matches()) {
      regions.add(
          new Region(
              whole(range.group(2), 0),
              whole(range.group(4), 0),
              column(range.group(1), 0),
              column(range.group(3), 0)));
      Limit.MERGED_REGIONS.check(regions.size(), name());
    }
  }

  private Cell cell(Xml xml, int columnBefore) throws IOException {
    int column = column(xml.attribute("r"), columnBefore + 1);
    String type = xml.attribute("t");
    int style = whole(xml.attribute("s"), 0);
    String formula = null;
    String value = "";
    for (int cell = xml.depth(); xml.nextIn(cell); ) {
      switch (xml.name()) {
        case "v" -> value = xml.text();
        case "f" -> formula = xml.text();
        case "is" -> {
          value = book.richText(xml);
          type = "inlineStr";
        }
        default -> xml.skip();
      }
    }
    return new Cell(column, type, style, formula, value);
  }

  private void put(Cell cell, SheetRows rows, Formulas judged) throws IOException {
    int column = cell.column;
    if (cell.formula != null && cell.isBlank()) {
      if (cell.value.isEmpty() && !cell.type.equals("str")) {
        rows.uncalculated(column, cell.formula);
        return;
      }
      if (!rows.acceptsBlank(column, cell.formula, !cell.value.isEmpty(), judged)) {
        return;
      }
    }
    if (cell.value.isBlank()) {
      return;
    }
    switch (cell.type) {
      case "s" -> rows.text(column, book.text(whole(cell.value.strip(), -1)));
      case "str" -> rows.text(column, XlsxBook.unescaped(cell.value));
      case "b" -> rows.text(column, String.valueOf(!cell.value.matches("0|false")));
      case "d" -> putDate(cell, rows);
      case "", "n" -> {
        try {
          double value = NumberInput.parseDouble(cell.value, /* useFastParser= */ true);
          rows.number(column, value, book.format(cell.style), book.from1904());
        } catch (NumberFormatException e) {
          rows.text(column, cell.value);
        }
      }
      default -> rows.text(column, cell.value);
    }
  }

  /** A date, a time or a duration in the form of ISO 8601. */
  private void putDate(Cell cell, SheetRows rows) throws IOException {
    String text = cell.value.strip().replaceFirst("Z$", "").replaceFirst("^T", "");
    NumberFormat format = book.format(cell.style);
    boolean asTime = format.isElapsed() || format.meaning() == NumberFormat.Meaning.CLOCK;
    Duration time;
    try {
      if (text.matches("-?P.*")) {
        time = Duration.parse(text);
      } else if (!text.contains("-")) {
        time = Duration.between(LocalTime.MIDNIGHT, LocalTime.parse(text));
      } else {
        LocalDateTime date = LocalDateTime.parse(text.contains("T") ? text : text + "T00:00");
        // Programs differ by a day on where a duration written as a date starts.
        if (!asTime || !date.toLocalDate().equals(DAY_ZERO.toLocalDate())) {
          rows.text(cell.column, NumberFormat.text(date.plusNanos(500_000_000).withNano(0)));
          return;
        }
        time = Duration.between(DAY_ZERO, date);
      }
    } catch (DateTimeException e) {
      rows.text(cell.column, cell.value);
      return;
    }
    double days = (time.getSeconds() + time.getNano() / 1e9) / NumberFormat.SECONDS_PER_DAY;
    rows.number(cell.column, days, asTime ? format : NumberFormat.of("h:mm"), false);
  }

  /** The column of a reference such as AB12. */
  private static int column(String reference, int otherwise) throws IOException {
    int number = 0;
    for (int k = 0; k < reference.length() && Character.isLetter(reference.charAt(k)); k++) {
      number = Math.min(26 * number + (reference.charAt(k) & 0x1F), 1 << 20);
    }
    int column = number == 0 ? otherwise : number - 1;
    if (column >= SheetRows.MOST_COLUMNS) {
      throw new IOException("a cell lies beyond the last column");
    }
    return column;
  }

  static int whole(String text, int otherwise) throws IOException {
    try {
      return text.isEmpty() ? otherwise : Integer.parseInt(text);
    } catch (NumberFormatException e) {
      throw new IOException(quote(text) + " stands where a whole number must", e);
    }
  }
}
