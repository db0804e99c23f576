package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.StageDraft;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.read.table.grid.Row;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.problem.Amounts;
import org.jspecify.annotations.Nullable;

/** Reads one table of scenarios or periods, in any layout. */
final class StageTable {
  private static final List<Field> CLIENT_FACTS =
      List.of(Field.LAT, Field.LON, Field.X, Field.Y, Field.PENALTY, Field.NODE, Field.ID);

  private final Table table;
  private final Role role;
  private final String kind;
  private final Reading reading;
  private final StageSet stages;
  private final Columns columns;
  private final Ids stageIds;
  private final Ids clientIds;
  private final Entries demands = new Entries();
  private final Map<Field, Numbers> factors = new EnumMap<>(Field.class);
  private long blanks;
  private int demandsPerRow = 1;

  StageTable(Table table, Role role, Reading reading, StageSet stages) {
    this.table = table;
    this.role = role;
    this.kind = role == Role.SCENARIOS ? "scenario" : "period";
    this.reading = reading;
    this.stages = stages;
    this.columns = new Columns(table, role);
    this.stageIds = new Ids(table, Limit.STAGES);
    this.clientIds = new Ids(table, Limit.CLIENTS);
  }

  void read() {
    List<PlaceDraft> clients = reading.draft().clients;
    StageLayout layout =
        StageLayout.choose(
            columns,
            role,
            clients.stream()
                .flatMap(client -> Ids.spellings(client.id))
                .collect(Collectors.toSet()));
    switch (layout) {
      case LONG -> readLong();
      case COLUMN_PER_STAGE -> readColumnPerStage();
      case ROW_PER_STAGE -> readRowPerStage();
    }
    columns.report(
        Figures.count(stageIds.size(), kind)
            + (layout == StageLayout.COLUMN_PER_STAGE
                ? ", a column each: "
                    + Faults.list(
                        IntStream.range(0, stageIds.size()).mapToObj(stageIds::get).toList())
                : ""));
    if (blanks > 0) {
      columns.note(Figures.count(blanks, "empty cell") + " taken as no demand");
    }
    if (!clients.isEmpty()) {
      clientIds.requireAmong("client", clients, reading.faults());
      clientIds.noteRespelt(clients, columns);
    }
    stageIds.findLookalikes(
        (earlier, later) ->
            reading
                .faults()
                .add(
                    stageIds.where(later),
                    quote(stageIds.get(later))
                        + " is nearly "
                        + quote(stageIds.get(earlier))
                        + "; spell them alike if they are one "
                        + kind
                        + ", or else rename one"));
    handOver();
  }

  private void readLong() {
    int id = columns.of(Field.ID);
    int client = columns.of(Field.CLIENT);
    Numbers numbers =
        new Numbers(
            columns,
            Field.DEMAND,
            (row, column) -> "of " + quote(row.cell(client)) + " in " + quote(row.cell(id)));
    table.forEachRow(
        0,
        row -> {
          if (table.id(row, id, kind).isEmpty() || table.id(row, client, "client").isEmpty()) {
            return;
          }
          int stage = stageIds.add(row.cell(id), row.line(), id);
          add(
              stage,
              clientIds.add(row.cell(client), row.line(), client),
              numbers.read(row, columns.of(Field.DEMAND)),
              row);
          readFactors(stage, row);
        });
  }

  private void readColumnPerStage() {
    int key = columns.of(Field.CLIENT);
    int[] spread =
        spread(
            stageIds,
            column ->
                !Vocabulary.isPostcodeOrRowNumber(table.heading(column))
                    && !(columns.isNamed(Field.DEMAND) && columns.rank(Field.DEMAND, column) == 0)
                    && CLIENT_FACTS.stream()
                        .noneMatch(
                            field ->
                                FieldNames.rank(Role.CLIENTS, field, table.heading(column)) == 0));
    if (spread.length == 0) {
      throw columns.fatal(
          "there is no column of demands; give the columns "
              + kind
              + ", client and demand, or a column for each "
              + kind);
    }
    Numbers numbers =
        new Numbers(
            columns,
            Field.DEMAND,
            spread,
            (row, column) -> "of " + quote(row.cell(key)) + " in " + table.label(column));
    table.forEachRow(
        spread[spread.length - 1] + 1,
        row -> {
          String id = table.id(row, key, "client");
          Field factor = factorNamedBy(id);
          if (factor != null) {
            readFactorRow(factor, row, key, spread);
          } else if (!id.isEmpty()) {
            int client = clientIds.add(id, row.line(), key);
            for (int k = 0; k < spread.length; k++) {
              addUnlessBlank(k, client, numbers, row, spread[k]);
            }
          }
        });
  }

  private void readRowPerStage() {
    int key = columns.of(Field.ID);
    int[] spread = spread(clientIds, column -> true);
    Numbers numbers =
        new Numbers(
            columns,
            Field.DEMAND,
            spread,
            (row, column) -> "of " + table.label(column) + " in " + quote(row.cell(key)));
    table.forEachRow(
        spread.length == 0 ? 0 : spread[spread.length - 1] + 1,
        row -> {
          int stage = stageIds.addOnce(row.cell(key), row.line(), key, reading.faults());
          if (stage >= 0) {
            readFactors(stage, row);
            for (int k = 0; k < spread.length; k++) {
              addUnlessBlank(stage, k, numbers, row, spread[k]);
            }
          }
        });
  }

