package org.faciloc.internal.paper.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.problem.Amounts;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;

/**
 * Problems without capacities, in which a copy's price is charged partly once and partly by load.
 */
public final class LinearCosts {
  private LinearCosts() {}

  /** The set-up cost f and the further unit cost f/u of Lemmas 2 and 4. */
  public static Problem of(Network problem) {
    return linear(problem, problem.opening, 1, 1);
  }

  /** Half, unless some copies cost less than f: an existing one, or a committed one bought late. */
  public static double liftBound(Network problem, double bound) {
    return Arrays.equals(lowestCopyPrices(problem), problem.opening)
        ? bound / 2 / overcount(problem)
        : 0;
  }

  /**
   * A problem with linear costs whose optimum is no higher than this one's, as n >= (1 - share) +
   * share k/u for a share from 0 to 1. With a half, that halves the reduced cost of sites but keeps
   * all of travel, so it proves more than halving the reduced problem's bound.
   */
  public static Problem relax(Network problem, double share) {
    return linear(problem, lowestCopyPrices(problem), 1 - share, share / overcount(problem));
  }

  /** Loads may exceed capacities, and probabilities 1, by a rounding error. */
  private static double overcount(Network problem) {
    return (1 + Network.LOAD_SLACK) * Math.max(1, Arrays.stream(problem.weight).sum());
  }

  private static double[] lowestCopyPrices(Network problem) {
    double[] lowest = new double[problem.sites];
    Arrays.setAll(lowest, problem::firstCopyPrice);
    for (int t = 0; t < problem.stages && problem.committed; t++) {
      double[] late = problem.stageOpening[t];
      Arrays.setAll(lowest, i -> Math.min(lowest[i], late[i]));
    }
    return lowest;
  }

  /** Charges the share {@code setUp} of a copy's price once, and {@code perLoad} of it by load. */
  private static Problem linear(Network problem, double[] copyPrice, double setUp, double perLoad) {
    Prices first = Prices.of(problem, problem.opening, problem.unit, copyPrice, setUp, perLoad);
    List<Site> sites = new ArrayList<>();
    for (int i = 0; i < problem.sites; i++) {
      Site site = problem.problem.sites().get(i).withCapacity(Double.POSITIVE_INFINITY);
      sites.add(site.withOpeningCost(first.opening()[i]).withUnitCost(first.unit()[i]));
    }
    List<Scenario> scenarios = new ArrayList<>();
    for (Scenario scenario : problem.problem.scenarios()) {
      double[] price = problem.stageOpening[scenarios.size()];
      Prices late =
          Prices.of(problem, price, problem.stageUnit[scenarios.size()], price, setUp, perLoad);
      scenarios.add(
          scenario
              .withOpeningCost(bySite(problem, late.opening()))
              .withUnitCost(bySite(problem, late.unit())));
    }
    return problem.problem.toBuilder()
        .sites(sites)
        .scenarios(scenarios)
        .split(false)
        .reassignment(Reassignment.RANKED)
        .build();
  }

  private record Prices(double[] opening, double[] unit) {
    static Prices of(
        Network problem,
        double[] opening,
        double[] unit,
        double[] copy,
        double setUp,
        double perLoad) {
      Prices prices = new Prices(opening.clone(), unit.clone());
      for (int i = 0; i < problem.sites; i++) {
        if (Double.isFinite(problem.capacity[i])) {
          prices.opening[i] -= (1 - setUp) * copy[i];
          prices.unit[i] += perLoad * copy[i] / problem.capacity[i];
        }
      }
      return prices;
    }
  }

  private static Amounts bySite(Network problem, double[] values) {
    Amounts.Builder amounts = Amounts.builder();
    IntStream.range(0, problem.sites).forEach(i -> amounts.add(problem.siteId(i), values[i]));
    return amounts.build();
  }
}
