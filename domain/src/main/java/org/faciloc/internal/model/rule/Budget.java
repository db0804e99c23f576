package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Problem;

/** At most so much is spent on copies and closings. */
record Budget(double most) implements Rule {
  @Override
  public String field() {
    return "budget";
  }

  @Override
  public String describe() {
    return "the budget is " + Phrases.figure(most);
  }

  @Override
  public void constrain(Constraints constraints) {
    constraints.atMostSpend(most);
  }

  @Override
  public Problem removedFrom(Problem problem) {
    return problem.toBuilder().budget(Double.POSITIVE_INFINITY).build();
  }

  @Override
  public List<Remedy> remedies(Problem problem) {
    return List.of(
        new Remedy(
            "raise the budget",
            most,
            Double.POSITIVE_INFINITY,
            Remedy.Scale.AMOUNT,
            figure -> problem.toBuilder().budget(figure).build()));
  }
}
