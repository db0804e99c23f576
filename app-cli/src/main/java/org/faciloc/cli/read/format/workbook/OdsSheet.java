package org.faciloc.cli.read.format.workbook;

import java.io.IOException;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.format.xml.Xml;
import org.jspecify.annotations.Nullable;

/** A sheet of an OpenDocument spreadsheet. */
final class OdsSheet extends Sheet {
  private static final List<NumberFormat> ELAPSED =
      Stream.of("[s]", "[m]", "[h]").map(NumberFormat::of).toList();
  private static final NumberFormat CLOCK = NumberFormat.of("h:mm");
  private static final NumberFormat PERCENT = NumberFormat.of("0%");
  private static final String BLANK = "0?(\\.0*)?";
  private static final int MOST_SPACES = 1_000;

  private final OdsFormat.Document document;
  private final int index;
  private final Formulas formulas;

  OdsSheet(String book, String title, OdsFormat.Document document, int index, Formulas formulas) {
    super(book, title);
    this.document = document;
    this.index = index;
    this.formulas = formulas;
  }

  /** Moves to the end of a table, and judges its formulas on the way. */
  static Formulas survey(Xml xml) throws IOException {
    boolean anyResult = false;
    boolean anyShown = false;
    for (int table = xml.depth(); xml.nextIn(table); ) {
      if (!xml.attribute("formula").isEmpty()) {
        anyResult |= !xml.attribute("value").matches(BLANK);
        // A spreadsheet program also stores the text that it showed.
        anyShown |= xml.nextIn(xml.depth());
      }
    }
    Formulas formulas = new Formulas(anyShown ? Formulas.Trust.RESAVED : Formulas.Trust.UNKNOWN);
    if (anyResult) {
      formulas.resultIn(0);
    }
    return formulas;
  }

  @Override
  void stream(SheetRows rows) throws IOException {
    try (Xml xml = document.open()) {
      for (int seen = 0; xml.next(); ) {
        if (xml.name().equals("table")) {
          if (seen++ == index) {
            readTable(xml, rows);
            return;
          }
          xml.skip();
        }
      }
    }
  }

  private void readTable(Xml xml, SheetRows rows) throws IOException {
    long line = 1;
    for (int table = xml.depth(); rows.wanted() && xml.nextIn(table); ) {
      if (xml.name().equals("shapes")) {
        xml.skip();
      } else if (xml.name().equals("table-row")) {
        int times = count(xml, "number-rows-repeated");
        if (xml.attribute("visibility").matches("collapse|filter") && times == 1) {
          sawHiddenRow(line);
        }
        rows.moveTo(line);
        int column = 0;
        for (int row = xml.depth(); xml.nextIn(row); ) {
          int across = count(xml, "number-columns-repeated");
          if (xml.name().equals("table-cell")) {
            readCell(xml, rows, line, column);
            rows.repeat(column, across);
          } else {
            xml.skip();
          }
          column = (int) Math.min((long) column + across, SheetRows.MOST_COLUMNS);
        }
        rows.endRow(times);
        line += times;
      }
    }
  }

  private void readCell(Xml xml, SheetRows rows, long line, int column) throws IOException {
    int down = count(xml, "number-rows-spanned");
    int across = Math.min(count(xml, "number-columns-spanned"), SheetRows.MOST_COLUMNS);
    if (down > 1 || across > 1) {
      rows.merge(new Region(line, line + down - 1, column, column + across - 1));
    }
    String type = xml.attribute("value-type");
    String formula = xml.attribute("formula");
    String value =
        xml.attribute(type.matches("date|time|boolean|string") ? type + "-value" : "value");
    String shown = shownText(xml);
    if (!formula.isEmpty() && value.matches(BLANK)) {
      String bare = formula.substring(formula.indexOf('=') + 1);
      if (value.isEmpty() && shown == null && !type.equals("string")) {
        rows.uncalculated(column, bare);
        return;
      }
      if (!rows.acceptsBlank(column, bare, !value.isEmpty(), formulas)) {
        return;
      }
    }
    String text = shown == null ? "" : shown;
    try {
      // An error is stored as the number 0.
      put(rows, column, text.matches("#[A-Z].*|Err:\\d+") ? "" : type, value, text);
    } catch (NumberFormatException | DateTimeException e) {
      rows.text(column, text.isEmpty() ? value : text);
    }
  }

  private static void put(SheetRows rows, int column, String type, String value, String shown)
      throws IOException {
    switch (type) {
      case "float", "currency" -> {
        int digits = shown.matches("0\\d{1,29}") ? shown.length() : 0;
        rows.number(
            column,
            Double.parseDouble(value),
            new NumberFormat(NumberFormat.Meaning.NUMBER, digits),
            false);
      }
      case "percentage" -> rows.number(column, Double.parseDouble(value), PERCENT, false);
      case "date" ->
          rows.text(
              column,
              NumberFormat.text(
                  LocalDateTime.parse(value.contains("T") ? value : value + "T00:00")));
      case "time" -> {
        Duration time = Duration.parse(value);
        double seconds = time.getSeconds() + time.getNano() / 1e9;
        rows.number(
            column, seconds / NumberFormat.SECONDS_PER_DAY, timeFormat(seconds, shown), false);
      }
      case "boolean" -> rows.text(column, value);
      case "string" -> rows.text(column, shown.isEmpty() ? value : shown);
      default -> rows.text(column, shown);
    }
  }

  /** A time that is shown as one number counts in the unit that gives this number. */
  private static NumberFormat timeFormat(double seconds, String shown) {
    if (shown.matches("\\d{1,12}( ?\\p{L}+\\.?)?") && !shown.matches("(?i).*[ap]m")) {
      double count = Double.parseDouble(shown.replaceAll("\\D", ""));
      if (seconds == 0) {
        return NumberFormat.GENERAL;
      }
      for (int k = 0; k < ELAPSED.size(); k++) {
        if (Math.abs(seconds / Math.pow(60, k) - count) < 1) {
          return ELAPSED.get(k);
        }
      }
    }
    return CLOCK;
  }

  /** The paragraphs of a cell, without its comments and drawings; null if it has none. */
  private @Nullable String shownText(Xml xml) throws IOException {
    StringBuilder text = null;
    for (int cell = xml.depth(); xml.nextIn(cell); ) {
      if (!xml.name().equals("p")) {
        xml.skip();
        continue;
      }
      text = text == null ? new StringBuilder() : text.append('\n');
      for (int paragraph = xml.depth(); xml.nextIn(paragraph, text); ) {
        switch (xml.name()) {
          case "s" -> text.append(" ".repeat(Math.min(count(xml, "c"), MOST_SPACES)));
          case "tab" -> text.append('\t');
          case "line-break" -> text.append('\n');
          case "annotation" -> xml.skip();
          default -> {}
        }
        Limit.ROW_LENGTH.check(text.length(), name());
      }
    }
    return text == null ? null : text.toString();
  }

  private static int count(Xml xml, String attribute) throws IOException {
    return Math.max(1, XlsxSheet.whole(xml.attribute(attribute), 1));
  }
}
