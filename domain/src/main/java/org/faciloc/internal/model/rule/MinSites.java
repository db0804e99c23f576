package org.faciloc.internal.model.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.problem.Problem;

/** At least so many of all sites are open. */
record MinSites(int sites, int fewest) implements Rule {
  @Override
  public String field() {
    return "minSites";
  }

  @Override
  public String describe() {
    return "minSites is " + fewest;
  }

  @Override
  public void constrain(Constraints constraints) {
    constraints.atLeastOpen(IntStream.range(0, sites).toArray(), fewest);
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return problem.toBuilder().minSites(0).build();
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    return List.of(
        Remedy.count("lower minSites", fewest, 0, n -> problem.toBuilder().minSites(n).build()));
  }
}
