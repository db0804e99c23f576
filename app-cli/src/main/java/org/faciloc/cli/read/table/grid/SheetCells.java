package org.faciloc.cli.read.table.grid;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;

/**
 * Turns a sheet's cells into text. A number keeps all its digits; its format counts only where it
 * changes the meaning: a date, a time, a percentage, or an id with leading zeros.
 */
final class SheetCells {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\[[^]]*]|[\\\\_*].|General");
  private static final Pattern DATE = Pattern.compile("(?i).*[dmyh].*");
  private static final Pattern TIME = Pattern.compile("(?i)(?!.*[dy]).*:[ms].*");
  private static final Pattern PADDED = Pattern.compile("0{2,30}");
  private static final double LAST_DATE = 2_958_465;

  private final Map<String, Format> formats = new HashMap<>();

  private record Format(boolean date, boolean time, boolean percent, int digits) {
    static Format of(String pattern) {
      String bare = LITERALS.matcher(pattern).replaceAll("");
      int digits = PADDED.matcher(bare).matches() ? bare.length() : 0;
      return new Format(
          DATE.matcher(bare).matches(), TIME.matcher(bare).matches(), bare.contains("%"), digits);
    }
  }

  Row of(org.dhatim.fastexcel.reader.Row row) {
    String[] cells = new String[row.getCellCount()];
    BitSet numbers = new BitSet();
    for (int k = 0; k < cells.length; k++) {
      Cell cell = row.getCell(k);
      if (cell == null) {
        cells[k] = "";
      } else if (cell.getValue() instanceof BigDecimal number) {
        cells[k] = text(cell, number.doubleValue());
        numbers.set(k);
      } else {
        cells[k] = text(cell);
      }
    }
    return new Row(row.getRowNum(), cells, numbers);
  }

  private static String text(Cell cell) {
    if (cell.getValue() != null) {
      return CellText.tidy(cell.getValue().toString());
    }
    // A formula that was never calculated must not pass for an empty cell.
    boolean calculated = cell.getType() != CellType.FORMULA || cell.getRawValue() != null;
    return calculated ? Objects.toString(cell.getRawValue(), "") : "=" + cell.getFormula();
  }

  private String text(Cell cell, double value) {
    if (!Double.isFinite(value)) {
      return String.valueOf(value);
    }
    Format format =
        formats.computeIfAbsent(Objects.toString(cell.getDataFormatString(), ""), Format::of);
    if (format.time && value >= 0 && value <= LAST_DATE) {
      // Stored in days, which nobody who typed 1:30 means.
      Duration time = Duration.ofSeconds(Math.round(value * Duration.ofDays(1).toSeconds()));
      return String.format(
          Locale.ROOT, "%d:%02d:%02d", time.toHours(), time.toMinutesPart(), time.toSecondsPart());
    }
    if (format.date && value >= 1 && value <= LAST_DATE) {
      LocalDateTime date = cell.asDate();
      return (date.toLocalTime().equals(LocalTime.MIDNIGHT) ? date.toLocalDate() : date).toString();
    }
    BigDecimal number = BigDecimal.valueOf(value).movePointRight(format.percent ? 2 : 0);
    String digits = number.stripTrailingZeros().toPlainString();
    int zeros = value < 0 ? 0 : Math.max(0, format.digits - digits.length());
    return "0".repeat(zeros) + digits + (format.percent ? "%" : "");
  }
}
