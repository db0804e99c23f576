package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.Row;

/** Reads distances that stand one to a row, beside a site and a client. */
final class PairList {

  private PairList() {}

  static DistanceTable read(Columns columns, Reading reading) {
    boolean sure = PairColumns.isSure(columns) || PairColumns.followDemands(columns);
    Table table = columns.table();
    int site = columns.of(Field.SITE);
    int client = columns.of(Field.CLIENT);
    int distance = columns.of(Field.DISTANCE);
    int demand = columns.of(Field.DEMAND);
    DistanceTable pairs = new DistanceTable(columns, false);
    pairs.stated = sure ? Side.SITES : null;
    Numbers distances =
        new Numbers(
            columns,
            Field.DISTANCE,
            (row, column) -> "from " + quote(row.cell(site)) + " to " + quote(row.cell(client)));
    Numbers demands =
        new Numbers(columns, Field.DEMAND, (row, column) -> "of " + quote(row.cell(client)));
    table.forEachRow(
        Math.max(distance, Math.max(site, client)) + 1,
        row -> {
          String from = table.id(row, site, "site");
          String to = table.id(row, client, "client");
          if (from.isEmpty() || to.isEmpty()) {
            return;
          }
          int first = pairs.first.add(from, row.line(), site);
          int second = pairs.second.add(to, row.line(), client);
          if (!Numbers.isBlank(row.cell(distance))) {
            pairs.add(first, second, distances.read(row, distance), row.line());
          }
          if (demand != Columns.NONE) {
            addDemand(pairs, second, demands.read(row, demand), row);
          }
        });
    refuseRepeats(pairs, reading);
    return pairs;
  }

  private static void addDemand(DistanceTable pairs, int client, double demand, Row row) {
    if (client == pairs.demands.size()) {
      pairs.demands.add(demand);
    } else if (pairs.demands.get(client) != demand) {
      pairs
          .columns
          .table()
          .fault(
              row,
              pairs.columns.of(Field.DEMAND),
              "demand of "
                  + quote(pairs.second.get(client))
                  + " is "
                  + Faults.number(demand)
                  + " here, but "
                  + Faults.number(pairs.demands.get(client))
                  + " on line "
                  + pairs.second.origin(client).line()
                  + "; make them equal, or give the demands with --clients");
    }
  }

  private static void refuseRepeats(DistanceTable pairs, Reading reading) {
    Entries entries = pairs.entries;
    entries.findRepeats(
        pairs.first.size(),
        pairs.second.size(),
        (earlier, later) ->
            reading
                .faults()
                .add(
                    new Origin(pairs.columns.table().name(), entries.line[later]),
                    "the pair "
                        + quote(pairs.first.get(entries.first[later]))
                        + ", "
                        + quote(pairs.second.get(entries.second[later]))
                        + " is listed twice (first on line "
                        + entries.line[earlier]
                        + "); keep one"));
  }
}
