package org.faciloc.internal.staged.lagrangian;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.faciloc.internal.framework.run.Workers;
import org.faciloc.internal.framework.volume.Relaxation;
import org.faciloc.internal.staged.instance.OfferScan;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.jspecify.annotations.Nullable;

/**
 * Relaxes "every demand is served once", after which an instance falls apart by site.
 *
 * <p>The multipliers are what each demand offers per unit, up to its penalty, and then the {@link
 * SidePrices} of the rules. A pass reads, for each demand, only the sites whose rate is below its
 * offer.
 */
public final class ServiceRelaxation implements Relaxation {
  /** Taken off a bound, as a share of the sums behind it, to cover their rounding errors. */
  private static final double ROUNDING = 1e-13;

  /** A pass with less work than this is over before another thread has woken up. */
  private static final long WORK_WORTH_SHARING = 150_000;

  private static final int FACILITIES_WORTH_SHARING = 20_000;

  private static final double SELDOM = 0.002;

  private final StagedInstance instance;
  private final Workers workers;
  private final Fixings fixings;

  /** Reads the offers of all the stages at once, unless clients are coupled. */
  private final @Nullable OfferScan scan;

  /** By stage, where clients are coupled: the subproblems, each of which reads for itself. */
  private final CapacitatedStage[][] coupledStages;

  private final SiteSubproblems selection;
  private final Averages averages;
  private final boolean followsClients;
  private final SidePrices side;
  private final double[] stageOffers;
  private final long[] stageWork;
  private final double[] scale;
  private Branch branch;
  private boolean possible;
  private long lastWork;
  private long work;

  /** Starts on the root branch. */
  public ServiceRelaxation(StagedInstance instance, Workers workers) {
    this.instance = instance;
    this.workers = workers;
    fixings = new Fixings(instance);
    side = new SidePrices(instance);
    stageOffers = new double[instance.stages];
    stageWork = new long[instance.stages];
    StageSubproblem[][] stage = new StageSubproblem[instance.stages][];
    scan = instance.couplesClients() ? null : new OfferScan(instance, instance.clients, 1, workers);
    coupledStages = new CapacitatedStage[instance.stages][];
    for (int t = 0; t < instance.stages; t++) {
      stage[t] = subproblemsOf(t);
      coupledStages[t] =
          Arrays.stream(stage[t])
              .distinct()
              .filter(CapacitatedStage.class::isInstance)
              .toArray(CapacitatedStage[]::new);
    }
    SiteSubproblem problem =
        switch (instance.shape) {
          case SINGLE -> new SingleSite(instance, stage[0][0], side);
          case SCENARIOS -> new TwoStageSite(instance, stage, side);
          case PERIODS ->
              instance.isConstrained()
                  ? new ExpandingSite(instance, stage, side)
                  : new PeriodSite(instance, stage);
        };
    selection = new SiteSubproblems(instance, problem);
    followsClients =
        instance.shape == Shape.SINGLE && instance.couplesClients() && !instance.network.split;
    averages = new Averages(instance, followsClients);
    scale = Multipliers.scale(instance, side.size);
    branch = Branch.root(instance);
    restrictTo(branch);
  }

  private StageSubproblem[] subproblemsOf(int t) {
    IdentityHashMap<ServiceCosts, StageSubproblem> made = new IdentityHashMap<>();
    StageSubproblem[] stage = new StageSubproblem[instance.serving[t].length];
    for (int k = 0; k < stage.length; k++) {
      OfferScan.Market market = scan == null ? null : scan.market(t, k);
      stage[k] =
          made.computeIfAbsent(
              instance.costs(t, k),
              costs ->
                  market == null
                      ? new CapacitatedStage(instance, t, costs, fixings, side)
                      : new UncapacitatedStage(market));
    }
    return stage;
  }

  /** Bounds this branch from now on, first raising its copies to what tied clients need. */
  public void restrictTo(Branch next) {
    branch = next;
    fixings.read(next);
    for (int i = 0; i < instance.sites && followsClients; i++) {
      next.least[i] = Math.max(next.least[i], instance.network.copiesFor(i, fixings.reserved[i]));
    }
    selection.restrictTo(next);
    possible = side.arePossible(next);
  }

