package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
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
import org.jspecify.annotations.Nullable;

/** Reads a table of sites, of clients, or of places that are both. */
public final class PlaceList {
  private final Table table;
  private final Role role;
  private final Draft draft;
  private final LocationCells locations;
  private final boolean needsDemand;
  private final boolean hasDistances;
  private final Columns columns;
  private final Map<Field, Numbers> numbers = new EnumMap<>(Field.class);

  private int rows;

  /**
   * Chooses the columns.
   *
   * @param distances the distances that will be joined to these places, if any
   * @param needsDemand false if scenarios or periods bring their own
   */
  public PlaceList(
      Table table,
      Role role,
      Draft draft,
      Positions positions,
      @Nullable DistanceTable distances,
      boolean needsDemand) {
    this.table = table;
    this.role = role;
    this.draft = draft;

    this.needsDemand = needsDemand;
    this.hasDistances = distances != null;
    this.columns =
        PlaceColumns.choose(
            table, role, distances == null ? List.of() : distances.referencesTo(role), needsDemand);
    this.locations = new LocationCells(columns, role, positions, this::owner);
  }

  /**
   * Replaces the draft's sites, its clients or both.
   *
   * @param joined whether other tables refer to these places, which then need ids of their own
   * @param onRoads whether they stand on a road network, by their node or else their id
   */
  public void read(boolean joined, boolean onRoads) {
    if (!has(Field.ID) && (joined || (onRoads && !has(Field.NODE)))) {
      columns.require(Field.ID);
    }
    if (!hasDistances && !onRoads) {
      locations.requirePairs();
    }
    if (role != Role.CLIENTS) {
      draft.sites.clear();
    }
    if (role != Role.SITES) {
      draft.clients.clear();
    }
    table.forEachRow(0, this::add);
    String sites = Figures.count(draft.sites.size(), "site");
    String clients = Figures.count(draft.clients.size(), "client");
    columns.report(
        role == Role.SITES ? sites : role == Role.CLIENTS ? clients : sites + " and " + clients);
    locations.report(!hasDistances && !onRoads);
    draft.ignoredColumns.addAll(columns.ignored());
    if (!has(Field.ID)) {
      columns.note("there is no id column, so the rows are numbered from 1");
    }
    if (role != Role.SITES && needsDemand && !has(Field.DEMAND)) {
      columns.note(
          "there is no demand column, so every client counts 1; "
              + role.option(Field.DEMAND)
              + "=HEADER names one");
    }
  }

  private void add(Row row) {
    rows++;
    Side only = onlySide(row);
    boolean isSite = role != Role.CLIENTS && only != Side.CLIENTS;
    boolean isClient = role != Role.SITES && only != Side.SITES;
    String id = has(Field.ID) ? table.id(row, columns.of(Field.ID), "id") : String.valueOf(rows);
    if (id.isEmpty() || !(isSite || isClient)) {
      return;
    }
    PlaceDraft place = new PlaceDraft(table.origin(row), id);
    table.checkId(id, place.origin);
    label(place, row);
    locations.read(place, row);
    if (isSite) {
      place.openingCost = optional(Field.OPENING_COST, row);
      place.capacity = optional(Field.CAPACITY, row);
      place.unitCost = optional(Field.UNIT_COST, row);
      place.existing = existing(row);
      draft.sites.add(place);
      Limit.SITES.check(draft.sites.size(), table.name());
    }
    if (isClient) {
      boolean required = needsDemand && has(Field.DEMAND);
      place.demand =
          required
              ? (Double) numbers(Field.DEMAND).read(row, columns.of(Field.DEMAND))
              : optional(Field.DEMAND, row);
      place.penalty = optional(Field.PENALTY, row);
      draft.clients.add(place);
      Limit.CLIENTS.check(draft.clients.size(), table.name());
    }
  }

  private @Nullable Side onlySide(Row row) {
    if (!has(Field.ROLE)) {
      return null;
    }
    String cell = cell(Field.ROLE, row);
    if (!PlaceColumns.isRole(cell)) {
      table.fault(
          row,
          columns.of(Field.ROLE),
          "role " + owner(row) + " is " + quote(cell) + "; write site, client or both");
    }
    return Side.namedBy(cell);
  }

  private void label(PlaceDraft place, Row row) {
    String name = cell(Field.NAME, row);
    if (!name.isEmpty()) {
      Limit.TEXT_LENGTH.check(name.length(), place.origin);
      place.name = name;
      if (table.doubtAbout(name).isPresent()) {
        columns.note(
            "names such as those in column "
                + table.label(columns.of(Field.NAME))
                + " may be in another code page and look wrong; --encoding mends that");
      }
    }
    String node = cell(Field.NODE, row);
    if (!node.isEmpty()) {
      table.checkId(node, place.origin);
      place.node = node;
    }
  }

  private boolean existing(Row row) {
    String cell = cell(Field.EXISTING, row);
    Boolean existing = PlaceColumns.yesOrNo(cell);
    if (existing == null) {
      table.fault(
          row,
          columns.of(Field.EXISTING),
          "existing "
              + owner(row)
              + " is "
              + quote(cell)
              + "; write yes or no, or ignore the column with "
              + role.option(Field.EXISTING)
              + "=\"\"");
    }
    return existing != null && existing;
  }

  private @Nullable Double optional(Field field, Row row) {
    return has(field) ? numbers(field).optional(row, columns.of(field)) : null;
  }

  private Numbers numbers(Field field) {
    return numbers.computeIfAbsent(
        field, unused -> new Numbers(columns, field, (row, column) -> owner(row)));
  }

  private String owner(Row row) {
    return "of " + quote(has(Field.ID) ? cell(Field.ID, row) : String.valueOf(rows));
  }

  private String cell(Field field, Row row) {
    return row.cell(columns.of(field));
  }

  private boolean has(Field field) {
    return columns.of(field) != Columns.NONE;
  }
}
