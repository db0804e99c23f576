package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;

/** The service level: a share of all demand is served from nearby. */
record NearShare(ServiceLevel level) implements Rule {
  /** The largest number that a problem takes. */
  private static final double FARTHEST = 1e30;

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
    return with(problem, 0, 0);
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    return List.of(
        new Remedy(
            "lower the share of serviceLevel",
            100 * level.share(),
            0,
            Remedy.Scale.PERCENT,
            percent -> with(problem, level.distance(), percent / 100)),
        new Remedy(
            "raise the distance of serviceLevel",
            level.distance(),
            Double.POSITIVE_INFINITY,
            Remedy.Scale.AMOUNT,
            distance -> with(problem, Math.min(distance, FARTHEST), level.share())));
  }

  private static Problem with(Problem problem, double distance, double share) {
    return problem.toBuilder().serviceLevel(new ServiceLevel(distance, share)).build();
  }
}
