package org.faciloc.cli.read.draft;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.DistancePairs;
import org.faciloc.problem.Distances;

/**
 * Distances with the ids of their rows and columns, so that they still join by id after a table has
 * replaced the sites or the clients.
 */
public record DistancesDraft(
    Origin origin, List<String> siteIds, List<String> clientIds, Distances distances) {

  /** Distances in the order of the draft's sites and clients as they stand now. */
  public static DistancesDraft inOrderOf(Draft draft, Origin origin, Distances distances) {
    return new DistancesDraft(origin, ids(draft.sites), ids(draft.clients), distances);
  }

  /** The distances in the order of the draft's final lists. Unknown places become faults. */
  Distances joinedTo(Draft draft) {
    if (siteIds.equals(ids(draft.sites)) && clientIds.equals(ids(draft.clients))) {
      return distances;
    }

    int[] rows = positions("site", draft.sites, siteIds, draft.faults);
    int[] columns = positions("client", draft.clients, clientIds, draft.faults);
    draft.faults.throwIfAny();
    return select(distances, rows, columns, origin);
  }

  /**
   * The distances of some sites, each as often as it is listed, to some clients. Sparse ones stay
   * so.
   */
  static Distances select(Distances distances, int[] rows, int[] columns, Object where) {
    if (distances instanceof DistancePairs pairs) {
      List<List<Integer>> copies =
          Stream.<List<Integer>>generate(ArrayList::new).limit(pairs.siteCount()).toList();
      IntStream.range(0, rows.length).forEach(i -> copies.get(rows[i]).add(i));
      PairBuffer selected = new PairBuffer(where);
      for (int j = 0; j < columns.length; j++) {
        for (int site : pairs.sitesOf(columns[j])) {
          for (int i : copies.get(site)) {
            selected.add(i, j, pairs.between(site, columns[j]));
          }
        }
      }
      return selected.build(rows.length, columns.length);
    }
    Limit.DISTANCES.check((long) rows.length * columns.length, where);
    double[][] joined = new double[rows.length][columns.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < columns.length; j++) {
        joined[i][j] = distances.between(rows[i], columns[j]);
      }
    }
    return DistanceMatrix.of(joined);
  }

  private int[] positions(String kind, List<PlaceDraft> places, List<String> known, Faults faults) {
    Map<String, Integer> index = new HashMap<>();
    for (int k = 0; k < known.size(); k++) {
      index.put(known.get(k), k);
    }
    int[] positions = new int[places.size()];
    for (int k = 0; k < positions.length; k++) {
      PlaceDraft place = places.get(k);
      positions[k] = index.getOrDefault(place.id, -1);
      if (positions[k] < 0) {
        faults.add(
            place.origin,
            kind
                + " "
                + Faults.quote(place.id)
                + " has no distances in "
                + origin.source()
                + Suggestions.didYouMean(place.id, known));
      }
    }
    return positions;
  }

  private static List<String> ids(List<PlaceDraft> places) {
    return places.stream().map(place -> place.id).toList();
  }
}
