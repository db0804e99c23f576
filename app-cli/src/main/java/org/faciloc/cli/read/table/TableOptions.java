package org.faciloc.cli.read.table;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that name tables and say how to read them. Kept as text until a table is read. */
public final class TableOptions {
  @Option(
      names = "--sites",
      paramLabel = "TABLE",
      description = "A table of sites: CSV, BOOK.xlsx#SHEET or a map layer.")
  @Nullable Path sites;

  @Option(names = "--clients", paramLabel = "TABLE", description = "A table of clients.")
  @Nullable Path clients;

  @Option(
      names = "--distances",
      paramLabel = "TABLE",
      description = "Distances, as a list of pairs or a labelled matrix.")
  @Nullable Path distances;

  @Option(names = "--edges", paramLabel = "TABLE", description = "Roads: from, to and length.")
  @Nullable Path edges;

  @Option(
      names = "--scenarios",
      paramLabel = "TABLE",
      description = "Demand by scenario, long or wide. A second table may hold the probabilities.")
  List<Path> scenarios = new ArrayList<>();

  @Option(
      names = "--outages",
      paramLabel = "TABLE",
      description = "The sites that are down in each scenario: scenario and site.")
  @Nullable Path outages;

  @Option(
      names = "--periods",
      paramLabel = "TABLE",
      description = "Demand by period, long or wide.")
  List<Path> periods = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "TABLE.FIELD=HEADER",
      description = "Say which column is which, as in clients.demand=POP2000.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--header",
      paramLabel = "TABLE=LINE|none",
      description = "The line of a table's header, as in clients=3 or clients=none.")
  List<String> headers = new ArrayList<>();

  @Option(
      names = "--site-types",
      paramLabel = "TYPE",
      split = ",",
      description = "Which rows are sites, by their type, as in warehouse,depot.")
  List<String> siteTypes = new ArrayList<>();

  @Option(
      names = "--lane-costs",
      paramLabel = "unit|total",
      description =
          "Whether the numbers among the distances are per unit of demand, or for all of it.")
  @Nullable String laneCosts;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, for numbers such as 1.234 that could be read both ways.")
  @Nullable String decimal;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The character between cells, or tab or space. Default: detected.")
  @Nullable String delimiter;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of files that are not Unicode, such as windows-1250.")
  @Nullable String encoding;

  @Option(
      names = "--matrix-rows",
      paramLabel = "sites|clients",
      description = "What the rows of a distance matrix are, if its labels do not tell.")
  @Nullable String matrixRows;

  @Option(
      names = "--coordinates",
      paramLabel = "geographic|plane",
      description = "Whether shapes, x and y are longitude and latitude.")
  @Nullable String coordinates;

  @Option(
      names = "--crs",
      paramLabel = "EPSG:CODE",
      description = "The coordinate system of shapes, x and y, where their file names none.")
  @Nullable String crs;

  /** Whether any option names a table, or a column of one. */
  public boolean hasTables() {
    return !named().isEmpty() || !columns.isEmpty();
  }

  /** The options given that only say how to read tables. */
  public List<String> hints() {
    List<String> given = new ArrayList<>();
    BiConsumer<String, @Nullable String> add =
        (option, value) -> {
          if (value != null) {
            given.add(option);
          }
        };
    add.accept("--decimal", decimal);
    add.accept("--lane-costs", laneCosts);
    add.accept("--header", headers.isEmpty() ? null : "");
    add.accept("--site-types", siteTypes.isEmpty() ? null : "");
    add.accept("--delimiter", delimiter);
    add.accept("--matrix-rows", matrixRows);
    add.accept("--coordinates", coordinates);
    add.accept("--crs", crs);
    return given;
  }

  /** The code page that the user named, if any. */
  public @Nullable Charset encoding() {
    if (encoding == null) {
      return null;
    }
    try {
      return Charset.forName(encoding.matches("125\\d") ? "windows-" + encoding : encoding);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--encoding",
          quote(encoding)
              + " is not known; try windows-1252, windows-1250, windows-1251, Shift_JIS or GBK");
    }
  }

  List<Path> named() {
    List<Path> named = new ArrayList<>(scenarios);
    named.addAll(periods);
    for (Path path : new @Nullable Path[] {sites, clients, distances, edges, outages}) {
      if (path != null) {
        named.add(path);
      }
    }
    return named;
  }

  @Nullable Character separator() {
    if (delimiter == null) {
      return null;
    }
    String symbol =
        switch (delimiter.toLowerCase(Locale.ROOT)) {
          case "tab", "\\t" -> "\t";
          case "space" -> " ";
          case "comma" -> ",";
          case "semicolon" -> ";";
          default -> delimiter;
        };
    if (symbol.length() != 1 || "\"\r\n\0".contains(symbol)) {
      throw new BadInputException(
          "--delimiter",
          quote(delimiter) + " cannot separate cells; give one character, tab or space");
    }
    return symbol.charAt(0);
  }

  /** The constant that an option's value names; null if the option is not given. */
  static <E extends Enum<E>> @Nullable E choice(String option, @Nullable String value, E[] known) {
    if (value == null) {
      return null;
    }
    List<String> words =
        Stream.of(known).map(constant -> constant.name().toLowerCase(Locale.ROOT)).toList();
    int index = words.indexOf(value.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new BadInputException(option, quote(value) + " is not " + String.join(" or ", words));
    }
    return known[index];
  }
}
