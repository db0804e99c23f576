package org.faciloc.internal.anywhere;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Location;
import org.faciloc.problem.NewSite;
import org.faciloc.problem.Place;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Stage;

/** Makes problems with listed sites from one with sites anywhere, and brings their plans back. */
final class Candidates {
  private final Problem problem;
  private final Site terms;
  private final Space space;

  /**
   * The listed sites that a new one could not stand in for. They come first in each problem made.
   */
  private final List<Site> listed;

  private final String prefix;

  Candidates(Problem problem) {
    this.problem = problem;
    terms = problem.anywhere().orElseThrow();
    space = Space.of(problem);
    Set<String> special = new HashSet<>();
    problem.groups().forEach(group -> special.addAll(group.sites()));
    for (Stage stage : problem.stages()) {
      stage.openingCost().forEach((id, price) -> special.add(id));
      stage.unitCost().forEach((id, price) -> special.add(id));
    }

    problem.scenarios().forEach(scenario -> special.addAll(scenario.down()));
    // The objective may imply a limit on copies, which the listed sites show already.
    Site usual =
        problem.toBuilder()
            .sites(List.of(terms.at(requireNonNull(problem.clients().get(0).location()))))
            .groups(List.of())
            .scenarios(List.of())
            .periods(List.of())
            .build()
            .sites()
            .get(0);
    listed =
        problem.sites().stream()
            .filter(site -> special.contains(site.id()) || !bare(site).equals(bare(usual)))
            .toList();
    prefix =
        Stream.iterate("new-", last -> "new-" + last)
            .filter(
                start -> problem.sites().stream().noneMatch(site -> site.id().startsWith(start)))
            .findFirst()
            .orElseThrow();
  }

  private static Site bare(Site site) {
    return site.withId("bare").withName("bare").at(0, 0);
  }

  /** How many listed sites come before the new ones. */
  int firstNew() {
    return listed.size();
  }

  /** The problem in which new sites may stand at these points only. */
  Problem at(List<Location> points) {
    Problem.Builder builder = problem.toBuilder().withoutAnywhere().sites(listed);
    for (int k = 0; k < points.size(); k++) {
      builder.site(newSite(k, points.get(k)));
    }
    return builder.build();
  }

  private Site newSite(int k, Location point) {
    return terms.withId(prefix + (k + 1)).at(point);
  }

  /** The positions of the new sites that a plan opens. */
  int[] opened(Plan plan) {
    return IntStream.range(firstNew(), plan.problem().sites().size())
        .filter(i -> PlanArrays.isEverOpen(plan, i))
        .toArray();
  }

  /** Where they stand. */
  List<Location> points(Plan plan) {
    return Arrays.stream(opened(plan))
        .mapToObj(i -> requireNonNull(plan.problem().sites().get(i).location()))
        .toList();
  }

  /** A plan with its new sites at other points, and no other candidates. */
  Plan moved(Plan plan, List<Location> points) {
    int[] opened = opened(plan);
    return PlanArrays.carried(
        plan, at(points), i -> i < firstNew() ? i : firstNew() + Arrays.binarySearch(opened, i));
  }

  /**
   * A plan for all the listed sites and the new ones that it opens, each named for the nearest
   * place.
   */
  Plan finished(Plan plan) {
    List<Place> places =
        Stream.<Place>concat(problem.clients().stream(), problem.sites().stream()).toList();
    List<Place> named =
        places.stream().anyMatch(place -> place.name() != null)
            ? places.stream().filter(place -> place.name() != null).toList()
            : places;
    List<Point> landmarks = named.stream().map(Space::point).toList();
    List<NewSite> added = new ArrayList<>();
    for (Location location : points(plan)) {
      Site site = newSite(added.size(), location);
      Point at = Space.point(site);
      int nearest =
          IntStream.range(0, named.size())
              .boxed()
              .min(Comparator.comparingDouble(k -> landmarks.get(k).squareTo(at)))
              .orElseThrow();
      added.add(
          new NewSite(
              site.withName("near " + named.get(nearest).label()),
              named.get(nearest),
              space.distance(at, landmarks.get(nearest))));
    }
    // A problem needs a site, even if the plan opens none.
    Problem base =
        added.isEmpty() && problem.sites().isEmpty()
            ? problem.toBuilder().site(plan.problem().sites().get(0)).build()
            : problem;
    int[] opened = opened(plan);
    return PlanArrays.carried(
        plan,
        base.withNewSites(added),
        i ->
            i < firstNew()
                ? problem.siteIndex(listed.get(i).id())
                : problem.sites().size() + Arrays.binarySearch(opened, i));
  }
}
