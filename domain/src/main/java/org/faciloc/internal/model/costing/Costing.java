package org.faciloc.internal.model.costing;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.Cost;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;

/** Checks a plan against every rule of its problem and prices it, using nothing of the solvers. */
public final class Costing {
  private final Cost cost;
  private final List<BindingLimit> binding;
  private final double longestTrip;

  /** The search for the worst failure is the dear part, and no limit depends on it. */
  private Costing(Network network, Plan plan, boolean withWorstFailure) {
    Spend first = upFront(network, plan);
    List<Service> stages =
        switch (network.uncertainty) {
          case NONE, SCENARIOS -> ScenarioCosting.stages(network, plan);
          case PERIODS -> PeriodCosting.stages(network, plan);
          case FAILURES -> List.of(FailureCosting.normalDay(network, plan));
          case FAILURE_PROBABILITIES -> List.of(ChanceCosting.normalDay(network, plan));
        };
    List<Spend> spends = stages.stream().map(Service::spend).toList();
    Spend later = Spend.NONE;
    for (int t = 0; t < network.stages; t++) {
      later = later.plus(network.weight[t], spends.get(t));
    }
    Spend budgeted = network.uncertainty == Uncertainty.PERIODS ? later : first;
    if (network.uncertainty == Uncertainty.FAILURE_PROBABILITIES) {
      later = ChanceCosting.expected(network, plan);
    }
    double[] peakLoad = new double[network.sites];
    List<String> failed = List.of();
    if (withWorstFailure && network.uncertainty == Uncertainty.FAILURES) {
      boolean[] worst = FailureCosting.worstFailure(network, plan, peakLoad);
      later = FailureCosting.spend(network, plan, worst);
      failed =
          IntStream.range(0, network.sites)
              .filter(i -> worst[i])
              .mapToObj(network::siteId)
              .toList();
    }
    longestTrip = stages.stream().mapToDouble(Service::longestTrip).max().orElse(0);
    binding =
        RuleCheck.of(network, plan, stages, budgeted.opening() + budgeted.closing(), peakLoad);
    cost =
        network.objective == Objective.COST
            ? ScenarioCosting.withRisk(
                network,
                new Cost(first.total(), later, spends, failed, first.running(), first.closing()))
            : ObjectiveCosting.of(network, plan, first.running(), spends.get(0), later, failed);
  }

  /**
   * The exact cost of a plan.
   *
   * @throws InfeasiblePlanException if the plan breaks a rule
   */
  public static Cost of(Plan plan) {
    return of(Network.of(plan.problem()), plan);
  }

  /** The same, when the arrays of the plan's problem are at hand. */
  public static Cost of(Network network, Plan plan) {
    return new Costing(network, plan, true).cost;
  }

  /** The limits that a feasible plan has reached. */
  public static List<BindingLimit> bindingLimits(Plan plan) {
    Network network = Network.of(plan.problem());
    OptionalDouble reach = plan.problem().maxDistance();
    if (network.rules.isEmpty() && reach.isEmpty()) {
      return List.of();
    }
    // Failures take long to go through, and only a hard capacity needs them all.
    Costing costing = new Costing(network, plan, network.hardCapacities);
    List<BindingLimit> binding = new ArrayList<>(costing.binding);
    if (reach.isPresent()) {
      double longest = costing.longestTrip;
      if (network.uncertainty == Uncertainty.FAILURES) {
        LongestTrip trips = new LongestTrip(network, plan);
        longest = Math.max(longest, trips.after(trips.failure()));
      }
      if (longest >= (1 - RuleCheck.NEARLY) * reach.getAsDouble()) {
        binding.add(new BindingLimit("maxDistance", "", longest, reach.getAsDouble(), true));
      }
    }
    return List.copyOf(binding);
  }

  private static Spend upFront(Network network, Plan plan) {
    boolean periods = network.uncertainty == Uncertainty.PERIODS;
    double opening = 0;
    double running = 0;
    double closing = 0;
    for (int i = 0; i < network.sites; i++) {
      int bought = plan.copies(i) - (network.existing[i] ? 1 : 0);
      if (bought < 0 && (periods || !network.mayClose(i))) {
        throw new InfeasiblePlanException(
            "site \"" + network.siteId(i) + "\" exists, but the plan does not have it open");
      }
      opening += Math.max(0, bought) * network.opening[i];
      closing += bought < 0 ? network.closing[i] : 0;
      running += plan.copies(i) > 0 && !periods ? network.running[i] : 0;
    }
    return new Spend(opening, 0, 0, 0, 0, running, closing);
  }
}
