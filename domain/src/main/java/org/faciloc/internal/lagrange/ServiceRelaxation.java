package org.faciloc.internal.lagrange;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.faciloc.internal.bound.Relaxation;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Market.Shape;
import org.faciloc.internal.market.Tariff;
import org.faciloc.internal.run.Workers;

/**
 * Relaxes "every demand is served once", after which a market falls apart by site.
 *
 * <p>The multipliers are what each demand offers per unit, up to its penalty. With scenarios and a
 * site limit, one more for each scenario prices that limit. A pass reads, for each demand, only the
 * sites whose rate is below its offer.
 */
public final class ServiceRelaxation implements Relaxation {
  /** Taken off a bound, as a share of the sums behind it, to cover their rounding errors. */
  private static final double ROUNDING = 1e-13;

  /** A pass with less work than this is over before another thread has woken up. */
  private static final long WORK_WORTH_SHARING = 150_000;

  private final Market market;
  private final Workers workers;
  private final Rulings rulings;
  private final Earnings[][] distinctEarnings;
  private final SiteSelection selection;
  private final Averages averages;
  private final boolean followsClients;
  private final double[] slotPrice;
  private final double[] stageOffers;
  private final long[] stageWork;
  private final double[] scale;
  private Branch branch;
  private long lastWork;
  private long work;

  /** Starts on the root branch. */
  public ServiceRelaxation(Market market, Workers workers) {
    this.market = market;
    this.workers = workers;
    rulings = new Rulings(market);
    slotPrice = new double[market.stages];
    stageOffers = new double[market.stages];
    stageWork = new long[market.stages];
    Earnings[][] earnings = new Earnings[market.stages][];
    distinctEarnings = new Earnings[market.stages][];
    for (int t = 0; t < market.stages; t++) {
      earnings[t] = earningsOf(market, t, rulings, workers);
      distinctEarnings[t] = Arrays.stream(earnings[t]).distinct().toArray(Earnings[]::new);
    }
    SiteProblem problem =
        switch (market.shape) {
          case SINGLE -> new SingleSite(market, earnings[0][0]);
          case SCENARIOS -> new TwoStageSite(market, earnings, slotPrice);
          case PERIODS -> new PeriodSite(market, earnings);
        };
    selection = new SiteSelection(market, problem);
    followsClients = market.shape == Shape.SINGLE && market.capacitated();
    averages = new Averages(market, followsClients);
    scale = Offers.scale(market);
    branch = Branch.root(market);
    rulings.read(branch);
  }

  private static Earnings[] earningsOf(Market market, int t, Rulings rulings, Workers workers) {
    IdentityHashMap<Tariff, Earnings> made = new IdentityHashMap<>();
    Earnings[] earnings = new Earnings[market.serving[t].length];
    for (int k = 0; k < earnings.length; k++) {
      earnings[k] =
          made.computeIfAbsent(
              market.tariff(t, k),
              tariff ->
                  market.capacitated()
                      ? new LimitedEarnings(market, t, tariff, rulings)
                      : new UnlimitedEarnings(market, t, tariff, workers));
    }
    return earnings;
  }

  /** Bounds this branch from now on, first raising its copies to what tied clients need. */
  public void restrictTo(Branch next) {
    branch = next;
    rulings.read(next);
    for (int i = 0; i < market.sites && followsClients; i++) {
      next.least[i] = Math.max(next.least[i], market.network.copiesFor(i, rulings.reserved[i]));
    }
  }

  /** The average of the relaxed solutions. */
  public Averages averages() {
    return averages;
  }

  /** The rulings of the branch. */
  public Rulings rulings() {
    return rulings;
  }

  /** In a single stage, what a unit of room at a site was worth in the last pass. */
  public double rent(int i) {
    return distinctEarnings[0][0] instanceof LimitedEarnings limited ? limited.rent(i) : 0;
  }

