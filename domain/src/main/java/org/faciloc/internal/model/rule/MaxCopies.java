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
    return problem.toBuilder()
        .sites(problem.sites().stream().map(site -> site.withMaxCopies(Site.ANY_COPIES)).toList())
        .build();
  }
}
