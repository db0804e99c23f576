package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Sites hold only so many copies, which makes their capacities hard. */
record MaxCopies(List<Site> sites) implements Rule {
  @Override
  public String field() {
    return "maxCopies";
  }

  @Override
  public String describe() {
    return "capacities are hard (maxCopies)";
  }

  @Override
  public void constrain(Constraints constraints) {
    for (int i = 0; i < sites.size(); i++) {
      constraints.atMostCopies(i, sites.get(i).maxCopies());
    }
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return Rules.withSites(problem, site -> site.withMaxCopies(Site.ANY_COPIES));
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    int fewest = sites.stream().mapToInt(Site::maxCopies).min().orElseThrow();
    return List.of(
        new Remedy(
            "raise every capacity",
            0,
            Double.POSITIVE_INFINITY,
            Remedy.Scale.GROWTH,
            percent ->
                Rules.withSites(
                    problem, site -> site.withCapacity(site.capacity() * (1 + percent / 100)))),
        new Remedy(
            "raise maxCopies",
            fewest,
            Double.POSITIVE_INFINITY,
            Remedy.Scale.COUNT,
            most ->
                Rules.withSites(
                    problem, site -> site.withMaxCopies(Math.max(site.maxCopies(), (int) most)))));
  }
}
