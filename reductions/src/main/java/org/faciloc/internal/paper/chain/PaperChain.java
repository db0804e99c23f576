package org.faciloc.internal.paper.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.internal.model.rule.Rule;
import org.faciloc.internal.paper.guarantee.Conditions;
import org.faciloc.internal.paper.guarantee.Ending;
import org.faciloc.internal.paper.primaldual.DynamicProblem;
import org.faciloc.internal.paper.primaldual.PrimalDual;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.internal.paper.rounding.FaultTolerantProblem;
import org.faciloc.internal.paper.rounding.LpRounding;
import org.faciloc.lp.LpBackend;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Rounding;

/**
 * The paper's algorithm for every model.
 *
 * <pre>
 * TSSCFL -(x2)-> TSLCFL -> TSFLD -> DFL -> primal-dual, scaling, greedy augmentation
 * RSCFL  -(x2)-> RLCFL  -> RFTFL        -> LP, scaling, filtering, clustering
 * </pre>
 */
public final class PaperChain {
  private final Network network;
  private final Run run;
  private final LpBackend backend;
  private double[] duals = {};

  private PaperChain(Network network, Run run, LpBackend backend) {
    this.network = network;
    this.run = run;
    this.backend = backend;
  }

  /**
   * Writes a plan and a bound to the bounds, and says whether the factor holds.
   *
   * @throws InvalidProblemException for a limit that may bind, or a given first stage
   */
  public static Guarantee solve(Network network, Run run, Bounds bounds, LpBackend backend) {
    refuseWhatItCannotHonour(network);
    PaperChain chain = new PaperChain(network, run, backend);
    Answer<Plan> answer = chain.algorithm().apply(network);
    bounds.prove(answer.bound());
    if (!TimelyCosting.offer(network, answer.plan(), run, bounds)) {
      return new Guarantee.None("the worst failure of the paper's plan could not be found in time");
    }
    Guarantee conditions = Conditions.check(network, run);
    PaperBounds.tighten(network, chain.duals, run, bounds, backend);
    return conditions instanceof Guarantee.None ? conditions : chain.guarantee(answer, bounds);
  }

  private static void refuseWhatItCannotHonour(Network network) {
    if (network.firstStageGiven) {
      throw new InvalidProblemException(
          "the paper's algorithm cannot keep a given first stage; use the algorithm auto or exact");
    }
    List<String> unmet = new ArrayList<>();
    network.rules.stream()
        .filter(rule -> mayBind(network, rule))
        .map(Rule::field)
        .distinct()
        .forEach(unmet::add);
    if (network.hasFixedCosts()) {
      unmet.add("running or closing costs");
    }
    if (network.capacitated && network.uncertainty == Uncertainty.PERIODS) {
      unmet.add("capacities over periods");
    }
    if (!unmet.isEmpty()) {
      throw new InvalidProblemException(
          "the paper's algorithm cannot honour "
              + Phrases.list(unmet, "or")
              + "; use the algorithm auto or exact");
    }
  }

  private static boolean mayBind(Network network, Rule rule) {
    Limits limits = Limits.of(network.sites, List.of(rule));
    return limits.most < network.sites
        || limits.constrainsSites()
        || limits.constrainsService()
        || IntStream.range(0, network.sites)
            .anyMatch(
                i -> Double.isFinite(network.capacity[i]) && limits.maxCopies[i] < Site.ANY_COPIES);
  }

  private Function<Network, Answer<Plan>> algorithm() {
    return switch (network.uncertainty) {
      case PERIODS -> new PeriodReduction().around(this::primalDual);
      case NONE, SCENARIOS ->
          withCapacities(
              new TwoStageCapacityReduction(),
              new TwoStageUnitCostReduction()
                  .around(new ScenariosToPeriods().around(this::primalDual)));
      case FAILURES ->
          withCapacities(
              new RobustCapacityReduction(),
              new RobustUnitCostReduction().around(this::lpRounding));
    };
  }

  private Function<Network, Answer<Plan>> withCapacities(
      CapacityReduction lemma, Function<Network, Answer<Plan>> linear) {
    return network.capacitated ? lemma.around(linear) : linear;
  }

  private Answer<Schedule> primalDual(DynamicProblem problem) {
    PrimalDual.Outcome outcome = PrimalDual.solve(problem, run);
    duals = outcome.duals();
    return new Answer<>(outcome.schedule(), outcome.bound(), PrimalDual.FACTOR, outcome.ending());
  }

  private Answer<int[][]> lpRounding(FaultTolerantProblem problem) {
    LpRounding.Outcome outcome = LpRounding.solve(problem, backend, run);
    return new Answer<>(outcome.rankings(), outcome.bound(), problem.factor(), outcome.ending());
  }

  /** Without a proof that the LP was solved, the bound itself may still show the factor. */
  private Guarantee guarantee(Answer<Plan> answer, Bounds bounds) {
    if (answer.ending() == Ending.STOPPED) {
      return new Guarantee.None(
          run.wasCancelled()
              ? "the run was interrupted before the algorithm finished"
              : "the time limit came before the algorithm finished");
    }
    if (answer.ending() == Ending.LP_UNPROVED && bounds.cost() > answer.factor() * bounds.bound()) {
      return new Guarantee.None("the LP back end " + backend.name() + " did not solve the LP");
    }
    boolean random = network.failures > 0 && run.options().rounding() == Rounding.RANDOM;
    return new Guarantee.Holds(answer.factor(), random);
  }
}
