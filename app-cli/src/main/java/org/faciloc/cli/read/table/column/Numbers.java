package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.math.BigDecimal;
import java.util.regex.Pattern;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.read.table.number.DecimalMark;
import org.faciloc.cli.read.table.number.Degrees;
import org.faciloc.cli.read.table.number.Numeral;
import org.jspecify.annotations.Nullable;

/** Reads the numbers of one field, which must agree on their decimal mark and their unit. */
public final class Numbers {
  /** How databases, R, Python and people write that there is no value. */
  private static final Pattern NO_VALUE =
      Pattern.compile(
          "(?i)[-–—]|--|[(<]?(?:null|none|nil|na)[)>]?|nan|\\\\N|n[/.] ?[ad]\\.?|k\\. ?a\\.?|s/o|not a(?:pplic|vail)able");

  private static final int LONGEST_NO_VALUE = 14;

  /** How people write that there is no limit. */
  private static final Pattern NO_LIMIT =
      Pattern.compile(
          "(?iu)unlimited|no limit|inf|infinite|infinity|∞|unbegrenzt|illimitée?|ilimitad[ao]");

  private final Table table;
  private final Field field;
  private final DecimalEvidence evidence;
  private final Owner owner;
  private @Nullable DecimalMark mark;
  private String markShownBy = "";
  private boolean unsettled;
  private boolean inPercent;
  private String unit = "";

  /** Says whose number a cell holds, as in {@code of "Lyon"}. Asked only for a message. */
  public interface Owner {
    /** The words that follow the field's name. */
    String of(Row row, int column);
  }

  /** The numbers in the column that was taken for a field. */
  public Numbers(Columns columns, Field field, Owner owner) {
    this(columns, field, new int[] {columns.of(field)}, owner);
  }

  /** The numbers of a field that spreads over several columns. */
  public Numbers(Columns columns, Field field, int[] spread, Owner owner) {
    this.table = columns.table();
    this.field = field;
    this.evidence = new DecimalEvidence(columns, spread);
    this.owner = owner;
  }

  /** Takes bare numbers as percentages if their label says that they are. */
  public void readAsLabelled(String label) {
    inPercent = label.matches("(?is).*(%|percent|pct).*");
  }

  /** Whether a cell says that there is no value. */
  public static boolean isBlank(String cell) {
    return cell.isEmpty()
        || (cell.length() <= LONGEST_NO_VALUE
            && !Character.isDigit(cell.charAt(0))
            && NO_VALUE.matcher(cell).matches());
  }

  static boolean isNoLimit(String cell) {
    return NO_LIMIT.matcher(cell).matches();
  }

  /** The number in a cell; null if it is blank or there is no such column. */
  public @Nullable Double optional(Row row, int column) {
    String cell = row.cell(column);
    boolean isLimit = field == Field.CAPACITY || field == Field.MAX_COPIES;
    return isBlank(cell) || (isLimit && isNoLimit(cell)) ? null : read(row, column);
  }

  /** The number in a cell. After a fault it is a harmless stand-in, so that reading can go on. */
  public double read(Row row, int column) {
    String cell = row.cell(column);
    Numeral numeral = Numeral.of(cell);
    if ((field == Field.LAT || field == Field.LON)
        && (numeral == null || !numeral.unit().isEmpty())) {
      Degrees degrees = Degrees.of(cell);
      if (degrees != null) {
        return inDegrees(row, column, degrees);
      }
    }
    if (numeral == null) {
      return fault(row, column, notANumber(cell));
    }
    double value = row.isStoredNumber(column) ? numeral.ifPoint() : written(row, column, numeral);
    if (!numeral.unit().isEmpty()) {
      value = withUnit(row, column, value, numeral.unit());
    } else if (inPercent) {
      value = withUnit(row, column, value, "%");
    }
    // Adding zero turns -0 into 0.
    return field.range().holds(value) ? value + 0.0 : fault(row, column, outOfRange(value));
  }

  private double inDegrees(Row row, int column, Degrees degrees) {
    if (!(field == Field.LAT ? "NS" : "EW").contains(degrees.hemisphere())) {
      return fault(
          row, column, "is " + quote(row.cell(column)) + "; are latitude and longitude swapped?");
    }
    return degrees.value() + 0.0;
  }