  /** The work done so far, in list entries read or their like. */
  public long work() {
    return work;
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    Workers spread = lastWork >= WORK_WORTH_SHARING ? workers : Workers.SERIAL;
    int demands = market.demands();
    System.arraycopy(multipliers, demands, slotPrice, 0, multipliers.length - demands);
    spread.forEach(market.stages, t -> collect(t, multipliers));
    lastWork = Arrays.stream(stageWork).sum();
    work += lastWork;
    double sites = selection.solve(branch, market.capacitated() ? spread : Workers.SERIAL);
    if (sites == Double.POSITIVE_INFINITY) {
      return sites;
    }
    spread.forEach(market.stages, t -> serve(t, multipliers, violation));
    double offered = rulings.tiedCost;
    double slots = 0;
    for (int t = 0; t < market.stages; t++) {
      offered += stageOffers[t];
      slots += slotPrice[t] * market.network.maxSites;
    }
    return offered + sites - slots - ROUNDING * (offered + Math.abs(sites) + slots);
  }

  private void collect(int t, double[] offers) {
    stageWork[t] = 0;
    for (Earnings earnings : distinctEarnings[t]) {
      stageWork[t] += earnings.collect(offers);
    }
  }

  private void serve(int t, double[] offers, double[] violation) {
    int offset = t * market.clients;
    double offered = 0;
    for (int j = 0; j < market.clients; j++) {
      double weight = rulings.tiedTo[j] == Rulings.FREE ? market.weight(t, j) : 0;
      violation[offset + j] = weight;
      offered += weight * offers[offset + j];
    }
    stageOffers[t] = offered;
    for (Earnings earnings : distinctEarnings[t]) {
      earnings.serve(offers, violation);
    }
    for (int j = 0; j < market.clients; j++) {
      if (offers[offset + j] >= rulings.penalty[j] && violation[offset + j] > 0) {
        violation[offset + j] = 0;
      }
    }
    if (violation.length > market.demands()) {
      int excess = sitesOpenIn(t) - market.network.maxSites;
      violation[market.demands() + t] = slotPrice[t] > 0 ? excess : Math.max(0, excess);
    }
  }

  private int sitesOpenIn(int t) {
    int open = 0;
    for (int i = 0; i < market.sites; i++) {
      open += selection.selected[i] || selection.copies[(1 + t) * market.sites + i] > 0 ? 1 : 0;
    }
    return open;
  }

  @Override
  public void project(double[] multipliers) {
    for (int t = 0; t < market.stages; t++) {
      for (int j = 0, q = t * market.clients; j < market.clients; j++, q++) {
        if (multipliers[q] < 0) {
          multipliers[q] = 0;
        } else if (multipliers[q] > rulings.penalty[j]) {
          multipliers[q] = rulings.penalty[j];
        }
      }
    }
    for (int k = market.demands(); k < multipliers.length; k++) {
      multipliers[k] = Math.max(0, multipliers[k]);
    }
  }

  @Override
  public double[] scale() {
    return scale;
  }

  @Override
  public void blend(double share) {
    averages.blend(selection.copies, share);
    if (followsClients && distinctEarnings[0][0] instanceof LimitedEarnings limited) {
      limited.forEachTaken((i, j, part) -> averages.addShare(i, j, share * part));
    }
  }

  /**
   * Cuts from the branch every number of copies that alone would lift the bound to the cutoff.
   *
   * @return a bound on the plans that were cut away; infinite if there were none
   */
  public double narrow(double[] multipliers, double cutoff) {
    double bound = evaluate(multipliers, new double[multipliers.length]);
    double cutAway = Double.POSITIVE_INFINITY;
    for (int f = 0; f < market.decisions() && bound < cutoff; f++) {
      int copies = selection.copies[f];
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

  private double rise(int f, int least, int most, double enough) {
    int oldLeast = branch.least[f];
    int oldMost = branch.most[f];
    branch.least[f] = least;
    branch.most[f] = most;
    double rise = selection.riseIfHeldTo(f % market.sites, branch, enough);
    branch.least[f] = oldLeast;
    branch.most[f] = oldMost;
    return rise;
  }
}
