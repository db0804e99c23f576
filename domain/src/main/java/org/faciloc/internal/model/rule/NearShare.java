package org.faciloc.internal.model.rule;

import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;

/** The service level: a share of all demand is served from nearby. */
record NearShare(ServiceLevel level) implements Rule {
  @Override
  public String field() {
    return "serviceLevel";
  }

  @Override
  public String describe() {
    return "the service level is "
        + Phrases.figure(100 * level.share())
        + "% within "
        + Phrases.figure(level.distance());
  }

  @Override
  public void constrain(Constraints constraints) {
    constraints.atLeastNear(level.distance(), level.share());
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return problem.toBuilder().serviceLevel(new ServiceLevel(0, 0)).build();
  }
}
