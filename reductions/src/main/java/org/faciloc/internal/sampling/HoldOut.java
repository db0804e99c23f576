package org.faciloc.internal.sampling;

import java.util.List;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;
import org.faciloc.analysis.Interval;
import org.faciloc.analysis.OutOfSample;
import org.faciloc.internal.analysis.Study;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.solve.Result;

/** Tests a plan's first stage on scenarios that played no part in choosing it. */
public final class HoldOut {
  private static final double CONFIDENCE = 0.95;

  private HoldOut() {}

  /**
   * The copies are the plan's own: left free, they would be fitted to the test. A risk does not
   * change the best recourse, and is left out so that the figure is a mean.
   */
  public static OutOfSample test(Study study, Plan plan, List<Scenario> fresh) {
    int count = fresh.size();
    if (count < 2) {
      throw new InvalidProblemException(
          "the number of test scenarios is " + count + ", but an interval needs 2 or more");
    }
    if (fresh.stream().anyMatch(s -> Math.abs(s.probability() * count - 1) > 1e-6)) {
      throw new InvalidProblemException(
          "the test scenarios differ in probability, but must be equally likely draws");
    }
    Problem problem =
        OutageSampler.withScenarios(plan.problem(), fresh).toBuilder().withoutRisk().build();
    Result result = study.evaluate(problem, FirstStage.of(plan), 1);
    double[] costs = result.cost().stages().stream().mapToDouble(Spend::total).toArray();
    double error = Math.sqrt(StatUtils.variance(costs) / count);
    double margin =
        error * new TDistribution(count - 1).inverseCumulativeProbability((1 + CONFIDENCE) / 2);
    double high = result.cost().total() + margin;
    double low = Math.max(result.cost().upFront(), result.lowerBound() - margin);
    return new OutOfSample(result, error, CONFIDENCE, new Interval(low, high));
  }
}
