package org.faciloc.internal.staged.instance;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.problem.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * A problem without failures, as facilities that serve demands. Kernels read it and never write.
 *
 * <p>A <i>facility</i> {@code f = layer * sites + i} is site i bought at one moment: layer 0 is up
 * front, and layer {@code 1 + t} is during stage t. A <i>demand</i> {@code q = t * clients + j} is
 * client j in stage t. Prices and weights include the stage's probability.
 */
public final class StagedInstance {
  /** How the layers serve the stages. */
  public enum Shape {
    /** One layer and one stage. */
    SINGLE,
    /** A stage is served by layer 0 and by its own layer, which tops up the sites of layer 0. */
    SCENARIOS,
    /**
     * A stage is served by every layer up to its own. Layer 0 holds the existing sites, and counts
     * for one that may close the periods in which it is kept.
     */
    PERIODS
  }

  public final Network network;
  public final Shape shape;
  public final Limits limits;
  public final int sites;
  public final int clients;
  public final int stages;
  public final int facilities;

  /** By stage: the units that each client needs. */
  public final double[][] amount;

  /** By stage: its probability, or 1. Never quite 0, so that every demand has a weight. */
  public final double[] probability;

  /** By stage, in step with {@link #serving}. */
  private final ServiceCosts[][] serviceCosts;

  /** By stage: the layers that serve it, in increasing order. */
  public final int[][] serving;

  /** By facility: the price of a copy. */
  public final double[] price;

  /** By facility: the price of a copy when the site is open up front. */
  public final double[] topUp;

  /** By facility: paid once if it opens its site. With periods, layer 0 has what each one costs. */
  public final double[] running;

  /** By site: paid if it closes. */
  public final double[] closing;

  /** By site: the copies in layer 0 that cost nothing. */
  public final int[] free;

  /** By facility: the fewest copies allowed. */
  public final int[] least;

  /** By facility: the most copies allowed, or of any use. */
  public final int[] most;

  @Nullable RiskMeasure risk;

  /** Creates an instance whose arrays by facility are still to be filled. */
  StagedInstance(
      Network network,
      Limits limits,
      Shape shape,
      double[][] amount,
      double[] probability,
      int[][] serving,
      ServiceCosts[][] serviceCosts) {
    this.network = network;
    this.shape = shape;
    this.limits = limits;
    this.amount = amount;
    this.probability = probability;
    this.serving = serving;
    this.serviceCosts = serviceCosts;
    sites = network.sites;
    clients = network.clients;
    stages = amount.length;
    facilities = shape == Shape.SINGLE ? sites : (1 + stages) * sites;
    price = new double[facilities];
    topUp = new double[facilities];
    free = new int[sites];
    running = new double[facilities];
    closing = new double[sites];
    least = new int[facilities];
    most = new int[facilities];
  }

  /** A copy with other rates, whose arrays by facility may be changed before it is used. */
  StagedInstance withServiceCosts(ServiceCosts[][] others) {
    StagedInstance copy =
        new StagedInstance(network, limits, shape, amount, probability, serving, others);
    System.arraycopy(price, 0, copy.price, 0, facilities);
    System.arraycopy(topUp, 0, copy.topUp, 0, facilities);
    System.arraycopy(running, 0, copy.running, 0, facilities);
    System.arraycopy(least, 0, copy.least, 0, facilities);
    System.arraycopy(most, 0, copy.most, 0, facilities);
    System.arraycopy(closing, 0, copy.closing, 0, sites);
    System.arraycopy(free, 0, copy.free, 0, sites);
    copy.risk = risk;
    return copy;
  }

  /**
   * The rates in stage t of the layer {@code serving[t][k]}. Equal service costs are one object.
   */
  public ServiceCosts costs(int t, int k) {
    return serviceCosts[t][k];
  }

  /** The place of a layer in {@code serving[t]}; negative if it does not serve that stage. */
  public int placeOf(int layer, int t) {
    return Arrays.binarySearch(serving[t], layer);
  }

  /** The rate of a facility for client j in stage t; infinite if it cannot serve there. */
  public double rate(int f, int t, int j) {
    int k = placeOf(f / sites, t);
    return k < 0 ? Double.POSITIVE_INFINITY : serviceCosts[t][k].rate(f % sites, j);
  }

  /**
   * What plans are costed by, if not by their mean. Bounds and moves go by {@link #probability} all
   * the same, which never overstates it.
   */
  public Optional<RiskMeasure> risk() {
    return Optional.ofNullable(risk);
  }

  /** The least load of a site that is open in a stage. */
  public double minLoad(int t, int i) {
    return shape == Shape.SCENARIOS && network.isDown(t, i) ? 0 : limits.minLoad[i];
  }

  /** The number of layers. */
  public int layers() {
    return facilities / sites;
  }

  /** The number of demands, those of no units included. */
  public int demands() {
    return stages * clients;
  }

  /** What a rate is multiplied by to give the demand's cost. */
  public double weight(int t, int j) {
    return probability[t] * amount[t][j];
  }

  /** Whether a capacity or a rule on service may keep a client from its cheapest open site. */
  public boolean couplesClients() {
    return network.capacitated || limits.constrainsService();
  }

  /** Whether plans are searched by opening and closing facilities, with clients following. */
  public boolean searchesByMoves() {
    return !couplesClients() && !closesOverTime();
  }

  /** Whether this is a single stage without capacities, and with no rule but the most sites. */
  public boolean isUncapacitatedStage() {
    return shape == Shape.SINGLE && searchesByMoves() && !isConstrained();
  }

