package org.faciloc.cli.read.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.read.table.column.Heading;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.column.Vocabulary;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.jspecify.annotations.Nullable;

/** Finds the table for each role, among the options and in INPUT. */
final class Catalogue {
  private final Sheets sheets;
  private final Reading reading;
  private final Headers headers;
  private final Map<Role, List<Table>> tables = new EnumMap<>(Role.class);
  private final Set<Role> byOption = new HashSet<>();
  private final List<String> unused = new ArrayList<>();

  /** A table of INPUT; {@code role} is null if nothing says what it is for. */
  private record Found(Table table, boolean namedForRole, @Nullable Role role) {}

  Catalogue(@Nullable Path input, TableOptions options, GridFiles files, Reading reading) {
    this.sheets = new Sheets(files, reading);
    this.reading = reading;
    this.headers = new Headers(options.headers, reading);
    addNamed(Role.SITES, options.sites);
    addNamed(Role.CLIENTS, options.clients);
    addNamed(Role.DISTANCES, options.distances);
    addNamed(Role.EDGES, options.edges);
    addNamed(Role.OUTAGES, options.outages);
    options.scenarios.forEach(path -> addNamed(Role.SCENARIOS, path));
    options.periods.forEach(path -> addNamed(Role.PERIODS, path));
    if (input != null) {
      addInput(input, options);
    }
    tables.replaceAll(
        (role, found) -> found.stream().map(table -> headers.settle(role, table)).toList());
  }

  /** The tables for a role; at most one, except for scenarios and periods. */
  List<Table> of(Role role) {
    return tables.getOrDefault(role, List.of());
  }

  boolean has(Role role) {
    return tables.containsKey(role);
  }

  private void addNamed(Role role, @Nullable Path path) {
    if (path == null) {
      return;
    }
    add(role, sheets.forRole(role, path));
    byOption.add(role);
  }

  private void addInput(Path input, TableOptions options) {
    List<Found> found = new ArrayList<>();
    if (sheets.isFolderOfTables(input)) {
      List<Path> taken =
          options.named().stream().map(path -> path.toAbsolutePath().normalize()).toList();
      for (Path file : sheets.tablesIn(input)) {
        TablePath path = new TablePath(file, "");
        // The table of clients may have a column for each scenario too.
        boolean listsClients =
            options.clients == null && Heading.of(path.stem()).key().matches(Vocabulary.CLIENT);
        if (listsClients || !taken.contains(file.toAbsolutePath().normalize())) {
          addFile(path, found);
        }
      }
    } else {
      addBookOrTable(TablePath.of(input), found);
    }
    assign(found);
    if (tables.isEmpty()) {
      throw new BadInputException(
          input,
          "there is no table of sites, clients or distances in it"
              + (unused.isEmpty() ? "" : " (not recognised: " + Faults.list(unused) + ")")
              + "; call them sites, clients and distances, or use --sites, --clients and --distances");
    }
    if (!unused.isEmpty()) {
      reading.note(
          input,
          "not used: "
              + Faults.list(unused)
              + "; an option such as --scenarios or --distances brings one in");
    }
  }

  private void addFile(TablePath path, List<Found> found) {
    Role named = RoleGuess.byName(path.stem());
    if (named != Role.CLIENTS && byOption.contains(named)) {
      unused.add(shortName(path.file().toString()));
      return;
    }
    try {
      List<GridFiles.Part> parts = sheets.parts(path);
      parts.forEach(
          part ->
              addPart(
                  parts.size() == 1 && named != null ? path.stem() : part.sheet(), part, found));
    } catch (BadInputException e) {
      passOver(path.stem(), e);
    }
  }

  private void addPart(String name, GridFiles.Part part, List<Found> found) {
    try {
      Table table = new Table(part.grid(), reading);
      found.add(new Found(table, RoleGuess.byName(name) != null, RoleGuess.of(name, table)));
    } catch (BadInputException e) {
      passOver(name, e);
    }
  }

  /** A stray file or an empty sheet may be unreadable; one that is named for a role may not. */
  private void passOver(String name, BadInputException fault) {
    if (RoleGuess.byName(name) != null) {
      throw fault;
    }
    reading.draft().notes.add("Not used: " + fault.faults().get(0));
  }

  private void addBookOrTable(TablePath path, List<Found> found) {
    List<GridFiles.Part> parts = sheets.parts(path);
    if (parts.size() == 1) {
      Table table = new Table(parts.get(0).grid(), reading);
      String sheet = parts.get(0).sheet();
      found.add(
          alone(table, RoleGuess.of(RoleGuess.byName(sheet) != null ? sheet : path.stem(), table)));
      return;
    }
    parts.forEach(part -> addPart(part.sheet(), part, found));
    if (found.stream().noneMatch(Found::namedForRole) && !found.isEmpty()) {
      Found first =
          found.stream().filter(sheet -> sheet.role != null).findFirst().orElse(found.get(0));
      found.stream()
          .filter(sheet -> !sheet.equals(first))
          .forEach(sheet -> unused.add(shortName(sheet.table.name())));
      found.clear();
      found.add(alone(first.table, first.role));
    }
  }

