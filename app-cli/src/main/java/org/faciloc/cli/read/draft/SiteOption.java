package org.faciloc.cli.read.draft;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.problem.Distances;
import org.faciloc.problem.RoadNetwork;

/**
 * A site of the problem: a site of the draft, in one of its sizes if it has several.
 *
 * @param id its id in the problem
 * @param position the position in the draft's sites of the place where it stands
 * @param facts its own numbers
 * @param sized whether the place has other sizes
 */
record SiteOption(String id, int position, PlaceDraft facts, boolean sized) {
  static List<SiteOption> of(List<PlaceDraft> sites) {
    List<SiteOption> options = new ArrayList<>();
    for (int k = 0; k < sites.size(); k++) {
      PlaceDraft site = sites.get(k);
      boolean sized = !site.otherSizes.isEmpty();
      options.add(new SiteOption(site.id + label(site, sized), k, site, sized));
      for (PlaceDraft other : site.otherSizes) {
        options.add(new SiteOption(site.id + label(other, sized), k, other, sized));
      }
    }
    return options;
  }

  /** What sets a size apart in an id or a name. */
  static String label(PlaceDraft facts, boolean sized) {
    return sized ? " (" + facts.size + ")" : "";
  }

  /** The distances between the draft's places, with each site's repeated for all its sizes. */
  static Distances spread(Distances distances, List<SiteOption> options, String source) {
    if (options.size() == distances.siteCount()) {
      return distances;
    }
    int[] rows = options.stream().mapToInt(SiteOption::position).toArray();
    if (distances instanceof RoadNetwork roads) {
      return RoadNetwork.of(
          roads.edges(),
          IntStream.of(rows).mapToObj(roads.siteNodes()::get).toList(),
          roads.clientNodes());
    }
    return DistancesDraft.select(
        distances, rows, IntStream.range(0, distances.clientCount()).toArray(), source);
  }
}