  /** Whether there are periods in which sites may close. */
  public boolean closesOverTime() {
    return shape == Shape.PERIODS && network.hasClosings;
  }

  /**
   * Whether copies are limited, or any rule but the most sites is in use, or any cost but of
   * copies.
   */
  public boolean isConstrained() {
    return canOverload()
        || limits.constrainsService()
        || limits.constrainsSites()
        || network.hasFixedCosts()
        || (network.capacitated && network.split);
  }

  /**
   * Whether a load can be too high. In a period it can, as its copies are decided with the others'.
   */
  public boolean canOverload() {
    return network.hardCapacities
        || (network.capacitated && network.uncertainty == Uncertainty.PERIODS);
  }

  /** Whether a pair, under these costs, is too far apart to count towards the service level. */
  public boolean isFar(ServiceCosts costs, int i, int j) {
    return limits.nearShare > 0 && costs.distances.of(i, j) > limits.nearDistance;
  }

  /** The most demand in a stage that may be served from far away, or not at all. */
  public double farAllowance(int t) {
    return (1 - limits.nearShare * (1 - Limits.SLACK / 2)) * Arrays.stream(amount[t]).sum();
  }

  /** Whether the site limit can bind. */
  public boolean limited() {
    return limits.most < sites;
  }

  /** The facilities that a tree decides. With scenarios the rest is solved one by one. */
  public int decisions() {
    return shape == Shape.PERIODS ? facilities : sites;
  }

  /** The lowest rate that any facility could offer a demand; infinite if none can serve it. */
  public double lowestRate(int t, int j) {
    double lowest = Double.POSITIVE_INFINITY;
    for (ServiceCosts costs : serviceCosts[t]) {
      lowest = Math.min(lowest, costs.lists.lowest(j));
    }
    return lowest;
  }

  /** A cost that no plan beats: every demand at its lowest rate, and all sites free. */
  public double floor() {
    double total = 0;
    for (int t = 0; t < stages; t++) {
      for (int j = 0; j < clients; j++) {
        total +=
            amount[t][j] > 0 ? weight(t, j) * Math.min(lowestRate(t, j), network.penalty[j]) : 0;
      }
    }
    return total * (1 - 1e-12);
  }

  /** A cost above that of the best plan, if there is a plan at all. It reads every list. */
  public double ceiling() {
    double total = 0;
    for (int f = 0; f < facilities; f++) {
      total += dearestCopies(f);
    }
    for (int i = 0; i < sites; i++) {
      total += closing[i] + (shape == Shape.PERIODS ? stages * running[i] : 0);
    }
    for (int t = 0; t < stages; t++) {
      total = plusDearestService(total, t);
    }
    if (risk != null) {
      total +=
          IntStream.range(0, stages)
              .mapToDouble(t -> plusDearestScenario(0, t) / probability[t])
              .max()
              .orElse(0);
    }
    return total > 0 ? 1.01 * total : 1;
  }

  /**
   * The most that the best plan can cost here beyond its true cost, because a scenario with no
   * probability has a little. It must be taken off every bound that is reported.
   */
  public double overstatement() {
    double total = 0;
    for (int t = 0; t < stages && shape == Shape.SCENARIOS; t++) {
      if (network.weight[t] < StagedInstances.NEGLIGIBLE) {
        total = plusDearestScenario(total, t);
      }
    }
    return 1.01 * total;
  }

  private double plusDearestScenario(double sum, int t) {
    double total = sum;
    for (int f = (1 + t) * sites; f < (2 + t) * sites; f++) {
      total += dearestCopies(f);
    }
    return plusDearestService(total, t);
  }

  private double dearestCopies(int f) {
    return Math.max(price[f], topUp[f]) * most[f] + running[f];
  }

  private double plusDearestService(double sum, int t) {
    double surcharge = 0;
    for (ServiceCosts costs : serviceCosts[t]) {
      surcharge =
          Math.max(
              surcharge, Arrays.stream(costs.surcharge).filter(Double::isFinite).max().orElse(0));
    }
    double total = sum;
    for (int j = 0; j < clients; j++) {
      total += amount[t][j] > 0 ? weight(t, j) * (surcharge + highestRate(t, j)) : 0;
    }
    return total;
  }

  private double highestRate(int t, int j) {
    double highest = network.penalty[j] < Double.POSITIVE_INFINITY ? network.penalty[j] : 0;
    for (ServiceCosts costs : serviceCosts[t]) {
      highest = Math.max(highest, costs.lists.ceiling(j));
    }
    return highest;
  }

  /**
   * What opening a facility with its fewest copies adds to the cost, if its site is otherwise
   * closed.
   */
  public double setUp(int f) {
    if (f >= sites) {
      int i = f % sites;
      double upkeep =
          shape != Shape.PERIODS
              ? running[f]
              : free[i] > 0 ? 0 : running[i] * (stages + 1 - f / sites);
      return price[f] * Math.max(1, least[f]) + upkeep;
    }
    return budgeted(f) + (shape == Shape.PERIODS ? stages : 1) * running[f];
  }

  /** The same, of what counts towards the budget. */
  public double budgeted(int f) {
    if (f >= sites) {
      return shape == Shape.PERIODS ? price[f] * Math.max(1, least[f]) : 0;
    }
    return price[f] * (Math.max(1, least[f]) - free[f]) - closing[f];
  }
}
