package org.faciloc.benchmark.instances;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.faciloc.benchmark.instances.Recipe.Trait;
import org.faciloc.problem.Group;
import org.faciloc.problem.Location.Plane;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;

/** Adds a recipe's limits to a problem, each tight enough to change the best plan. */
final class LimitTraits {
  private LimitTraits() {}

  /**
   * Returns the problem with its limits.
   *
   * @param worthOpening about how many sites the best plan has without them
   * @param side the width of the country
   */
  static Problem add(Problem plain, Recipe recipe, int worthOpening, double side, Random random) {
    List<Site> sites = new ArrayList<>(plain.sites());
    double price = sites.stream().mapToDouble(Site::openingCost).average().orElseThrow();
    Problem.Builder builder = plain.toBuilder().split(recipe.has(Trait.SPLIT));
    if (recipe.has(Trait.HARD)) {
      sites.replaceAll(
          site -> site.withMaxCopies(1).withCapacity(Math.ceil(1.5 * site.capacity())));
    }
    if (recipe.has(Trait.CLOSABLE)) {
      sites.replaceAll(
          site -> site.withRunningCost(Math.rint(price * (0.3 + 0.4 * random.nextDouble()))));
      for (int i = 0; i < Math.min(sites.size(), worthOpening); i++) {
        double closing = Math.rint(0.2 * price * random.nextDouble());
        sites.set(i, sites.get(i).withExisting(true).withClosingCost(closing));
      }
    }
    if (recipe.has(Trait.BUDGET_AND_GROUPS)) {
      builder
          .budget(Math.rint(0.6 * worthOpening * price))
          .groups(groups(sites, worthOpening, side));
    }
    if (recipe.has(Trait.SERVICE_LEVEL)) {
      builder.serviceLevel(
          new ServiceLevel(Math.rint(0.35 * side / Math.sqrt(worthOpening)), 0.75));
    }
    return builder.sites(sites).build();
  }

  /** A quota for the west, and at most one of each four neighbours from west to east. */
  private static List<Group> groups(List<Site> sites, int worthOpening, double side) {
    List<Site> eastward = new ArrayList<>(sites);
    Collections.sort(eastward, (a, b) -> Double.compare(x(a), x(b)));
    List<String> ids = eastward.stream().map(Site::id).toList();
    int west = (int) sites.stream().filter(site -> x(site) < side / 3).count();
    List<Group> groups = new ArrayList<>();
    if (west > 0) {
      groups.add(Group.of("west", ids.subList(0, west)).atLeast(Math.min(west, worthOpening) / 4));
    }
    for (int k = 0; k < ids.size(); k += 4) {
      groups.add(Group.of("strip" + k / 4, ids.subList(k, Math.min(ids.size(), k + 4))).atMost(1));
    }
    return groups;
  }

  private static double x(Site site) {
    return ((Plane) site.location()).x();
  }
}
