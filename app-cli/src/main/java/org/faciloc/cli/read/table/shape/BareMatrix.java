package org.faciloc.cli.read.table.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.number.Numeral;
import org.jspecify.annotations.Nullable;

/**
 * A matrix that lacks the labels of its rows, of its columns or of both. It is joined by order only
 * where no other reading exists: it is square, with zeros down its diagonal, or the user says so.
 */
public final class BareMatrix {
  private final Table table;
  private final Reading reading;
  private final int[] numbers;
  private int rows;
  private boolean zeroDiagonal = true;

  private BareMatrix(Table table, Reading reading) {
    this.table = table;
    this.reading = reading;
    numbers = table.columns().filter(column -> !table.isText(column)).toArray();
    table.scan(
        row -> {
          zeroDiagonal &= rows < numbers.length && isZero(row.cell(numbers[rows]));
          rows++;
        });
    zeroDiagonal &= rows == numbers.length;
  }

  private static boolean isZero(String cell) {
    Numeral number = Numeral.of(cell);
    return number != null ? number.ifPoint() == 0 || number.ifComma() == 0 : Numbers.isBlank(cell);
  }

  /** The numbers in a table's header. */
  public static List<String> numbersInHeader(Table table) {
    return table
        .columns()
        .mapToObj(column -> table.heading(column).text())
        .filter(cell -> Numeral.of(cell) != null)
        .toList();
  }

  /** Whether whole numbers count up by one, from where ids start and distances seldom do. */
  public static boolean isSeries(List<String> cells) {
    List<String> plain = cells.stream().map(Ids::plain).toList();
    return plain.size() > 1
        && plain.stream().allMatch(cell -> cell.matches("\\d{1,15}"))
        && plain.get(0).matches("[01]|\\d{3,}")
        && IntStream.range(1, plain.size())
            .allMatch(k -> Long.parseLong(plain.get(k)) == Long.parseLong(plain.get(k - 1)) + 1);
  }

  /** The table with its rows labelled after its header, if that is all that it lacks. */
  public static Table withRowsLabelled(Table table, Reading reading) {
    int[] all = table.columns().toArray();
    if (all.length < 2
        || all[0] > 0
        || table.sample().size() > all.length
        || IntStream.of(all)
            .anyMatch(column -> table.isText(column) || table.heading(column).text().isEmpty())
        || !new BareMatrix(table, reading).zeroDiagonal) {
      return table;
    }
    List<String> ids = IntStream.of(all).mapToObj(column -> table.heading(column).text()).toList();
    reading.note(
        table.name(),
        "the rows have no labels, but the zeros show them to be in the order of the columns");
    return table.labelled(ids, ids);
  }

  /** Whether a table's first row holds distances, where the ids of its columns should be. */
  public static boolean lacksHeader(Table table, KnownPlaces known) {
    if (table.columns().allMatch(column -> table.heading(column).text().isEmpty())) {
      return true;
    }
    if (!table.mayLackHeader(true) && !hasDashForCorner(table)) {
      return false;
    }
    String corner = table.heading(table.columns().findFirst().orElse(0)).text();
    List<String> header = numbersInHeader(table);
    return Numeral.of(corner) != null
        || hasDashForCorner(table)
        || known.include(List.of(corner))
        || !(isSeries(header) || known.include(header) || areCodes(header, table));
  }

  private static boolean hasDashForCorner(Table table) {
    return table.heading(0).text().equals("-") && table.sample().get(0).cell(1).equals("-");
  }

  /** Postcodes and the like are far larger than the distances below them. */
  private static boolean areCodes(List<String> header, Table table) {
    double largest =
        table
            .columns()
            .skip(1)
            .boxed()
            .flatMap(table::values)
            .map(Numeral::of)
            .mapToDouble(
                number -> number == null || Double.isNaN(number.ifPoint()) ? 0 : number.ifPoint())
            .max()
            .orElse(0);
    return header.stream()
        .allMatch(cell -> cell.matches("\\d{4,15}") && Long.parseLong(cell) > 2 * largest);
  }

  /**
   * Labels a table that has no header after its own rows, or after the draft's places.
   *
   * @param matrixRows the value of {@code --matrix-rows}, if given
   */
  public static Table withHeader(Table table, Reading reading, @Nullable Side matrixRows) {
    return new BareMatrix(table.withHeaderOn(0), reading).labelled(matrixRows);
  }

  private Table labelled(@Nullable Side matrixRows) {
    long width = table.columns().count();
    if (zeroDiagonal && width == numbers.length + 1 && numbers[0] == 1) {
      List<String> header = new ArrayList<>(List.of(""));
      table.scan(row -> header.add(row.cell(0)));
      reading.note(
          table.name(),
          "there is no header, but the zeros show the columns to be in the order of the rows");
      return table.labelled(header, List.of());
    }
    List<String> sites = ids(reading.draft().sites, reading.draft().clients);
    List<String> clients = ids(reading.draft().clients, reading.draft().sites);
    List<String> down = matrixRows == Side.CLIENTS ? clients : sites;
    List<String> across = matrixRows == Side.CLIENTS ? sites : clients;
    boolean bare = width == numbers.length && numbers[numbers.length - 1] == width - 1;
    if (bare
        && rows == down.size()
        && width == across.size()
        && (matrixRows != null || (zeroDiagonal && sites.equals(clients)))) {
      reading.note(
          table.name(),
          "there are no labels, so its rows and columns were taken in the order in which the places are listed");
      return table.labelled(across, down);
    }
    boolean fits =
        bare && matrixRows == null && (long) sites.size() * clients.size() == rows * width;
    throw reading
        .faults()
        .fatal(
            table.headerOrigin(),
            "the first row looks like data, so the header is missing, and tables are never joined by order on a guess; add the ids of the columns, or site,client,distance above a list"
                + (fits
                    ? ". If it is a matrix in the order of the places, say what its rows are with --matrix-rows"
                    : "")
                + ". If this row is the header, give --header distances="
                + table.headerOrigin().line());
  }

  private static List<String> ids(List<PlaceDraft> places, List<PlaceDraft> otherwise) {
    return (places.isEmpty() ? otherwise : places).stream().map(place -> place.id).toList();
  }
}