  /** The average of the relaxed solutions. */
  public Averages averages() {
    return averages;
  }

  /** The fixings of the branch. */
  public Fixings fixings() {
    return fixings;
  }

  /** In a single stage, what a unit of room at a site was worth in the last pass. */
  public double rent(int i) {
    return scan == null ? coupledStages[0][0].rent(i) : 0;
  }

  /** The work done so far, in list entries read or their like. */
  public long work() {
    return work;
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    Workers spread = workers();
    if (!possible) {
      return Double.POSITIVE_INFINITY;
    }
    double refund = side.read(multipliers, fixings);
    spread.forEach(instance.stages, t -> collect(t, multipliers, violation));
    lastWork =
        scan == null
            ? Arrays.stream(stageWork).sum()
            : scan.collect(multipliers, OfferScan.Revision.NONE) + instance.facilities;
    work += lastWork;
    double sites = solveSites();
    if (sites == Double.POSITIVE_INFINITY) {
      return sites;
    }
    if (scan != null) {
      scan.serve(multipliers, violation);
    }
    spread.forEach(instance.stages, t -> serve(t, multipliers, violation));
    double offered = fixings.tiedCost;
    double size = Math.abs(sites) + Math.abs(refund);
    for (int t = 0; t < instance.stages; t++) {
      offered += stageOffers[t];
      size += Math.abs(stageOffers[t]);
    }
    if (!side.isEmpty()) {
      side.measureSites(multipliers, selection.copies, selection.selected, violation);
    }
    return offered + sites - refund - ROUNDING * (size + fixings.tiedCost);
  }

  /** The scan of an instance whose clients are not coupled. */
  OfferScan scan() {
    return requireNonNull(scan);
  }

  /**
   * The bound alone, for multipliers that are revised as they are read. They must end within their
   * limits, and there must be no side prices.
   */
  double boundAfter(OfferScan.Revision revision, double[] multipliers) {
    lastWork = scan().collect(multipliers, revision) + instance.facilities;
    work += 2 * lastWork;
    double sites = possible ? solveSites() : Double.POSITIVE_INFINITY;
    workers().forEach(instance.stages, t -> stageOffers[t] = offered(t, multipliers));
    double offered = Arrays.stream(stageOffers).sum();
    return sites == Double.POSITIVE_INFINITY
        ? sites
        : offered + sites - ROUNDING * (offered + Math.abs(sites));
  }

  private double offered(int t, double[] multipliers) {
    double[] amount = instance.amount[t];
    double offered = 0;
    for (int j = 0, q = t * instance.clients; j < amount.length; j++, q++) {
      offered += amount[j] * multipliers[q];
    }
    return instance.probability[t] * offered;
  }

  private double solveSites() {
    boolean heavy = scan == null || instance.facilities >= FACILITIES_WORTH_SHARING;
    return selection.solve(branch, heavy ? workers() : Workers.SERIAL);
  }

  @Override
  public Workers workers() {
    return lastWork >= WORK_WORTH_SHARING ? workers : Workers.SERIAL;
  }

  private void collect(int t, double[] multipliers, double[] violation) {
    stageWork[t] = 0;
    for (CapacitatedStage stage : coupledStages[t]) {
      stageWork[t] += stage.collect(multipliers);
    }
    int offset = t * instance.clients;
    double offered = 0;
    for (int j = 0; j < instance.clients; j++) {
      double weight = fixings.tiedTo[j] == Fixings.FREE ? instance.weight(t, j) : 0;
      violation[offset + j] = weight;
      offered += weight * multipliers[offset + j];
    }
    stageOffers[t] = offered;
  }

