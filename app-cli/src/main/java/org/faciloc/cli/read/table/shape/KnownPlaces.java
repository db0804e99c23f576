package org.faciloc.cli.read.table.shape;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;

/**
 * Looks ahead into the tables of places, to tell what the cells of a table of distances refer to.
 */
public final class KnownPlaces {
  private final Map<Side, List<Table>> tables;
  private final Draft draft;

  /** The places in these tables, or else in the draft. */
  public KnownPlaces(List<Table> sites, List<Table> clients, Draft draft) {
    this.tables = Map.of(Side.SITES, sites, Side.CLIENTS, clients);
    this.draft = draft;
  }

  /** Whether the places of either side have all these ids. */
  boolean include(Collection<String> ids) {
    return include(Side.SITES, ids) || include(Side.CLIENTS, ids);
  }

  /** Whether one column that may identify a side's places holds all these ids. */
  boolean include(Side side, Collection<String> ids) {
    List<Table> listing = Objects.requireNonNull(tables.get(side));
    Set<String> wanted = ids.stream().map(Ids::plain).collect(Collectors.toSet());
    if (listing.isEmpty()) {
      (side == Side.SITES ? draft.sites : draft.clients)
          .forEach(place -> wanted.remove(Ids.plain(place.id)));
      return wanted.isEmpty() && !ids.isEmpty();
    }
    Table table = listing.get(0);
    int first = table.columns().findFirst().orElse(0);
    Map<Integer, Set<String>> missing = new HashMap<>();
    table
        .columns()
        .filter(
            column ->
                column == first
                    || table.isText(column)
                    || FieldNames.rank(Role.PLACES, Field.ID, table.heading(column))
                        != FieldNames.NO_FIT)
        .forEach(column -> missing.put(column, new HashSet<>(wanted)));
    table.scan(row -> missing.forEach((column, left) -> left.remove(Ids.plain(row.cell(column)))));
    return !ids.isEmpty() && missing.values().stream().anyMatch(Set::isEmpty);
  }
}
