package org.faciloc.internal.paper.chain;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.internal.model.rule.Rule;
import org.faciloc.internal.paper.guarantee.Conditions;
import org.faciloc.internal.paper.guarantee.Ending;
import org.faciloc.internal.paper.primaldual.ConnectionCosts;
import org.faciloc.internal.paper.primaldual.DynamicProblem;
import org.faciloc.internal.paper.primaldual.PrimalDual;
import org.faciloc.internal.paper.primaldual.Schedule;
import org.faciloc.internal.paper.primaldual.TravelAndUnitCosts;
import org.faciloc.internal.paper.rounding.FaultTolerantProblem;
import org.faciloc.internal.paper.rounding.LpRounding;
import org.faciloc.lp.LpBackend;
import org.faciloc.plan.Plan;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;
import org.faciloc.problem.Uncertainty;
import org.faciloc.reduction.Answer;
import org.faciloc.reduction.Approximation;
import org.faciloc.reduction.CapacityReduction;
import org.faciloc.reduction.UnitCostReduction;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Rounding;

/**
 * The paper's algorithm for every model, with a method for each theorem.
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
  private Ending ending = Ending.COMPLETE;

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
    Answer answer = chain.answer();
    bounds.prove(answer.lowerBound());
    if (!TimelyCosting.offer(network, answer.plan(), run, bounds)) {
      return new Guarantee.None("the worst failure of the paper's plan could not be found in time");
    }
    Guarantee conditions = Conditions.check(network, run);
    PaperBounds.tighten(network, chain.duals, run, bounds, backend);
    return conditions instanceof Guarantee.None
        ? conditions
        : chain.checked(answer.guarantee(), bounds);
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
    if (network.problem.hasOutages()) {
      unmet.add("outages");
    }
    if (network.riskAverse) {
      unmet.add("risk");
    }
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

  private Answer answer() {
    if (network.uncertainty == Uncertainty.PERIODS) {
      return primalDual(
          DynamicProblem.overPeriods(network),
          schedule -> KernelForms.overPeriods(network, schedule));
    }
    return network.capacitated ? theorems3And6(network.problem) : theorems2And5(network);
  }

  /** Soft capacities: 3.72 with scenarios, and 2(α + 4) with failures. */
  private Answer theorems3And6(Problem capacitated) {
    return new CapacityReduction()
        .around(linear -> theorems2And5(Network.of(linear)))
        .solve(capacitated);
  }

  /**
   * Linear costs: 1.86 with scenarios, and α + 4 with failures. The algorithms read the reduced
   * problem's connection costs as travel plus unit cost, so that all scenarios share one sorted
   * list.
   */
  private Answer theorems2And5(Network linear) {
    Approximation algorithm =
        linear.failures > 0
            ? rftfl -> theorem4(Network.of(rftfl), Rates.travelPlus(linear, linear.unit))
            : tsfld -> theorem1(Network.of(tsfld), new TravelAndUnitCosts(linear));
    return new UnitCostReduction().around(algorithm).solve(linear.problem);
  }

  /** TSFLD within 1.86, as a case of DFL. */
  private Answer theorem1(Network tsfld, ConnectionCosts costs) {
    ScenariosToPeriods asPeriods = new ScenariosToPeriods(tsfld, costs);
    return primalDual(asPeriods.reduce(), asPeriods::lift);
  }

  private Answer primalDual(DynamicProblem problem, Function<Schedule, Plan> asPlan) {
    PrimalDual.Outcome outcome = PrimalDual.solve(problem, run);
    duals = outcome.duals();
    ending = outcome.ending();
    return new Answer(
        asPlan.apply(outcome.schedule()),
        outcome.bound(),
        new Guarantee.Holds(PrimalDual.FACTOR, false));
  }

  /** RFTFL within α + 4. */
  private Answer theorem4(Network rftfl, Rates costs) {
    FaultTolerantProblem problem = KernelForms.faultTolerant(rftfl, costs);
    LpRounding.Outcome outcome = LpRounding.solve(problem, backend, run);
    ending = outcome.ending();
    boolean random = run.options().rounding() == Rounding.RANDOM;
    return new Answer(
        KernelForms.ranked(rftfl, outcome.rankings()),
        outcome.bound(),
        new Guarantee.Holds(problem.factor(), random));
  }

  /** Without a proof that the LP was solved, the bound itself may still show the factor. */
  private Guarantee checked(Guarantee claimed, Bounds bounds) {
    if (ending == Ending.STOPPED) {
      return new Guarantee.None(
          run.wasCancelled()
              ? "the run was interrupted before the algorithm finished"
              : "the time limit came before the algorithm finished");
    }
    if (ending == Ending.LP_UNPROVED
        && claimed instanceof Guarantee.Holds holds
        && bounds.cost() > holds.factor() * bounds.bound()) {
      return new Guarantee.None("the LP back end " + backend.name() + " did not solve the LP");
    }
    return claimed;
  }
}
