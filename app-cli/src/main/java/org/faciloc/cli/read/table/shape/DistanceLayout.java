package org.faciloc.cli.read.table.shape;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;

/** Tells a matrix from a list of pairs. */
final class DistanceLayout {
  /** Wider tables are matrices, whose many ids are not worth matching with the usual headers. */
  private static final int WIDEST_LIST = 1000;

  private static final int WIDEST_UNFAMILIAR_LIST = 8;
  private static final int FEWEST_ROWS_THAT_SHOW_IDS = 4;
  private static final Pattern OF_IDS =
      Pattern.compile(".+ " + Vocabulary.KEY + "|id .*\\D\\D|.+ name");

  private final Columns columns;
  private final Table table;
  private final KnownPlaces known;
  private final int labels;
  private final int[] across;

  private DistanceLayout(Columns columns, KnownPlaces known) {
    this.columns = columns;
    this.table = columns.table();
    this.known = known;
    this.labels = Matrix.labelColumn(table);
    this.across = table.columns().filter(column -> column != labels).toArray();
  }

  /**
   * Whether a table is one column of distinct labels beside columns of numbers.
   *
   * @param stated whether the user has said what its rows are, which settles a doubt
   */
  static boolean isMatrix(Columns columns, KnownPlaces known, boolean stated) {
    DistanceLayout layout = new DistanceLayout(columns, known);
    return layout.hasShapeOfMatrix() && (stated || !layout.hidesList());
  }

  private boolean hasShapeOfMatrix() {
    if (Stream.of(Field.SITE, Field.CLIENT, Field.DISTANCE)
        .anyMatch(field -> columns.isNamed(field) && columns.of(field) != labels)) {
      return false;
    }
    if (across.length >= WIDEST_LIST) {
      return true;
    }
    int[] sites = columns.candidates(Field.SITE);
    int[] clients = columns.candidates(Field.CLIENT);
    int[] distances = columns.candidates(Field.DISTANCE);
    boolean emptyCorner = table.heading(labels).text().isEmpty();
    boolean bothEnds = sites.length > 0 && clients.length > 0 && !Arrays.equals(sites, clients);
    boolean severalWorded = table.columns().filter(table::isText).count() > 1;
    if (across.length == 2
        && ((bothEnds && !emptyCorner) || severalWorded || table.repeats(labels))) {
      return false;
    }
    // The corner of a matrix may well say "km", or each of its columns "distance to A".
    boolean throughout =
        (Arrays.equals(distances, new int[] {labels})
                || (across.length > 1 && Arrays.equals(distances, across)))
            && !columns.isNamed(Field.DISTANCE)
            && !bothEnds
            && !severalWorded;
    boolean mostlyDistinct =
        2 * table.values(labels).distinct().count() > table.values(labels).count();
    return (distances.length == 0 || throughout) && (mostlyDistinct || emptyCorner);
  }

  /** A list with numbers for ids and one row for each client has the shape of a matrix too. */
  private boolean hidesList() {
    List<String> headers =
        IntStream.of(across).mapToObj(column -> table.heading(column).text()).toList();
    if (table.heading(labels).text().isEmpty()
        || across.length < 2
        || across.length > WIDEST_UNFAMILIAR_LIST
        || areAlike(headers)) {
      return false;
    }
    int[] numbers = IntStream.of(across).filter(table::isNumeric).toArray();
    boolean headedIds = IntStream.of(numbers).anyMatch(this::isHeadedAsIds);
    int[] idLike = IntStream.of(numbers).filter(this::repeatsLikeIds).toArray();
    // Places are seldom called "walk_time" or "kiosk", and a column of ids holds whole numbers.
    boolean namedAsColumns =
        across.length <= 3
            && headers.stream().allMatch(header -> header.matches("\\p{Ll}[\\p{Ll} _]{2,}"));
    int[] suspects =
        idLike.length == 1 || (idLike.length > 1 && across.length == 2)
            ? idLike
            : IntStream.of(numbers)
                .filter(
                    column ->
                        namedAsColumns
                            && table
                                .values(column)
                                .allMatch(cell -> Ids.plain(cell).matches("\\d+")))
                .toArray();
    if ((!headedIds && suspects.length == 0)
        || headers.stream()
            .anyMatch(
                header ->
                    table.values(labels).anyMatch(header::equals)
                        || Margins.namedBy(header) != null)
        || known.include(headers.subList(0, 1))) {
      return false;
    }
    if (headedIds || known.include(Side.SITES, table.values(suspects[0]).toList())) {
      return true;
    }
    throw columns.fatal(
        "this may be a list of pairs with ids under "
            + table.label(suspects[0])
            + ", or a matrix; for a list, name the columns with --column distances.site=HEADER, distances.client and distances.distance, and for a matrix give --matrix-rows");
  }

  private boolean isHeadedAsIds(int column) {
    Heading heading = table.heading(column);
    return OF_IDS.matcher(heading.words()).matches()
        || heading.key().matches(Vocabulary.ORIGIN + "|" + Vocabulary.DESTINATION);
  }

  /** Whole numbers that recur, and that lie close together unless they recur very often. */
  private boolean repeatsLikeIds(int column) {
    List<String> values = table.values(column).map(Ids::plain).toList();
    if (values.size() < FEWEST_ROWS_THAT_SHOW_IDS
        || !values.stream().allMatch(cell -> cell.matches("\\d{1,15}"))) {
      return false;
    }
    long[] distinct = values.stream().mapToLong(Long::parseLong).distinct().sorted().toArray();
    boolean close = distinct[distinct.length - 1] - distinct[0] < distinct.length + 1;
    return distinct.length < values.size()
        && (close || (across.length == 2 && 2 * distinct.length <= values.size() + 1));
  }

  /**
   * Whether labels differ only in a number or a letter, as ids do and the names of columns do not.
   */
  static boolean areAlike(List<String> labels) {
    return labels.stream()
            .map(label -> label.replaceAll("\\d+|(?<!\\p{L})\\p{L}(?!\\p{L})", ""))
            .distinct()
            .count()
        == 1;
  }
}
