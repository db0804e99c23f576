package org.faciloc.cli.read.json;

import static org.faciloc.cli.read.draft.Faults.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.faciloc.cli.read.draft.DistancesDraft;
import org.faciloc.cli.read.draft.Draft;
import org.faciloc.cli.read.draft.Faults;
import org.faciloc.cli.read.draft.Limit;
import org.faciloc.cli.read.draft.Origin;
import org.faciloc.cli.read.draft.PairBuffer;
import org.faciloc.cli.read.draft.PlaceDraft;
import org.faciloc.cli.read.draft.Range;
import org.faciloc.cli.read.draft.Suggestions;
import org.jspecify.annotations.Nullable;

/** Sparse distances as read: for each client's id, the distance from each site's id. */
final class ClientRows implements GivenDistances {
  private final Origin origin;
  private final String name;
  private final Map<String, Integer> sites = new LinkedHashMap<>();
  private final Map<String, Integer> clients = new LinkedHashMap<>();
  private final List<Integer> lastClientOfSite = new ArrayList<>();
  private final PairBuffer pairs;

  private ClientRows(Origin origin, String name) {
    this.origin = origin;
    this.name = name;
    this.pairs = new PairBuffer(origin);
  }

  static ClientRows read(JsonInput in, Supplier<String> what) throws IOException {
    ClientRows rows = new ClientRows(in.origin(), what.get());
    if (in.isObject(what)) {
      for (String client = in.nextField(); client != null; client = in.nextField()) {
        rows.readClient(in, client);
      }
    }
    return rows;
  }

  private void readClient(JsonInput in, String client) throws IOException {
    Supplier<String> row = () -> quote(client) + " in " + name;
    int j = clients.size();
    if (clients.putIfAbsent(client, j) != null) {
      in.fault(row.get() + " is given twice; keep one");
      in.skip();
      return;
    }
    Limit.CLIENTS.check(clients.size(), origin);
    if (!in.isObject(row)) {
      return;
    }
    for (String field = in.nextField(); field != null; field = in.nextField()) {
      String site = field;
      Supplier<String> entry = () -> quote(site) + " of " + row.get();
      int i = sites.computeIfAbsent(site, unused -> lastClientOfSite.size());
      if (i == lastClientOfSite.size()) {
        lastClientOfSite.add(-1);
        Limit.SITES.check(sites.size(), origin);
      }
      if (lastClientOfSite.set(i, j) == j) {
        in.fault(entry.get() + " is given twice; keep one");
      }
      if (!in.isNull()) {
        pairs.add(i, j, in.number(entry, Range.AMOUNT));
      }
    }
  }

  @Override
  public @Nullable DistancesDraft fittedTo(Draft draft) {
    join("site", sites, draft.sites, draft.faults);
    join("client", clients, draft.clients, draft.faults);
    return draft.faults.isEmpty()
        ? new DistancesDraft(
            origin,
            List.copyOf(sites.keySet()),
            List.copyOf(clients.keySet()),
            pairs.build(sites.size(), clients.size()))
        : null;
  }

  /** Refuses the ids that no place has, and adds those of the places that have no pair. */
  private void join(String kind, Map<String, Integer> ids, List<PlaceDraft> places, Faults faults) {
    Set<String> known =
        places.stream().map(place -> place.id).collect(Collectors.toCollection(LinkedHashSet::new));
    for (String id : ids.keySet()) {
      if (!known.contains(id)) {
        faults.add(
            origin,
            name
                + " lists "
                + quote(id)
                + ", which is not a "
                + kind
                + Suggestions.didYouMean(id, known));
      }
    }
    known.forEach(id -> ids.putIfAbsent(id, ids.size()));
  }
}
