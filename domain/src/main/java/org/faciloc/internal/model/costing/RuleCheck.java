package org.faciloc.internal.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Constraints;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.internal.model.rule.Rule;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.problem.Stage;
import org.faciloc.problem.Uncertainty;

/** Holds a plan to the constraints of its rules, and notes those that it has reached. */
final class RuleCheck implements Constraints {
  /** Clients are whole, so a load, a share or a trip this near its limit has reached it. */
  static final double NEARLY = 0.01;

  private final Network network;
  private final Plan plan;
  private final List<Service> stages;
  private final double spend;
  private final double[] loadAfterFailure;
  private final Rule rule;
  private final List<BindingLimit> binding = new ArrayList<>();

  private RuleCheck(
      Network network,
      Plan plan,
      List<Service> stages,
      double spend,
      double[] loadAfterFailure,
      Rule rule) {
    this.network = network;
    this.plan = plan;
    this.stages = stages;
    this.spend = spend;
    this.loadAfterFailure = loadAfterFailure;
    this.rule = rule;
  }

  /**
   * Returns the limits that bind, and throws for the first that is broken.
   *
   * @param stages the service in each stage; with failures, while nothing has failed
   * @param spend what counts towards the budget
   * @param loadAfterFailure by site, the greatest; 0 without failures
   */
  static List<BindingLimit> of(
      Network network, Plan plan, List<Service> stages, double spend, double[] loadAfterFailure) {
    List<BindingLimit> binding = new ArrayList<>();
    for (Rule rule : network.rules) {
      RuleCheck check = new RuleCheck(network, plan, stages, spend, loadAfterFailure, rule);
      rule.constrain(check);
      binding.addAll(check.binding);
    }
    return List.copyOf(binding);
  }

  @Override
  public void atMostOpen(int[] sites, int most) {
    // Where sites may stand anywhere, the plan's problem lists only those that were chosen.
    boolean limits =
        most < sites.length || (network.problem.isPlaced() && rule.subject().isEmpty());
    int peak = 0;
    for (int t = 0; t < network.stages && limits; t++) {
      int stage = t;
      int open = (int) Arrays.stream(sites).filter(i -> plan.copiesIn(stage, i) > 0).count();
      require(open <= most, () -> areOpen(open) + where(stage));
      peak = Math.max(peak, open);
    }
    note(limits && peak == most, rule.subject(), peak, most, true);
  }

  @Override
  public void atLeastOpen(int[] sites, int fewest) {
    boolean periods = network.uncertainty == Uncertainty.PERIODS;
    int last = network.stages - 1;
    int open =
        (int)
            Arrays.stream(sites)
                .filter(i -> (periods ? plan.copiesIn(last, i) : plan.copies(i)) > 0)
                .count();
    require(open >= fewest, () -> areOpen(open) + (periods ? where(last) : ""));
    note(fewest > 0 && open == fewest, rule.subject(), open, fewest, false);
  }

  private static String areOpen(int open) {
    return Phrases.count(open, "site") + (open == 1 ? " is open" : " are open");
  }

  @Override
  public void atMostCopies(int site, int most) {
    double peak = loadAfterFailure[site];
    // To open a site without a capacity again, for a lower unit cost, adds no copy.
    boolean reopens =
        network.uncertainty == Uncertainty.PERIODS
            && network.capacity[site] == Double.POSITIVE_INFINITY;
    for (int t = 0; t < network.stages && !reopens; t++) {
      int stage = t;
      int held = Math.max(plan.copiesIn(t, site), stages.get(t).copiesNeeded(site));
      require(
          held <= most,
          () -> named(site) + " has " + held + " copies" + where(stage) + " and may have " + most);
      peak = Math.max(peak, stages.get(t).load(site));
    }
    double limit = most * network.capacity[site];
    note(peak >= (1 - NEARLY) * limit, network.siteId(site), peak, limit, true);
  }

  @Override
  public void atMostSpend(double most) {
    require(spend <= most * (1 + Limits.SLACK), () -> "the plan spends " + Phrases.figure(spend));
    int last = network.stages - 1;
    boolean periods = network.uncertainty == Uncertainty.PERIODS;
    double[] price = periods ? network.stageOpening[last] : network.opening;
    OptionalDouble next =
        IntStream.range(0, network.sites)
            .filter(
                i ->
                    !network.existing[i]
                        && (periods ? plan.copiesIn(last, i) : plan.copies(i)) == 0)
            .mapToDouble(i -> price[i])
            .min();
    note(spend + next.orElse(0) > most || spend >= (1 - NEARLY) * most, "", spend, most, true);
  }

  @Override
  public void atLeastLoad(int site, double least) {
    double lowest = Double.POSITIVE_INFINITY;
    for (int t = 0; t < network.stages && least > 0; t++) {
      int stage = t;
      double load =
          plan.copiesIn(t, site) > 0 && !network.isDown(t, site)
              ? stages.get(t).load(site)
              : Double.POSITIVE_INFINITY;
      require(
          load >= least * (1 - Limits.SLACK),
          () ->
              named(site)
                  + " serves "
                  + Phrases.figure(load)
                  + where(stage)
                  + " of the "
                  + Phrases.figure(least)
                  + " that it needs");
      lowest = Math.min(lowest, load);
    }
    note(lowest <= (1 + NEARLY) * least, network.siteId(site), lowest, least, false);
  }

  @Override
  public void atLeastNear(double distance, double share) {
    double lowest = 1;
    for (int t = 0; t < network.stages; t++) {
      int stage = t;
      double near = stages.get(t).nearShare();
      require(
          near >= share * (1 - Limits.SLACK),
          () -> Phrases.figure(100 * near) + "% of demand is served from near" + where(stage));
      lowest = Math.min(lowest, near);
    }
    note(lowest <= (1 + NEARLY) * share, "", lowest, share, false);
  }

  private void require(boolean holds, Supplier<String> fact) {
    if (!holds) {
      throw new InfeasiblePlanException(fact.get() + ", but " + rule.describe());
    }
  }

  private void note(boolean binds, String subject, double used, double limit, boolean upper) {
    if (binds) {
      binding.add(new BindingLimit(rule.field(), subject, used, limit, upper));
    }
  }

  private String named(int site) {
    return "site \"" + network.siteId(site) + '"';
  }

  private String where(int t) {
    List<Stage> all = network.problem.stages();
    return all.isEmpty() ? "" : " in \"" + all.get(t).id() + '"';
  }
}