  /** The only table of INPUT is used, whatever it is called. */
  private Found alone(Table table, @Nullable Role guess) {
    if (guess == null
        && reading.choices().roles().isEmpty()
        && !headers.areStated()
        && RoleGuess.lacksHeader(table)) {
      throw new BadInputException(
          table.headerOrigin(),
          "this row holds data, so the header is missing; add one such as id,lat,lon,demand, or give a matrix with --distances");
    }
    if (byOption.isEmpty() && isMatrixWithMargins(table, guess)) {
      return new Found(table, true, Role.DISTANCES);
    }
    boolean located = RoleGuess.isLocated(table);
    if (guess != null && !(located && guess != Role.SITES && guess != Role.CLIENTS)) {
      boolean isPlaces = guess == Role.SITES || guess == Role.CLIENTS;
      return new Found(table, true, isPlaces && byOption.contains(guess) ? Role.PLACES : guess);
    }
    boolean placesMeant =
        located
            || has(Role.DISTANCES)
            || has(Role.EDGES)
            || reading.choices().roles().contains(Role.SITES)
            || reading.choices().roles().contains(Role.CLIENTS);
    boolean distancesMeant =
        reading.choices().roles().contains(Role.DISTANCES) || RoleGuess.isBareMatrix(table);
    return new Found(table, true, !placesMeant && distancesMeant ? Role.DISTANCES : Role.PLACES);
  }

  /** Its margins make it look like a list of places, but that would name its first column. */
  private boolean isMatrixWithMargins(Table table, @Nullable Role guess) {
    boolean ofPlaces = guess == Role.SITES || guess == Role.CLIENTS || guess == Role.PLACES;
    return ofPlaces
        && reading.choices().roles().isEmpty()
        && table.heading(0).text().isEmpty()
        && table.isText(0)
        && RoleGuess.hasPlacesAcross(table);
  }

  private void assign(List<Found> found) {
    for (Role role :
        List.of(
            Role.SITES,
            Role.CLIENTS,
            Role.DISTANCES,
            Role.EDGES,
            Role.SCENARIOS,
            Role.PERIODS,
            Role.OUTAGES,
            Role.PLACES)) {
      List<Found> fitting = found.stream().filter(table -> table.role == role).toList();
      boolean staged = role == Role.SCENARIOS || role == Role.PERIODS;
      if (!staged && fitting.stream().anyMatch(Found::namedForRole)) {
        fitting = fitting.stream().filter(Found::namedForRole).toList();
      }
      // Roads that the user names replace the input's distances, which would otherwise win.
      if (byOption.contains(role)
          || (role == Role.DISTANCES && byOption.contains(Role.EDGES))
          || (role == Role.PLACES && has(Role.SITES) && has(Role.CLIENTS))) {
        continue;
      }
      if (fitting.size() > 1 && !staged) {
        String option = role == Role.PLACES ? "--sites and --clients" : "--" + role.key();
        throw new BadInputException(
            fitting.get(0).table.name(),
            "both this and "
                + fitting.get(1).table.name()
                + " could hold the "
                + role.key()
                + "; choose with "
                + option
                + (role == Role.CLIENTS
                    ? ", and keep the demands in that table unless they are --scenarios or --periods"
                    : ""));
      }
      fitting.forEach(table -> add(role, table.table));
    }
    found.stream()
        .map(Found::table)
        .filter(table -> tables.values().stream().noneMatch(used -> used.contains(table)))
        .forEach(table -> unused.add(shortName(table.name())));
    shareOutPlaces();
  }

  /** One table of places fills whichever of the two roles no other table does. */
  private void shareOutPlaces() {
    if (has(Role.SITES) != has(Role.CLIENTS)) {
      Role present = has(Role.SITES) ? Role.SITES : Role.CLIENTS;
      Role absent = has(Role.SITES) ? Role.CLIENTS : Role.SITES;
      if (has(Role.PLACES)) {
        tables.put(absent, of(Role.PLACES));
        tables.remove(Role.PLACES);
      } else if (!byOption.contains(present) && servesBothWays(present, absent)) {
        tables.put(Role.PLACES, of(present));
        tables.remove(present);
      }
    }
  }

  /** Distances and edges can name the other side themselves, unless this table speaks of it. */
  private boolean servesBothWays(Role present, Role absent) {
    Field ofOtherSide = absent == Role.SITES ? Field.OPENING_COST : Field.DEMAND;
    return !(has(Role.DISTANCES) || has(Role.EDGES))
        || reading.choices().roles().contains(absent)
        || RoleGuess.has(of(present).get(0), absent, ofOtherSide, absent == Role.SITES ? 0 : 2);
  }

  private void add(Role role, Table table) {
    tables.computeIfAbsent(role, key -> new ArrayList<>()).add(table);
  }

  private static String shortName(String source) {
    return source.substring(Math.max(source.lastIndexOf('/'), source.lastIndexOf('\\')) + 1);
  }
}