  private void serve(int t, double[] multipliers, double[] violation) {
    int offset = t * instance.clients;
    for (CapacitatedStage stage : coupledStages[t]) {
      stage.serve(multipliers, violation);
    }
    double far = fixings.tiedFar;
    for (int j = 0; j < instance.clients; j++) {
      if (multipliers[offset + j] >= fixings.penalty[j] + side.farPrice[t]
          && violation[offset + j] > 0) {
        far += violation[offset + j] / instance.probability[t];
        violation[offset + j] = 0;
      }
    }
    if (instance.limits.constrainsService()) {
      double[] load = fixings.reserved.clone();
      for (CapacitatedStage stage : coupledStages[t]) {
        far += stage.addLoads(load);
      }
      side.measureService(t, selection.copies, load, far, violation);
    }
  }

  @Override
  public void project(double[] multipliers) {
    for (int k = instance.demands(); k < multipliers.length; k++) {
      multipliers[k] = Math.max(0, multipliers[k]);
    }
    workers().forEach(instance.stages, t -> project(t, multipliers));
  }

  private void project(int t, double[] multipliers) {
    // A site that lacks load would pay for a client.
    double lowest = instance.limits.hasMinLoads ? Double.NEGATIVE_INFINITY : 0;
    double farPrice = side.farPrice(multipliers, t);
    for (int j = 0, q = t * instance.clients; j < instance.clients; j++, q++) {
      if (multipliers[q] < lowest) {
        multipliers[q] = lowest;
      } else if (multipliers[q] > fixings.penalty[j] + farPrice) {
        multipliers[q] = fixings.penalty[j] + farPrice;
      }
    }
  }

  @Override
  public double[] scale() {
    double open = Arrays.stream(averages.open, 0, instance.decisions()).sum();
    side.scale(
        scale,
        Math.max(1, Math.min(instance.limits.most, open > 0 ? open : Math.sqrt(instance.sites))));
    return scale;
  }

  @Override
  public void blend(double share) {
    averages.blend(selection.copies, share);
    if (followsClients) {
      coupledStages[0][0].forEachTaken((i, j, part) -> averages.addShare(i, j, share * part));
    }
  }

  /**
   * Cuts from the branch every number of copies that alone would lift the bound to the cutoff.
   *
   * @return a bound on the plans that were cut away; infinite if there were none
   */
  public double fixByReducedCost(double[] multipliers, double cutoff) {
    double bound = evaluate(multipliers, new double[multipliers.length]);
    double cutAway = Double.POSITIVE_INFINITY;
    for (int f = 0; f < instance.decisions() && bound < cutoff; f++) {
      int copies = Math.max(branch.least[f], Math.min(branch.most[f], selection.copies[f]));
      if (copies < branch.most[f]) {
        double more = bound + rise(f, copies + 1, branch.most[f], cutoff - bound);
        if (more >= cutoff) {
          cutAway = Math.min(cutAway, more);
          branch.most[f] = copies;
        }
      }
      if (copies > branch.least[f]) {
        double fewer = bound + rise(f, branch.least[f], copies - 1, cutoff - bound);
        if (fewer >= cutoff) {
          cutAway = Math.min(cutAway, fewer);
          branch.least[f] = copies;
        }
      }
    }
    return cutAway;
  }

  /**
   * By site: whether the relaxation has lately opened it at any moment, or would open it up front
   * if it were cheaper by this share. The multipliers must be those of the averages.
   */
  public boolean[] promisingSites(double[] multipliers, double discount) {
    evaluate(multipliers, new double[multipliers.length]);
    boolean[] promising = new boolean[instance.sites];
    for (int f = 0; f < instance.facilities; f++) {
      promising[f % instance.sites] |= averages.open[f] > SELDOM || selection.copies[f] > 0;
    }
    for (int i = 0; i < instance.sites; i++) {
      double enough = discount * instance.price[i];
      promising[i] =
          promising[i] || (branch.most[i] > 0 && rise(i, 1, branch.most[i], enough) < enough);
    }
    return promising;
  }

  private double rise(int f, int least, int most, double enough) {
    int oldLeast = branch.least[f];
    int oldMost = branch.most[f];
    branch.least[f] = least;
    branch.most[f] = most;
    double rise = selection.riseIfHeldTo(f % instance.sites, branch, enough);
    branch.least[f] = oldLeast;
    branch.most[f] = oldMost;
    return rise;
  }
}
