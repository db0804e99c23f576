package org.faciloc.cli.read.table.shape;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.table.column.Columns;
import org.faciloc.cli.read.table.column.Field;
import org.faciloc.cli.terminal.Figures;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.DistancePairs;
import org.faciloc.problem.Distances;
import org.jspecify.annotations.Nullable;

/** Joins a table of distances to the draft's places by id, and names the places if none exist. */
public final class DistanceJoin {
  private final DistanceTable table;
  private final Draft draft;
  private final boolean turned;
  private final Ids siteIds;
  private final Ids clientIds;

  /** A table between all places and all places may hold more than the sites and clients need. */
  private final boolean allToAll;

  private DistanceJoin(DistanceTable table, Draft draft, Side first) {
    this.table = table;
    this.draft = draft;
    turned = first == Side.CLIENTS;
    siteIds = turned ? table.second : table.first;
    clientIds = turned ? table.first : table.second;
    allToAll = siteIds.asSet().equals(clientIds.asSet());
  }

  /**
   * Gives the draft its distances.
   *
   * @param staged whether there are scenarios or periods
   */
  public static void join(
      DistanceTable table,
      Draft draft,
      @Nullable Side matrixRows,
      @Nullable LaneCosts costs,
      boolean staged) {
    new DistanceJoin(table, draft, Orientation.of(table, draft, matrixRows)).join(costs, staged);
  }

  private void join(@Nullable LaneCosts costs, boolean staged) {
    if (turned && !table.isMatrix) {
      PairColumns.turn(table.columns);
    }
    String named = nameMissingPlaces();
    Limit.SITES.check(draft.sites.size(), table.columns.table().name());
    check("site", siteIds, draft.sites);
    check("client", clientIds, draft.clients);
    // After a fault the distances are never used, but the draft must know that there are some.
    table.entries.size = draft.faults.isEmpty() ? table.entries.size : 0;
    Entries entries = renumbered();
    if (LaneCosts.of(table, draft, staged, costs) == LaneCosts.TOTAL) {
      divideByDemands(entries);
    }
    long pairs = (long) draft.sites.size() * draft.clients.size();
    String shape =
        !table.isMatrix ? "" : " in a matrix with a row for each " + (turned ? "client" : "site");
    table.columns.report(Figures.count(entries.size, "distance") + shape + named);
    if (entries.size < pairs) {
      String missing =
          Figures.count(pairs - entries.size, "pair")
              + " of "
              + String.format(Locale.ROOT, "%,d", pairs)
              + " missing, and so forbidden";
      if (lacksDiagonal(entries)) {
        table.columns.warn(
            missing
                + ", among them each place with itself; list those with distance 0 to allow them");
      } else {
        table.columns.note(missing);
      }
    }
    Origin origin = Origin.of(table.columns.table().name());
    draft.useDistances(DistancesDraft.inOrderOf(draft, origin, distances(entries, pairs)));
  }

  private void divideByDemands(Entries entries) {
    for (int k = 0; k < entries.size; k++) {
      Double demand = draft.clients.get(entries.second[k]).demand;
      entries.value[k] /= demand == null || demand == 0 ? 1 : demand;
    }
    table.columns.note("each cost was divided by its client's demand, to give a cost per unit");
  }

  /** Returns the words that tell the user so. */
  private String nameMissingPlaces() {
    List<String> named = new ArrayList<>();
    Side rows = allToAll ? null : turned ? Side.CLIENTS : Side.SITES;
    if (draft.sites.isEmpty()) {
      draft.sites.addAll(siteIds.asPlaces());
      draft.sitesFromTable = true;
      siteIds.noteLookalikes(table.columns);
      table.margins.fill(Side.SITES, draft.sites, rows);
      named.add(Figures.count(siteIds.size(), "site"));
    } else {
      table.margins.passOver(Side.SITES);
    }
    if (draft.clients.isEmpty()) {
      draft.clients.addAll(clientIds.asPlaces());
      if (turned && !table.demands.isEmpty()) {
        throw table.columns.fatal(
            "the demands seem to belong to the sites; say which column is the client with --column distances.client=HEADER");
      }
      for (int k = 0; k < table.demands.size(); k++) {
        draft.clients.get(k).demand = table.demands.get(k);
      }
      clientIds.noteLookalikes(table.columns);
      table.margins.fill(Side.CLIENTS, draft.clients, rows);
      boolean weighted =
          table.columns.of(Field.DEMAND) != Columns.NONE || table.margins.has(Field.DEMAND);
      named.add(Figures.count(clientIds.size(), "client") + (weighted ? "" : ", with no demands"));
    } else {
      table.margins.passOver(Side.CLIENTS);
    }
    return named.isEmpty() ? "" : "; it names " + String.join(" and ", named);
  }

  private void check(String kind, Ids ids, List<PlaceDraft> places) {
    List<PlaceDraft> absent = places.stream().filter(place -> ids.indexOf(place.id) < 0).toList();
    boolean complete = IntStream.of(ids.positionsIn(places)).allMatch(position -> position >= 0);
    ids.noteRespelt(places, table.columns);
    if (!complete && !(allToAll && absent.isEmpty())) {
      ids.requireAmong(kind, places, draft.faults);
      return;
    }
    if (!complete) {
      table.columns.note(
          "only "
              + Figures.count(places.size(), kind)
              + " among its "
              + Figures.count(ids.size(), "place")
              + "; the distances of the others were left out");
    }
    if (table.isMatrix) {
      absent.forEach(
          place ->
              draft.faults.add(
                  place.origin,
                  kind
                      + " "
                      + quote(place.id)
                      + " is not in "
                      + table.columns.table().name()
                      + "; add it there, with empty cells for forbidden pairs"));
    } else if (!absent.isEmpty()) {
      table.columns.warn(
          "no pair names the "
              + kind
              + " "
              + Faults.list(absent.stream().map(place -> place.id).toList())
              + "; add its distances, or remove it");
    }
  }

  /** Turns the entries, in place, into positions of sites (first) and clients (second). */
  private Entries renumbered() {
    Entries entries = table.entries;
    int[] sites = siteIds.positionsIn(draft.sites);
    int[] clients = clientIds.positionsIn(draft.clients);
    int kept = 0;
    for (int k = 0; k < entries.size; k++) {
      int site = sites[turned ? entries.second[k] : entries.first[k]];
      int client = clients[turned ? entries.first[k] : entries.second[k]];
      if (site >= 0 && client >= 0) {
        entries.first[kept] = site;
        entries.second[kept] = client;
        entries.value[kept++] = entries.value[k];
      }
    }
    entries.size = kept;
    return entries;
  }

  private boolean lacksDiagonal(Entries entries) {
    return allToAll
        && IntStream.range(0, entries.size)
            .noneMatch(
                k ->
                    draft
                        .sites
                        .get(entries.first[k])
                        .id
                        .equals(draft.clients.get(entries.second[k]).id));
  }

  /** A matrix is quicker to look up, and no larger than the list once half the pairs are there. */
  private Distances distances(Entries entries, long pairs) {
    int sites = draft.sites.size();
    int clients = draft.clients.size();
    if (2L * entries.size <= pairs) {
      entries.trim();
      return DistancePairs.of(sites, clients, entries.first, entries.second, entries.value);
    }
    double[][] rows = new double[sites][clients];
    for (double[] row : rows) {
      Arrays.fill(row, Double.POSITIVE_INFINITY);
    }
    for (int k = 0; k < entries.size; k++) {
      rows[entries.first[k]][entries.second[k]] = entries.value[k];
    }
    return DistanceMatrix.of(rows);
  }
}