  private double written(Row row, int column, Numeral numeral) {
    DecimalMark shown = numeral.mark();
    if (shown == null) {
      return numeral.isAmbiguous() ? ambiguous(row, column, numeral) : numeral.ifPoint();
    }
    if (mark == null) {
      adopt(shown, row, column);
    } else if (mark != shown) {
      return fault(
          row,
          column,
          "is "
              + quote(row.cell(column))
              + ", which needs a decimal "
              + shown.word()
              + ", but "
              + markShownBy
              + " was read with a decimal "
              + mark.word()
              + "; write them all one way");
    }
    return numeral.under(shown);
  }

  private double ambiguous(Row row, int column, Numeral numeral) {
    boolean small =
        field == Field.LAT
            || field == Field.LON
            || field.isProbability()
            || field == Field.INFLATION;
    if (small) {
      return Math.abs(numeral.ifPoint()) < Math.abs(numeral.ifComma())
          ? numeral.ifPoint()
          : numeral.ifComma();
    }
    if (mark == null && !unsettled) {
      adopt(evidence.settle(row, column, numeral), row, column);
      unsettled = mark == null;
      if (unsettled) {
        return fault(
            row,
            column,
            "is "
                + quote(row.cell(column))
                + ", which is ambiguous: "
                + Faults.number(numeral.ifPoint())
                + " with --decimal point, or "
                + Faults.number(numeral.ifComma())
                + " with --decimal comma; give one of these options");
      }
    }
    return numeral.under(mark == null ? DecimalMark.POINT : mark);
  }

  private void adopt(@Nullable DecimalMark found, Row row, int column) {
    mark = found;
    markShownBy = quote(row.cell(column)) + " on line " + row.line();
  }

  private double withUnit(Row row, int column, double value, String found) {
    boolean isLength = field == Field.DISTANCE || field == Field.LENGTH || field.isCoordinate();
    if (found.equals("m") && !isLength) {
      return fault(row, column, "is " + quote(row.cell(column)) + "; write the number out in full");
    }
    if (found.equals("%")) {
      if (field == Field.INFLATION && value < 100) {
        return fault(
            row,
            column,
            "is "
                + Faults.number(value)
                + "%, but it is a factor on prices; for a rise of that much, write "
                + Faults.number((100 + value) / 100));
      }
      return Double.isFinite(value)
          ? BigDecimal.valueOf(value).movePointLeft(2).doubleValue()
          : value;
    }
    if (unit.isEmpty()) {
      unit = found;
      ColumnUnits.inCell(table, field, column, found);
    } else if (!unit.equalsIgnoreCase(found)) {
      return fault(
          row,
          column,
          "is "
              + quote(row.cell(column))
              + ", but earlier ones are in "
              + unit
              + "; convert them to one unit");
    }
    return value;
  }

  private String notANumber(String cell) {
    if (cell.isEmpty()) {
      return "is empty; fill it in" + (field == Field.DEMAND ? ", with 0 for none" : "");
    }
    String fix = "";
    if (cell.startsWith("=")) {
      fix = "; let a spreadsheet program calculate the formula, and save the file again";
    } else if (cell.matches("\\d+(:\\d\\d){1,2}")) {
      fix = "; write a time as a number of minutes or hours";
    } else if (field == Field.DISTANCE) {
      fix = "; to forbid the pair, leave the cell empty";
    } else if (field == Field.CAPACITY || field == Field.PENALTY) {
      fix = "; for none, leave the cell empty";
    }
    return "is "
        + quote(cell)
        + ", which is not a number"
        + table.doubtAbout(cell).map(doubt -> "; " + doubt).orElse(fix);
  }

  private String outOfRange(double value) {
    boolean percent = field.isProbability() && value > 1 && value <= 100;
    return field.range().broken(value) + (percent ? "; if it is a percentage, add a % sign" : "");
  }

  private double fault(Row row, int column, String fault) {
    table.fault(row, column, field.words() + " " + owner.of(row, column) + " " + fault);
    // A made-up probability would spoil the sum, and so cause a second fault.
    return field.isProbability() ? Double.NaN : 1;
  }
}
