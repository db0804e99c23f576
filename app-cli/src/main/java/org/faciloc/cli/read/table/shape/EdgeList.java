package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.problem.RoadNetwork;

/** Reads a road network, one road to a row. */
public final class EdgeList {
  private EdgeList() {}

  /** Gives the draft its edges. Where it has no sites or no clients, every node becomes one. */
  public static void read(Table table, Draft draft) {
    Columns columns = new Columns(table, Role.EDGES);
    columns.require(Field.FROM, Field.TO, Field.LENGTH);
    int from = columns.of(Field.FROM);
    int to = columns.of(Field.TO);
    Numbers lengths =
        new Numbers(
            columns,
            Field.LENGTH,
            (row, column) -> "from " + quote(row.cell(from)) + " to " + quote(row.cell(to)));
    Ids nodes = new Ids(table, Limit.EDGES);
    List<RoadNetwork.Edge> edges = new ArrayList<>();
    table.forEachRow(
        0,
        row -> {
          String start = nodes.get(nodes.add(table.id(row, from, "node"), row.line(), from));
          String end = nodes.get(nodes.add(table.id(row, to, "node"), row.line(), to));
          edges.add(new RoadNetwork.Edge(start, end, lengths.read(row, columns.of(Field.LENGTH))));
          Limit.EDGES.check(edges.size(), table.name());
        });
    columns.report(Figures.count(edges.size(), "two-way road"));
    nodes.noteLookalikes(columns);
    draft.useEdges(edges);
    if (draft.sites.isEmpty()) {
      draft.sites.addAll(nodes.asPlaces());
      columns.note(
          "no sites are listed, so each of the " + Figures.count(nodes.size(), "node") + " is one");
    }
    if (draft.clients.isEmpty()) {
      draft.clients.addAll(nodes.asPlaces());
      columns.note(
          "no clients are listed, so each of the "
              + Figures.count(nodes.size(), "node")
              + " is one");
    }
  }
}
