package org.faciloc.cli.read.table.column;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.Assumptions;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Suggestions;

/** Decides which column of a table holds which field, and tells the user. */
public final class Columns {
  /** The column of a field that the table lacks. */
  public static final int NONE = -1;

  private final Table table;
  private final Role role;
  private final Map<Field, Integer> taken = new EnumMap<>(Field.class);
  private final Set<Field> named = new HashSet<>();
  private final BitSet used = new BitSet();
  private final BitSet passedOver = new BitSet();

  /** Starts with the columns that {@code --column} names, which must exist. */
  public Columns(Table table, Role role) {
    this.table = table;
    this.role = role;
    table
        .reading
        .choices()
        .of(role)
        .forEach(
            (field, header) -> {
              named.add(field);
              take(field, header.isEmpty() ? NONE : called(role.option(field), header));
            });
    for (String header : table.reading.choices().ignoredIn(role)) {
      passedOver.set(called(role.ignoring().replace("=HEADER", ""), header));
    }
  }

  private int called(String option, String header) {
    String key = Heading.of(header).key();
    List<IntPredicate> matches =
        List.of(
            column -> table.heading(column).text().equals(header),
            column -> table.heading(column).text().equalsIgnoreCase(header),
            column -> header.equals("#" + (column + 1)),
            column -> !key.isEmpty() && table.heading(column).key().equals(key));
    for (IntPredicate match : matches) {
      int[] found = table.columns().filter(match).toArray();
      if (found.length > 1) {
        throw fatal(
            "several columns are called "
                + quote(header)
                + "; choose one by its number, as in "
                + option
                + "=#"
                + (found[0] + 1));
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    List<String> headers = texts(table.columns());
    throw fatal(
        option
            + " names "
            + quote(header)
            + ", but the columns are "
            + Faults.list(headers)
            + Suggestions.didYouMean(header, headers));
  }

  /** The table that these are the columns of. */
  public Table table() {
    return table;
  }

  /** What the table is for. */
  public Role role() {
    return role;
  }

  /** Whether the user has said which column holds a field. */
  public boolean isNamed(Field field) {
    return named.contains(field);
  }

  /** The column taken for a field so far, or {@link #NONE}. */
  public int of(Field field) {
    return taken.getOrDefault(field, NONE);
  }

  /** How well a column fits a field. A loose name fits a number only if numbers stand below it. */
  public int rank(Field field, int column) {
    int rank = FieldNames.rank(role, field, table.heading(column));
    boolean loose = rank > 0 && rank != FieldNames.NO_FIT;
    return loose && field.isNumber() && !table.isNumeric(column) ? FieldNames.NO_FIT : rank;
  }

  /** The free columns that fit a field best, without taking any. */
  public int[] candidates(Field field) {
    if (taken.containsKey(field)) {
      return of(field) == NONE ? new int[0] : new int[] {of(field)};
    }
    return best(field, column -> true);
  }

  private int[] best(Field field, IntPredicate among) {
    int[] fitting =
        free().filter(column -> rank(field, column) != FieldNames.NO_FIT).filter(among).toArray();
    int best = IntStream.of(fitting).map(column -> rank(field, column)).min().orElse(0);
    return IntStream.of(fitting).filter(column -> rank(field, column) == best).toArray();
  }

  private boolean means(Field field, int column, Meaning... any) {
    return List.of(any).contains(Meaning.of(role, field, table.heading(column)));
  }

  /** The free columns whose headers surely name a field. */
  public IntStream naming(Field field) {
    return free()
        .filter(
            column ->
                rank(field, column) != FieldNames.NO_FIT && means(field, column, Meaning.PLAIN));
  }

  /** Tells the user that a column was taken for a field on weak evidence. */
  public void guessed(Field field, int column) {
    guess(
        "column "
            + table.label(column)
            + " was taken for the "
            + field.words()
            + "; "
            + role.option(field)
            + "=HEADER settles that");
  }

  /** Takes the column that holds a field, if there is one. A doubt is the user's to settle. */
  public int find(Field field) {
    return find(field, column -> true);
  }

  /** Takes the column that holds a field, if there is one among some. */
  public int find(Field field, IntPredicate among) {
    if (taken.containsKey(field)) {
      return of(field);
    }
    int[] candidates =
        best(field, among.and(column -> means(field, column, Meaning.PLAIN, Meaning.LIKELY)));
    int[] unclear = best(field, among.and(column -> means(field, column, Meaning.UNCLEAR)));
    if (candidates.length == 0 && unclear.length > 0) {
      throw fatal(
          "column "
              + table.label(unclear[0])
              + " may or may not be the "
              + field.words()
              + "; use it with "
              + role.option(field)
              + "=HEADER, or pass over it with "
              + role.ignoring());
    }
    if (candidates.length == 1 && means(field, candidates[0], Meaning.LIKELY)) {
      guessed(field, candidates[0]);
    }
    if (candidates.length > 1) {
      String labels =
          IntStream.of(candidates)
              .limit(4)
              .mapToObj(table::label)
              .collect(Collectors.joining(" and "));
      throw fatal(
          "columns "
              + labels
              + " could each be the "
              + field.words()
              + "; choose with "
              + role.option(field)
              + "=HEADER");
    }
    return candidates.length == 0 ? NONE : take(field, candidates[0]);
  }

  /** Takes the columns of fields that must be there, and reports all that are not. */
  public void require(Field... fields) {
    boolean missing = false;
    for (Field field : fields) {
      if (find(field) == NONE) {
        missing = true;
        table
            .reading
            .faults()
            .add(
                table.headerOrigin(),
                "no column is recognised as the "
                    + field.words()
                    + " among "
                    + Faults.list(texts(table.columns()))
                    + "; name it with "
                    + role.option(field)
                    + "=HEADER");
      }
    }
    if (missing) {
      table.reading.faults().throwIfAny();
    }
  }

  /** Takes a column for a field. */
  public int take(Field field, int column) {
    taken.put(field, column);
    if (column != NONE) {
      used.set(column);
    }
    return column;
  }

  /** Marks columns as read, though they hold no one field. */
  public void use(int[] columns) {
    IntStream.of(columns).forEach(used::set);
  }

  /** The columns that nothing has taken. */
  public IntStream free() {
    return table.columns().filter(column -> !used.get(column) && !passedOver.get(column));
  }

  /** Refuses to ignore a column whose name is one slip away from a field that has no column. */
  public void refuseMisspelt() {
    role.fields().stream()
        .filter(field -> !taken.containsKey(field))
        .forEach(field -> UnusedColumns.refuseMisspelt(this, field));
  }

  /** The columns taken for numbers. */
  Map<Field, Integer> numberColumns() {
    Map<Field, Integer> numbers = new EnumMap<>(taken);
    numbers.entrySet().removeIf(entry -> !entry.getKey().isNumber() || entry.getValue() == NONE);
    return numbers;
  }

  /** Notes what the table gave, which column was taken for what, and which were left. */
  public void report(String contents) {
    List<String> fields = new ArrayList<>();
    List<Assumptions.ColumnUse> uses = new ArrayList<>();
    taken.forEach(
        (field, column) -> {
          if (column != NONE) {
            fields.add(field.words() + " = " + table.label(column));
            uses.add(new Assumptions.ColumnUse(table.name(), field.words(), text(column)));
          }
        });
    String sentence =
        contents
            + (fields.isEmpty() ? "" : "; " + String.join(", ", fields))
            + (ignored().isEmpty() ? "" : "; ignored: " + Faults.list(ignored()));
    table.reading.draft().notes.columns(table.name(), sentence, uses);
    numberColumns().forEach(this::reportUnit);
    UnusedColumns.warn(this, role);
  }

  /** Records the unit that a header gives, and warns of a multiplier in it. */
  public void reportUnit(Field field, int column) {
    ColumnUnits.inHeader(table, field, column);
    if (table.heading(column).hasMultiplier()) {
      String asWritten =
          "the numbers under " + table.label(column) + " are taken as written, not multiplied";
      if (isNamed(field)) {
        note(asWritten);
      } else {
        warn(asWritten + "; multiply them, or confirm them with " + role.option(field) + "=HEADER");
      }
    }
  }

  /** The names of the columns that nothing has taken. */
  public List<String> ignored() {
    return texts(free());
  }

  /** Tells the user something about this table. */
  public void note(String note) {
    table.reading.note(table.name(), note);
  }

  /** Tells the user of a choice between readings, and of the option that settles it. */
  public void guess(String guess) {
    table.reading.guess(table.name(), guess);
  }

  /** Tells the user what is probably not meant, and the fix. */
  public void warn(String warning) {
    table.reading.warn(table.name(), warning);
  }

  /** A fault of the header that ends the reading. */
  public BadInputException fatal(String fault) {
    return table.reading.faults().fatal(table.headerOrigin(), fault);
  }

  private List<String> texts(IntStream columns) {
    return columns.mapToObj(this::text).toList();
  }

  private String text(int column) {
    String text = table.heading(column).text();
    return text.isEmpty() ? table.label(column) : text;
  }
}
