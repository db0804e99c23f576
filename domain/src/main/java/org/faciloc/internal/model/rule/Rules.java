package org.faciloc.internal.model.rule;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.faciloc.problem.Group;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Finds the rules of a problem. */
public final class Rules {
  private Rules() {}

  /** The rules in use. */
  public static List<Rule> of(Problem problem) {
    List<Site> sites = problem.sites();
    List<Rule> rules = new ArrayList<>();
    problem.maxSites().ifPresent(most -> rules.add(new MaxSites(sites.size(), most)));
    if (problem.minSites() > 0) {
      rules.add(new MinSites(sites.size(), problem.minSites()));
    }
    for (Group group : problem.groups()) {
      if (group.min() > 0 || group.max() < Group.ANY) {
        rules.add(
            new GroupCount(group, group.sites().stream().mapToInt(problem::siteIndex).toArray()));
      }
    }
    problem.budget().ifPresent(most -> rules.add(new Budget(most)));
    if (sites.stream().anyMatch(site -> site.maxCopies() < Site.ANY_COPIES)) {
      rules.add(new MaxCopies(sites));
    }
    if (sites.stream().anyMatch(site -> site.minLoad() > 0)) {
      rules.add(new MinLoad(sites));
    }
    problem.serviceLevel().ifPresent(level -> rules.add(new NearShare(level)));
    return List.copyOf(rules);
  }

  /** The problem with a change to each site. */
  public static Problem withSites(Problem problem, UnaryOperator<Site> change) {
    return problem.toBuilder().sites(problem.sites().stream().map(change).toList()).build();
  }
}
