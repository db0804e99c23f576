package org.faciloc.cli.write.report.data;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.solve.Result;

/** A page has one list of sites, but plans with sites anywhere each have their own. */
final class SharedSites {
  private SharedSites() {}

  /** The same plans, for problems that all list every site of any of them. */
  static Map<String, Result> of(Map<String, Result> plans) {
    if (plans.size() == 1
        || plans.values().stream().noneMatch(result -> result.plan().problem().isPlaced())) {
      return plans;
    }
    Map<Site, Integer> positions = new HashMap<>();
    List<Site> all = new ArrayList<>();
    Set<String> ids = new HashSet<>();
    plans.forEach(
        (label, result) -> {
          for (Site site : result.plan().problem().sites()) {
            if (positions.putIfAbsent(site, all.size()) == null) {
              all.add(ids.add(site.id()) ? site : site.withId(site.id() + " (" + label + ")"));
            }
          }
        });
    Map<String, Result> shared = new LinkedHashMap<>();
    plans.forEach(
        (label, result) -> {
          Problem own = result.plan().problem();
          Plan plan =
              PlanArrays.carried(
                  result.plan(),
                  own.toBuilder().sites(all).build(),
                  i -> requireNonNull(positions.get(own.sites().get(i))));
          shared.put(
              label,
              new Result(
                  plan,
                  Costing.of(plan),
                  result.lowerBound(),
                  result.status(),
                  result.guarantee(),
                  result.elapsed()));
        });
    return shared;
  }
}
