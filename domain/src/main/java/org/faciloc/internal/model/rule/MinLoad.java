package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/** An open site serves at least its least load. */
record MinLoad(List<Site> sites) implements Rule {
  @Override
  public String field() {
    return "minLoad";
  }

  @Override
  public String describe() {
    return "open sites have a least load (minLoad)";
  }

  @Override
  public void constrain(Constraints constraints) {
    for (int i = 0; i < sites.size(); i++) {
      constraints.atLeastLoad(i, sites.get(i).minLoad());
    }
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return Rules.withSites(problem, site -> site.withMinLoad(0));
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    double highest = sites.stream().mapToDouble(Site::minLoad).max().orElseThrow();
    return List.of(
        new Remedy(
            "lower minLoad",
            highest,
            0,
            Remedy.Scale.AMOUNT,
            most ->
                Rules.withSites(
                    problem, site -> site.withMinLoad(Math.min(site.minLoad(), most)))));
  }
}
