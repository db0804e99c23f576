package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** Sites hold only so many copies, which makes their capacities hard. */
record MaxCopies(List<Site> sites) implements Rule {
  private static final int MORE_THAN_ANY_LOAD = 1_000_000_001;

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
    return Rules.withSites(problem, site -> site.withMaxCopies(unlimited(problem)));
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
                    problem,
                    site ->
                        site.withMaxCopies(
                            Math.max(
                                site.maxCopies(), (int) Math.min(most, unlimited(problem)))))));
  }

  /** Under other objectives than cost, a site that states no limit holds one copy. */
  private static int unlimited(Problem problem) {
    return problem.objective() == Objective.COST ? Site.ANY_COPIES : MORE_THAN_ANY_LOAD;
  }
}
