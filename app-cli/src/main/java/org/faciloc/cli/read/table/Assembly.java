package org.faciloc.cli.read.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.faciloc.cli.read.draft.BadInputException;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.table.column.ColumnChoices;
import org.faciloc.cli.read.table.column.Reading;
import org.faciloc.cli.read.table.column.Role;
import org.faciloc.cli.read.table.column.Table;
import org.faciloc.cli.read.table.grid.GridFiles;
import org.faciloc.cli.read.table.grid.GridFormats;
import org.faciloc.cli.read.table.number.DecimalMark;
import org.faciloc.cli.read.table.shape.BareMatrix;
import org.faciloc.cli.read.table.shape.Coordinates;
import org.faciloc.cli.read.table.shape.DistanceJoin;
import org.faciloc.cli.read.table.shape.DistanceTable;
import org.faciloc.cli.read.table.shape.EdgeList;
import org.faciloc.cli.read.table.shape.KnownPlaces;
import org.faciloc.cli.read.table.shape.LaneCosts;
import org.faciloc.cli.read.table.shape.OutageList;
import org.faciloc.cli.read.table.shape.PlaceContext;
import org.faciloc.cli.read.table.shape.PlaceList;
import org.faciloc.cli.read.table.shape.Positions;
import org.faciloc.cli.read.table.shape.Side;
import org.faciloc.cli.read.table.shape.StageSet;
import org.jspecify.annotations.Nullable;

/** Reads the tables of a run into the draft, each after those whose ids it needs. */
final class Assembly {
  private final Catalogue catalogue;
  private final Reading reading;
  private final Draft draft;
  private final Positions positions;
  private final boolean onTopOfInstance;
  private final @Nullable Side matrixRows;
  private final @Nullable LaneCosts laneCosts;
  private final List<String> siteTypes;

  private Assembly(Catalogue catalogue, Reading reading, TableOptions options) {
    this.catalogue = catalogue;
    this.reading = reading;
    this.draft = reading.draft();
    this.onTopOfInstance = !draft.sites.isEmpty() || !draft.clients.isEmpty();
    this.positions =
        new Positions(
            reading,
            TableOptions.choice("--coordinates", options.coordinates, Coordinates.values()),
            options.crs);
    this.matrixRows = TableOptions.choice("--matrix-rows", options.matrixRows, Side.values());
    this.laneCosts = TableOptions.choice("--lane-costs", options.laneCosts, LaneCosts.values());
    this.siteTypes = options.siteTypes;
  }

  static void read(@Nullable Path input, TableOptions options, GridFormats formats, Draft draft) {
    DecimalMark decimal = TableOptions.choice("--decimal", options.decimal, DecimalMark.values());
    Reading reading = new Reading(draft, new ColumnChoices(options.columns), decimal);
    try (GridFiles files =
        new GridFiles(
            formats,
            options.encoding(),
            options.separator(),
            name -> Optional.ofNullable(RoleGuess.byName(name)))) {
      new Assembly(new Catalogue(input, options, files, reading), reading, options).read();
    } catch (BadInputException e) {
      throw withEarlierFaults(e, draft.faults);
    }
  }

  /** A file that cannot be opened must not hide what was wrong with those before it. */
  private static BadInputException withEarlierFaults(BadInputException last, Faults earlier) {
    try {
      earlier.throwIfAny();
      return last;
    } catch (BadInputException first) {
      return new BadInputException(
          Stream.concat(first.faults().stream(), last.faults().stream()).distinct().toList());
    }
  }

  private void read() {
    refuseIdleChoices();
    KnownPlaces known = new KnownPlaces(listing(Role.SITES), listing(Role.CLIENTS), draft);
    Table lanes =
        catalogue.has(Role.DISTANCES)
            ? BareMatrix.withRowsLabelled(catalogue.of(Role.DISTANCES).get(0), reading)
            : null;
    // A matrix with no header takes its labels from the places, so they come first.
    boolean bare =
        lanes != null
            && !reading.choices().countsColumnsOf(Role.DISTANCES)
            && BareMatrix.lacksHeader(lanes, known);
    DistanceTable distances = lanes == null || bare ? null : readDistances(lanes, known);
    boolean apart = reading.choices().setSitesApartFromClients();
    readPlaces(
        Role.PLACES, apart ? List.of(Role.SITES, Role.CLIENTS) : List.of(Role.PLACES), distances);
    readPlaces(Role.SITES, List.of(Role.SITES), distances);
    readPlaces(Role.CLIENTS, List.of(Role.CLIENTS), distances);
    positions.settle(lanes == null && !catalogue.has(Role.EDGES) && !draft.hasDistances());
    if (lanes != null && bare) {
      distances = readDistances(BareMatrix.withHeader(lanes, reading, matrixRows), known);
    }
    if (distances != null) {
      DistanceJoin.join(distances, draft, matrixRows, laneCosts, isStaged());
      catalogue
          .of(Role.EDGES)
          .forEach(
              table ->
                  reading.guess(
                      table.name(),
                      "not used, as distances are given; choose with --distances or --edges"));
    } else {
      catalogue.of(Role.EDGES).forEach(table -> EdgeList.read(table, draft));
    }
    for (Role role : List.of(Role.SCENARIOS, Role.PERIODS)) {
      if (catalogue.has(role)) {
        StageSet.read(catalogue.of(role), role, reading);
      }
    }
    catalogue.of(Role.OUTAGES).forEach(table -> OutageList.read(table, draft));
  }

  private List<Table> listing(Role side) {
    return catalogue.of(catalogue.has(side) ? side : Role.PLACES);
  }

  private DistanceTable readDistances(Table table, KnownPlaces known) {
    boolean namesClients = draft.clients.isEmpty() && listing(Role.CLIENTS).isEmpty();
    return DistanceTable.read(table, reading, known, namesClients, matrixRows);
  }

  private boolean isPeriodic() {
    return catalogue.has(Role.PERIODS) || !draft.periods.isEmpty();
  }

  private boolean isStaged() {
    return isPeriodic() || catalogue.has(Role.SCENARIOS) || !draft.scenarios.isEmpty();
  }

  private void readPlaces(Role listedAs, List<Role> roles, @Nullable DistanceTable distances) {
    PlaceContext context = new PlaceContext(distances, isStaged(), isPeriodic(), siteTypes);
    for (Table table : catalogue.of(listedAs)) {
      for (Role role : roles) {
        boolean joined = distances != null || onTopOfInstance || (isStaged() && role != Role.SITES);
        new PlaceList(table, role, draft, positions, context)
            .read(
                joined,
                catalogue.has(Role.EDGES) && distances == null,
                catalogue.has(Role.DISTANCES) || catalogue.has(Role.EDGES));
      }
    }
  }

  /** A choice for a table that is not read would otherwise be dropped without a word. */
  private void refuseIdleChoices() {
    for (Role role : reading.choices().roles()) {
      boolean ofPlaces = (role == Role.SITES || role == Role.CLIENTS) && catalogue.has(Role.PLACES);
      if (!catalogue.has(role) && !ofPlaces) {
        throw new BadInputException(
            "--column",
            "it names a column of the "
                + role.key()
                + ", but there is no such table; add --"
                + role.key()
                + " TABLE");
      }
    }
  }
}
