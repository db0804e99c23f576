package org.faciloc.internal.staged.instance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Problem;

/**
 * A plan for an instance, which is feasible if its cost is finite. Its arrays are never written
 * once it is made.
 */
public final class Solution {
  /** By facility. */
  public final int[] copies;

  /** By demand: a site, or {@link Plan#UNSERVED}. A demand with {@link #shares} has none here. */
  public final int[] site;

  /** The parts of the demands that are split or partly served, demand by demand. */
  public final List<Share> shares;

  public final double cost;

  /** Takes over the arrays, and the caller's word for the cost. */
  public Solution(int[] copies, int[] site, double cost) {
    this(copies, site, List.of(), cost);
  }

  private Solution(int[] copies, int[] site, List<Share> shares, double cost) {
    this.copies = copies;
    this.site = site;
    this.shares = shares;
    this.cost = cost;
  }

  /**
   * Takes over the arrays, adds the copies that the loads need, checks the rules and works out the
   * cost.
   */
  public static Solution completed(StagedInstance instance, int[] copies, int[] site) {
    return completed(instance, copies, site, List.of());
  }

  /** The same, where some demands are shared. */
  public static Solution completed(
      StagedInstance instance, int[] copies, int[] site, List<Share> shares) {
    double cost = 0;
    for (int t = 0; t < instance.stages; t++) {
      StageService service = new StageService(instance, t, site, inStage(shares, t, t));
      service.addCopies(copies);
      cost = service.plusCost(cost, copies);
    }
    Solution mean = new Solution(copies, site, shares, cost + Holdings.cost(instance, copies));
    return mean.ifFeasible()
        .flatMap(unused -> instance.risk())
        .map(
            risk ->
                new Solution(
                    copies,
                    site,
                    shares,
                    Holdings.cost(instance, Arrays.copyOf(copies, instance.sites))
                        + risk.of(mean.scenarioCosts(instance))))
        .orElse(mean);
  }

  /** This solution, costed in an instance that weighs the scenarios another way. */
  public Solution recosted(StagedInstance instance) {
    return completed(instance, copies.clone(), site, shares);
  }

  /** What each scenario costs beyond the up-front spend, not weighted. */
  public double[] scenarioCosts(StagedInstance instance) {
    double[] costs = new double[instance.stages];
    for (int t = 0; t < costs.length; t++) {
      double cost = new StageService(instance, t, site, inStage(shares, t, t)).plusCost(0, copies);
      for (int f = (1 + t) * instance.sites; f < (2 + t) * instance.sites; f++) {
        cost += Holdings.laterCost(instance, copies, f);
      }
      costs[t] = cost / instance.probability[t];
    }
    return costs;
  }

  /** A plan for a whole problem without periods, as a solution; empty if it is for another kind. */
  public static Optional<Solution> of(StagedInstance instance, Plan plan) {
    if (instance.shape == Shape.PERIODS || instance.network.split) {
      return Optional.empty();
    }
    int[] copies = new int[instance.facilities];
    Arrays.setAll(
        copies,
        f ->
            f < instance.sites
                ? plan.copies(f)
                : plan.addedCopies(f / instance.sites - 1, f % instance.sites));
    int[] site = new int[instance.demands()];
    Arrays.setAll(site, q -> plan.siteOf(q / instance.clients, q % instance.clients));
    return completed(instance, copies, site).ifFeasible();
  }

  /** The shares of one stage, as those of another. */
  public static List<Share> inStage(List<Share> shares, int t, int as) {
    return shares.stream()
        .filter(part -> part.stage() == t)
        .map(part -> new Share(as, part.client(), part.site(), part.share()))
        .toList();
  }

  /**
   * This solution, changed wherever {@code after} differs from {@code before}; none has shares.
   * Gains made in different regions then add up. Where they clash, the cost says so.
   */
  public Solution withChanges(StagedInstance instance, Solution before, Solution after) {
    int[] newCopies = new int[copies.length];
    int[] newSite = new int[site.length];
    Arrays.setAll(
        newCopies, f -> after.copies[f] == before.copies[f] ? copies[f] : after.copies[f]);
    Arrays.setAll(newSite, q -> after.site[q] == before.site[q] ? site[q] : after.site[q]);
    return completed(instance, newCopies, newSite);
  }

  /** This solution, if it obeys the rules. */
  public Optional<Solution> ifFeasible() {
    return cost < Double.POSITIVE_INFINITY ? Optional.of(this) : Optional.empty();
  }

  /** This solution of a whole problem's instance, as a plan. */
  public Plan toPlan(StagedInstance instance) {
    Plan plan =
        instance.shape == Shape.SINGLE
            ? Plan.assigned(instance.network.problem, copies, site)
            : staged(instance);
    return shares.isEmpty() ? plan : plan.withShares(shares);
  }

  private Plan staged(StagedInstance instance) {
    int[][] added = new int[instance.stages][];
    int[][] sites = new int[instance.stages][];
    for (int t = 0; t < instance.stages; t++) {
      added[t] = Arrays.copyOfRange(copies, (1 + t) * instance.sites, (2 + t) * instance.sites);
      sites[t] = Arrays.copyOfRange(site, t * instance.clients, (t + 1) * instance.clients);
    }
    Problem problem = instance.network.problem;
    if (instance.shape == Shape.SCENARIOS) {
      return Plan.staged(problem, Arrays.copyOf(copies, instance.sites), added, sites);
    }
    int[] closings =
        IntStream.range(0, instance.sites)
            .map(i -> Holdings.closingPeriod(instance, copies, i))
            .toArray();
    return Plan.staged(problem, instance.free, added, sites).withClosings(closings);
  }
}
