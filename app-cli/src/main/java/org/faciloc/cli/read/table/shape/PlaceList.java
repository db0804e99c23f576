package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.SiteNumber;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.FieldNames;
import org.faciloc.cli.read.table.column.Heading;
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

  private final Columns columns;
  private final RowTypes types;
  private final SiteSizes sizes;
  private final Map<Field, SiteNumber> ofSites = new EnumMap<>(Field.class);
  private final Map<Field, Numbers> numbers = new EnumMap<>(Field.class);

  private int rows;

  /** Chooses the columns. */
  public PlaceList(Table table, Role role, Draft draft, Positions positions, PlaceContext context) {
    this.table = table;
    this.role = role;
    this.draft = draft;

    this.needsDemand = !context.staged();

    this.columns = new Columns(table, role);
    this.types = new RowTypes(columns, context.siteTypes());
    PlaceColumns.choose(columns, context);
    this.sizes = new SiteSizes(columns);
    role.fields()
        .forEach(field -> field.siteNumber().ifPresent(number -> ofSites.put(field, number)));
    this.locations = new LocationCells(columns, role, positions, this::owner);
  }

  /**
   * Replaces the draft's sites, its clients or both.
   *
   * @param joined whether other tables refer to these places, which then need ids of their own
   * @param onRoads whether they stand on a road network, by their node or else their id
   * @param measured whether distances or roads are given, so that coordinates only draw the map
   */
  public void read(boolean joined, boolean onRoads, boolean measured) {
    if (!has(Field.ID) && (joined || (onRoads && !has(Field.NODE)))) {
      columns.require(Field.ID);
    }
    if (!measured) {
      locations.requirePairs();
    }
    if (role != Role.CLIENTS) {
      draft.sites.clear();
      draft.sitesFromTable = true;
    }
    if (role != Role.SITES) {
      draft.clients.clear();
    }
    table.forEachRow(0, this::add);
    sizes.finish(draft);
    String sites = Figures.count(draft.sites.size(), "site");
    String clients = Figures.count(draft.clients.size(), "client");
    columns.report(
        role == Role.SITES ? sites : role == Role.CLIENTS ? clients : sites + " and " + clients);
    locations.report(!measured);
    draft.ignoredColumns.addAll(columns.ignored());
    if (!has(Field.ID)) {
      columns.note("there is no id column, so the rows are numbered from 1");
    }
    if (role != Role.SITES && needsDemand && !has(Field.DEMAND)) {
      noteNoDemands();
    }
  }

  private void noteNoDemands() {
    String countsOne = "there is no demand column, so every client counts 1; ";
    List<String> amounts =
        columns
            .free()
            .filter(column -> table.isNumeric(column) && !table.heading(column).text().isEmpty())
            .mapToObj(table::heading)
            .filter(
                heading ->
                    Role.PLACES.fields().stream()
                        .noneMatch(
                            field ->
                                field != Field.DEMAND
                                    && FieldNames.rank(Role.PLACES, field, heading)
                                        != FieldNames.NO_FIT))
            .map(Heading::text)
            .toList();
    if (amounts.isEmpty() || columns.isNamed(Field.DEMAND)) {
      columns.note(countsOne + role.option(Field.DEMAND) + "=HEADER names one");
    } else {
      columns.warn(
          countsOne
              + "if it is among "
              + Faults.list(amounts)
              + ", name it with "
              + role.option(Field.DEMAND)
              + "=HEADER, or say that there is none with "
              + role.option(Field.DEMAND)
              + "=\"\"");
    }
  }

  private void add(Row row) {
    rows++;
    Set<Side> sides = types.of(row);
    boolean isSite = role != Role.CLIENTS && sides.contains(Side.SITES);
    boolean isClient = role != Role.SITES && sides.contains(Side.CLIENTS);
    String id = has(Field.ID) ? table.id(row, columns.of(Field.ID), "id") : String.valueOf(rows);
    if (id.isEmpty() || !(isSite || isClient)) {
      return;
    }
    PlaceDraft place = new PlaceDraft(table.origin(row), id);
    table.checkId(id, place.origin);
    label(place, row);
    locations.read(place, row);
    if (isSite) {
      ofSites.forEach((field, number) -> place.set(number, optional(field, row)));
      place.groups = groups(row, place);
      SiteStatus status = status(row);
      place.existing = status != SiteStatus.CANDIDATE;
      place.required = status == SiteStatus.REQUIRED;
      if (isClient || !sizes.repeats(place, row)) {
        draft.sites.add(place);
      }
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

  private void label(PlaceDraft place, Row row) {
    String name = cell(Field.NAME, row);
    if (!name.isEmpty() && !name.equals("NULL")) {
      Limit.TEXT_LENGTH.check(name.length(), place.origin);
      place.name = name;
      // An uncalculated formula has a warning of its own.
      if (!name.startsWith("=") && table.doubtAbout(name).isPresent()) {
        columns.guess(
            "names such as those in column "
                + table.label(columns.of(Field.NAME))
                + " may be in another code page and look wrong; --encoding mends that");
      }
    }
    String node = cell(Field.NODE, row);
    if (!Numbers.isBlank(node)) {
      table.checkId(node, place.origin);
      place.node = node;
    }
  }

  private List<String> groups(Row row, PlaceDraft place) {
    String cell = cell(Field.GROUP, row);
    Limit.TEXT_LENGTH.check(cell.length(), place.origin);
    // "NA" is as often North America as nothing.
    boolean none = Numbers.isBlank(cell) && !cell.equals("NA");
    return none
        ? List.of()
        : Stream.of(cell.split("[;|]"))
            .map(String::strip)
            .filter(id -> !id.isEmpty())
            .distinct()
            .toList();
  }

  private SiteStatus status(Row row) {
    if (!has(Field.EXISTING)) {
      return SiteStatus.CANDIDATE;
    }
    String cell = cell(Field.EXISTING, row);
    SiteStatus status = SiteStatus.of(cell, table.heading(columns.of(Field.EXISTING)));
    if (status == null && columns.of(Field.EXISTING) != columns.of(Field.ROLE)) {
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
    return status != null ? status : SiteStatus.CANDIDATE;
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