  /** Takes the free columns of numbers; their headers become the ids, in the same order. */
  private int[] spread(Ids ids, IntPredicate fits) {
    long line = table.headerOrigin().line();
    int[] spread =
        columns
            .free()
            .filter(
                column ->
                    !table.isRemark(column)
                        && !Vocabulary.isTotal(table.heading(column).text())
                        && fits.test(column))
            .filter(
                column ->
                    ids.addOnce(table.heading(column).text(), line, column, reading.faults()) >= 0)
            .toArray();
    columns.use(spread);
    demandsPerRow = spread.length;
    return spread;
  }

  private @Nullable Field factorNamedBy(String label) {
    String start = label.substring(0, Math.min(4, label.length())).toLowerCase(Locale.ROOT);
    if (!List.of("prob", "infl", "wahr").contains(start)) {
      return null;
    }
    return Stream.of(Field.PROBABILITY, Field.INFLATION)
        .filter(
            field ->
                role.fields().contains(field)
                    && FieldNames.rank(role, field, Heading.of(label)) == 0)
        .findFirst()
        .orElse(null);
  }

  private void readFactorRow(Field field, Row row, int key, int[] spread) {
    Numbers numbers =
        new Numbers(columns, field, spread, (unused, column) -> "of " + table.label(column));
    numbers.readAsLabelled(row.cell(key));
    for (int k = 0; k < spread.length; k++) {
      setFactor(field, k, numbers, row, spread[k]);
    }
  }

  private void readFactors(int stage, Row row) {
    for (Field field : List.of(Field.PROBABILITY, Field.INFLATION)) {
      if (columns.of(field) != Columns.NONE) {
        setFactor(
            field,
            stage,
            factors.computeIfAbsent(field, this::factorColumn),
            row,
            columns.of(field));
      }
    }
  }

  private Numbers factorColumn(Field field) {
    Numbers numbers =
        new Numbers(columns, field, (row, column) -> "of " + quote(row.cell(columns.of(Field.ID))));
    numbers.readAsLabelled(table.heading(columns.of(field)).text());
    return numbers;
  }

  private void setFactor(Field field, int index, Numbers numbers, Row row, int column) {
    Double value = numbers.optional(row, column);
    if (value == null) {
      return;
    }
    StageDraft stage = stage(index);
    Double earlier = field == Field.PROBABILITY ? stage.probability : stage.inflation;
    // An unreadable probability is NaN and a fault already, so it must not count as different.
    if (earlier != null && (earlier < value || earlier > value)) {
      table.fault(
          row,
          column,
          field.words()
              + " of "
              + quote(stage.id)
              + " is "
              + Faults.number(value)
              + " here, but "
              + Faults.number(earlier)
              + " earlier; a "
              + kind
              + " has only one");
    } else if (field == Field.PROBABILITY) {
      stage.probability = value;
    } else {
      stage.inflation = value;
    }
  }

  private void addUnlessBlank(int stage, int client, Numbers numbers, Row row, int column) {
    if (Numbers.isBlank(row.cell(column))) {
      blanks++;
    } else {
      add(stage, client, numbers.read(row, column), row);
    }
  }

  private void add(int stage, int client, double demand, Row row) {
    demands.add(stage, client, demand, row.line());
    table.checkStored(Limit.CLIENT_STAGES, demands.size, demandsPerRow);
  }

  private StageDraft stage(int index) {
    return stages.get(stageIds.get(index), stageIds.origin(index));
  }

  /** Sums repeated rows, and gives each stage its demands. Unknown clients are faults already. */
  private void handOver() {
    BitSet repeated = new BitSet();
    demands.findRepeats(
        stageIds.size(),
        clientIds.size(),
        (earlier, later) -> {
          demands.value[earlier] += demands.value[later];
          repeated.set(later);
        });
    if (!repeated.isEmpty()) {
      columns.note(
          Figures.count(repeated.cardinality(), "repeated demand")
              + " for the same client and "
              + kind
              + " summed, the first on line "
              + demands.line[repeated.nextSetBit(0)]);
    }
    int[] positions = clientIds.positionsIn(reading.draft().clients);
    List<Amounts.Builder> amounts =
        Stream.generate(Amounts::builder).limit(stageIds.size()).toList();
    for (int k = 0; k < demands.size; k++) {
      if (!repeated.get(k) && positions[demands.second[k]] >= 0) {
        amounts
            .get(demands.first[k])
            .add(reading.draft().clients.get(positions[demands.second[k]]).id, demands.value[k]);
      }
    }
    for (int k = 0; k < amounts.size(); k++) {
      stages.setDemand(stage(k), amounts.get(k).build(), stageIds.origin(k));
    }
  }
}
