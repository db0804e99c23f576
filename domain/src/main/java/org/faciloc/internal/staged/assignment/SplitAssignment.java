package org.faciloc.internal.staged.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.jspecify.annotations.Nullable;

/**
 * The best assignment of one stage to given copies, where demand may be split. A service level is
 * met by pricing far service, and mixing the two flows on either side of the price at which it
 * binds.
 */
public final class SplitAssignment {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final int MOST_PRICES = 400;

  /** A share this small is a rounding error. */
  private static final double NOISE = 1e-13;

  private final StagedInstance instance;
  private final ServiceCosts costs;
  private final double[] amount;
  private final Run run;

  /** By bin: its site. The last bin holds what is unserved. */
  private final int[] site;

  private final double[] least;
  private final double[] most;
  private final double[] rent;
  private final double allowance;
  private double bound = Double.NEGATIVE_INFINITY;
  private long work;
  private double lastFarPrice;

  /** A flow, its cost at the true rates, and the units in it that are far or unserved. */
  private record Flow(List<Map<Integer, Double>> units, double cost, double far) {}

  /** Prepares for these copies. The rents, by site, are a guess at what a unit of room is worth. */
  public SplitAssignment(
      StagedInstance instance, int[] copies, IntToDoubleFunction rents, Run run) {
    this.instance = instance;
    this.run = run;
    costs = instance.costs(0, 0);
    amount = instance.amount[0];
    site =
        IntStream.concat(
                IntStream.range(0, instance.sites).filter(i -> copies[i] > 0),
                IntStream.of(Plan.UNSERVED))
            .toArray();
    double total = Arrays.stream(amount).sum();
    least = new double[site.length];
    most = new double[site.length];
    rent = new double[site.length + 1];
    Arrays.fill(most, 2 * total);
    for (int b = 0; b + 1 < site.length; b++) {
      least[b] = instance.limits.minLoad[site[b]];
      most[b] = Math.min(most[b], copies[site[b]] * instance.network.capacity[site[b]]);
      rent[b] = most[b] < total ? rents.applyAsDouble(site[b]) : 0;
    }
    allowance = instance.limits.nearShare > 0 ? instance.farAllowance(0) : NEVER;
  }

  /** After {@link #solve}: no assignment to these copies costs less. */
  public double bound() {
    return bound;
  }

  /** After {@link #solve}, by site: what a unit of load more, or less, would be worth. */
  public double[] rents() {
    double[] bySite = new double[instance.sites];
    IntStream.range(0, site.length - 1).forEach(b -> bySite[site[b]] = Math.abs(rent[b]));
    return bySite;
  }

  /** After {@link #solve}: what a unit more of far service would be worth. */
  public double farPrice() {
    return lastFarPrice;
  }

  /** The work done so far. */
  public long work() {
    return work;
  }

  /**
   * Finds the assignment, unless there is none, or none that costs less than the cutoff.
   *
   * @param copies the fewest that the plan has, to which those that the loads need are added
   * @throws StoppedException if the run must stop
   */
  public Optional<Solution> solve(double cutoff, int[] copies) {
    Flow loose = flowAt(0);
    if (loose == null || loose.far <= allowance) {
      return Optional.ofNullable(loose).flatMap(flow -> solution(flow, flow, 0, copies));
    }
    // The aim lies a hair inside the allowance, which has room for rounding.
    double aim =
        Math.max(
            0,
            allowance - Limits.SLACK / 2 * instance.limits.nearShare * Arrays.stream(amount).sum());
    Flow tight = null;
    double price = Math.max(loose.cost, 1e-6 * cutoff) / Arrays.stream(amount).sum();
    for (int k = 0; k < MOST_PRICES && bound < cutoff; k++) {
      Flow flow = flowAt(price);
      if (flow == null) {
        break;
      }
      boolean onTheLine =
          tight != null
              && flow.cost + price * flow.far >= (loose.cost + price * loose.far) * (1 - 1e-12);
      if (onTheLine) {
        break;
      }
      if (flow.far <= allowance) {
        tight = flow;
      } else {
        loose = flow;
      }
      price =
          tight == null
              ? 4 * price
              : Math.max(0, (tight.cost - loose.cost) / (loose.far - tight.far));
    }
    return tight == null
        ? Optional.empty()
        : solution(tight, loose, Math.max(0, (aim - tight.far) / (loose.far - tight.far)), copies);
  }

  private double rate(int b, int j) {
    return site[b] == Plan.UNSERVED ? instance.network.penalty[j] : costs.rate(site[b], j);
  }

  private boolean isFar(int b, int j) {
    return site[b] == Plan.UNSERVED || instance.isFar(costs, site[b], j);
  }

  private @Nullable Flow flowAt(double farPrice) {
    Transportation problem =
        new Transportation(
            (b, j) -> farPrice > 0 && isFar(b, j) ? rate(b, j) + farPrice : rate(b, j),
            amount,
            least,
            most,
            rent);
    boolean solved = problem.solve(run);
    lastFarPrice = farPrice;
    bound =
        solved
            ? Math.max(bound, problem.dualBound() - (farPrice > 0 ? farPrice * allowance : 0))
            : NEVER;
    work += problem.work;
    double cost = 0;
    double far = 0;
    for (int b = 0; b < site.length; b++) {
      for (Map.Entry<Integer, Double> part : problem.flows.get(b).entrySet()) {
        cost += part.getValue() * rate(b, part.getKey());
        far += isFar(b, part.getKey()) ? part.getValue() : 0;
      }
    }
    return solved ? new Flow(problem.flows, cost, far) : null;
  }

  /** The first flow, with this share of the second in place of its own. */
  private Optional<Solution> solution(Flow first, Flow second, double mix, int[] copies) {
    int[] whole = new int[instance.clients];
    Arrays.fill(whole, Plan.UNSERVED);
    List<Share> shares = new ArrayList<>();
    for (int b = 0; b + 1 < site.length; b++) {
      Map<Integer, Double> mixed = new LinkedHashMap<>();
      first.units.get(b).forEach((j, units) -> mixed.put(j, (1 - mix) * units));
      second.units.get(b).forEach((j, units) -> mixed.merge(j, mix * units, Double::sum));
      int i = site[b];
      mixed.forEach(
          (j, units) -> {
            double share = units / amount[j];
            if (share >= 1 - NOISE) {
              whole[j] = i;
            } else if (share > 0) {
              shares.add(new Share(0, j, i, share));
            }
          });
    }
    shares.removeIf(part -> whole[part.client()] != Plan.UNSERVED);
    work += 8L * instance.clients;
    return Solution.completed(instance, copies.clone(), whole, List.copyOf(shares)).ifFeasible();
  }
}
