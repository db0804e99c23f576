package org.faciloc.internal.model.rule;

import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.problem.Problem;

/** At most so many of all sites are open. */
record MaxSites(int sites, int most) implements Rule {
  @Override
  public String field() {
    return "maxSites";
  }

  @Override
  public String describe() {
    return "maxSites is " + most;
  }

  @Override
  public void constrain(Constraints constraints) {
    constraints.atMostOpen(IntStream.range(0, sites).toArray(), most);
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return problem.toBuilder().withoutMaxSites().build();
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    return List.of(
        Remedy.count(
            "raise maxSites",
            most,
            Math.max(most, sites),
            n -> problem.toBuilder().maxSites(n).build()));
  }
}
