package org.faciloc.internal.analysis;

import org.faciloc.analysis.Interval;
import org.faciloc.analysis.ScenarioComparison;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.solve.Result;

/** The stochastic plan between its two yardsticks: foresight &lt;= stochastic &lt;= mean value. */
public final class ScenarioStudy {
  private ScenarioStudy() {}

  /** Runs the three approaches, each narrowing the others' intervals. */
  public static ScenarioComparison of(Study study, Problem problem) {
    if (problem.scenarios().isEmpty()) {
      throw new InvalidProblemException("there are no scenarios to compare plans on");
    }
    Network network = Network.of(problem);
    Result solved = study.solve(problem, 0.5);
    MeanValue mean = MeanValue.of(study, network, solved.lowerBound());
    Result best = mean.plan().map(rival -> Results.orCheaper(solved, rival)).orElse(solved);
    Interval foresight = Foresight.of(study, network, best.cost());
    return new ScenarioComparison(
        Results.atLeast(best, foresight.low()),
        mean.plan(),
        mean.cost(),
        foresight,
        study.status());
  }
}
