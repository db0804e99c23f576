package org.faciloc.cli.read.draft;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.faciloc.problem.Distances;
import org.faciloc.problem.Location;
import org.faciloc.problem.RoadNetwork;
import org.jspecify.annotations.Nullable;

/** Settles where a draft's places stand and where its distances come from. */
final class Geometry {
  private final Draft draft;
  private final boolean needsCoordinates;
  private final boolean plane;
  private final boolean located;

  Geometry(Draft draft) {
    this.draft = draft;
    needsCoordinates = draft.distances == null && draft.edges.isEmpty() && !draft.distancesWithheld;
    long inPlane = count(place -> place.x != null || place.y != null);
    long onEarth = count(place -> place.lat != null || place.lon != null);
    // Given both, x and y measure distances; a map alone is better served by the Earth.
    plane = needsCoordinates ? inPlane >= onEarth : inPlane > onEarth;
    located = inPlane + onEarth > 0;
    if (needsCoordinates && !located && draft.faults.isEmpty()) {
      draft.faults.add(
          draft.source,
          "nothing says how far sites are from clients; give lat and lon, x and y, distances or"
              + " edges"
              + draft.columnHint("lat"));
    }
  }

  private long count(Predicate<PlaceDraft> test) {
    return draft.sites.stream().filter(test).count() + draft.clients.stream().filter(test).count();
  }

  /** The location of a place; null if it has none or a faulty one. */
  @Nullable Location location(PlaceDraft place) {
    Double first = plane ? place.x : place.lat;
    Double second = plane ? place.y : place.lon;
    if (first == null || second == null) {
      if (needsCoordinates && located) {
        String lacking = first != null ? names()[1] : second != null ? names()[0] : null;
        fault(
            place,
            Faults.quote(place.id)
                + " has no "
                + (lacking != null ? lacking : String.join(" and ", names()))
                + ", which every site and client needs unless distances or edges are given");
      }
      return null;
    }
    if (plane) {
      boolean valid = holds(place, "x", first, Range.COORDINATE, "");
      valid &= holds(place, "y", second, Range.COORDINATE, "");
      return valid ? new Location.Plane(first, second) : null;
    }
    boolean swapped = Range.LATITUDE.holds(second) && Range.LONGITUDE.holds(first);
    String hint = swapped ? "; are latitude and longitude swapped?" : "";
    boolean valid = holds(place, "latitude", first, Range.LATITUDE, hint);
    valid &= holds(place, "longitude", second, Range.LONGITUDE, "");
    return valid ? new Location.Geographic(first, second) : null;
  }

  private String[] names() {
    return plane ? new String[] {"x", "y"} : new String[] {"lat", "lon"};
  }

  private boolean holds(PlaceDraft place, String field, double value, Range range, String hint) {
    if (!range.holds(value)) {
      fault(place, field + " of " + Faults.quote(place.id) + " " + range.broken(value) + hint);
    }
    return range.holds(value);
  }

  /** The distances given or those along the roads; null for straight lines, or after a fault. */
  @Nullable Distances distances() {
    if (draft.distances != null) {
      return draft.distances.joinedTo(draft);
    }
    if (draft.edges.isEmpty()) {
      return null;
    }
    Limit.EDGES.check(draft.edges.size(), draft.source);
    Limit.DISTANCES.check((long) draft.sites.size() * draft.clients.size(), draft.source);
    Set<String> nodes = new HashSet<>();
    for (RoadNetwork.Edge edge : draft.edges) {
      nodes.add(edge.from());
      nodes.add(edge.to());
    }
    List<String> siteNodes = draft.sites.stream().map(place -> node(place, nodes)).toList();
    List<String> clientNodes = draft.clients.stream().map(place -> node(place, nodes)).toList();
    return draft.faults.isEmpty() ? RoadNetwork.of(draft.edges, siteNodes, clientNodes) : null;
  }

  private String node(PlaceDraft place, Set<String> nodes) {
    String node = place.node != null ? place.node : place.id;
    if (!nodes.contains(node)) {
      fault(
          place,
          Faults.quote(place.id)
              + " stands at node "
              + Faults.quote(node)
              + ", which no edge touches"
              + Suggestions.didYouMean(node, nodes));
    }
    return node;
  }

  private void fault(PlaceDraft place, String fault) {
    draft.faults.add(place.origin, fault);
  }
}
