package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Numbers;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.Row;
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
          String start = node(nodes, table.id(row, from, "node"), row, from);
          String end = node(nodes, table.id(row, to, "node"), row, to);
          edges.add(new RoadNetwork.Edge(start, end, lengths.read(row, columns.of(Field.LENGTH))));
          table.checkStored(Limit.EDGES, edges.size(), 1);
        });
    columns.report(Figures.count(edges.size(), "two-way road"));
    nodes.noteLookalikes(columns);
    draft.useEdges(edges);
    Stream.concat(draft.sites.stream(), draft.clients.stream())
        .forEach(place -> standOn(nodes, place, columns));
    if (draft.sites.isEmpty()) {
      draft.sites.addAll(nodes.asPlaces());
      draft.sitesFromTable = true;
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

  /** One column may write a node as 7 and the other as 7.0. */
  private static String node(Ids nodes, String id, Row row, int column) {
    int known = nodes.indexOf(id);
    return nodes.get(known >= 0 ? known : nodes.add(id, row.line(), column));
  }

  private static void standOn(Ids nodes, PlaceDraft place, Columns columns) {
    String node = place.node != null ? place.node : place.id;
    int known = nodes.indexOf(node);
    if (known >= 0 && !nodes.get(known).equals(node)) {
      place.node = nodes.get(known);
      columns.note("nodes were matched with the places whether or not they end in \".0\"");
    }
  }
}
