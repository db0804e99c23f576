package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.faciloc.internal.framework.selection.LimitPrices;
import org.faciloc.internal.framework.volume.Relaxation;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.lagrangian.Multipliers.WeightedFailure;

/**
 * A Lagrangian bound on the choices of one node.
 *
 * <p>Let Δ(i) be the loss if site i fails alone, y(i) whether it is open, and t the α-th largest Δ.
 * Losses are supermodular, so the worst is at least the α largest Δ together, which is αt + Σ
 * max(0, Δ(i) - t y(i)). The product t y(i) is what makes this stronger than the LP over failure
 * sets: a site that is half open may carry only half the loss, so spreading y thinly dodges
 * nothing. It is mixed with given failure sets, which catch neighbours failing together; see {@link
 * Adversary}. Each failure that a set does not use on an open site can go to one of the α largest
 * Δ, so the worst is at least the set's loss plus t(α - Σ y(i)) over its sites. That holds for a
 * set of any size in which at most α sites are open; see {@link RegionCount}.
 *
 * <p>Clients pay fees in place of needing their sites open. What remains splits into a {@link
 * ClientSubproblems} and a {@link SiteSubproblems}; the latter is concave in t, so the ends of its
 * interval do. The multipliers are the fees by entry, then the adversary's weights, then the
 * covering rows', the limits' and the regions'.
 */
public final class LossRelaxation implements Relaxation {
  // How fast the weights and the rows' prices move beside the fees.
  private static final double WEIGHT_SCALE = 0.6;
  private static final double ROW_SCALE = 0.3;
  private static final double STAKE_IN_FAILING = 4;

  /** By site: the running average of y. */
  public final double[] openShare;

  private final RelaxationSetup setup;
  private final RobustInstance instance;
  private final Fixings fixings;
  private final Adversary adversary;
  private final ClientSubproblems clients;
  private final SiteSubproblems atLow;
  private final SiteSubproblems atHigh;
  private final int weightsFrom;
  private final int scenariosFrom;
  private final int rowsFrom;
  private final LimitPrices limits;
  private final RegionPrices regions;
  private final double[] charged;
  private final double[] earned;
  private final double[] isOpen;
  private final double[] openShareAtHigh;
  private double clientValue;
  private double highShare;

  // By how much the mix of failures exceeds αt: at the last pass, and on average.
  private double excess;
  private double meanExcess;

  private boolean highIsLeast;

  /** The relaxation of one node. */
  public LossRelaxation(RelaxationSetup setup, Fixings fixings) {
    this.setup = setup;
    this.fixings = fixings;
    instance = setup.instance;
    adversary = new Adversary(instance.sites, fixings.start().scenarios);
    clients = new ClientSubproblems(setup, fixings, adversary);
    atLow = new SiteSubproblems(setup, fixings);
    atHigh = new SiteSubproblems(setup, fixings);
    weightsFrom = clients.entries;
    scenariosFrom = weightsFrom + instance.sites;
    rowsFrom = scenariosFrom + adversary.scenarios.size();
    limits = setup.limitPrices(rowsFrom + setup.rows.length);
    regions = new RegionPrices(fixings.regions(), instance.failures, limits.end());
    charged = new double[instance.sites];
    earned = new double[instance.sites + 1];
    isOpen = new double[instance.sites];
    openShare = new double[instance.sites];
    openShareAtHigh = new double[instance.sites];
  }

  /** The number of multipliers. */
  public int size() {
    return regions.end();
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    adversary.read(multipliers, weightsFrom);
    double value = collect(multipliers) + charge(multipliers);
    for (int i = 0; i < instance.sites; i++) {
      double net =
          instance.price[i] + adversary.chance[i] * instance.writeOff[i] - earned[i] + charged[i];
      atLow.net[i] = net - adversary.chance[i] * fixings.low();
      atHigh.net[i] = net - adversary.chance[i] * fixings.high();
    }
    double low = atLow.solve(instance.failures * fixings.low());
    double high = atHigh.solve(instance.failures * fixings.high());
    highIsLeast = high < low;
    double[] opens = (highIsLeast ? atHigh : atLow).opens;
    for (int k = 0; k < clients.entries; k++) {
      violation[k] = -opens[clients.site[k]];
    }
    clientValue = value + clients.solve(multipliers, violation);
    Arrays.setAll(isOpen, i -> fixings.open().get(i) ? 1 : opens[i]);
    measureLosses(violation);
    excess = 0;
    for (int k = weightsFrom; k < rowsFrom; k++) {
      excess += multipliers[k] * violation[k];
    }
    limits.measure(multipliers, i -> isOpen[i] > 0, spend(), violation);
    regions.measure(multipliers, i -> isOpen[i], violation);
    // A multiplier that cannot fall would only shorten the steps of the others.
    for (int k = 0; k < violation.length; k++) {
      if (violation[k] < 0 && multipliers[k] == 0) {
        violation[k] = 0;
      }
    }
    return clientValue + Math.min(low, high);
  }

  /** Works out what each site earns, and returns what the rows are owed. */
  private double collect(double[] multipliers) {
    Arrays.fill(earned, 0);
    for (int k = 0; k < clients.entries; k++) {
      earned[clients.site[k]] += multipliers[k];
    }
    double owed = 0;
    for (int r = 0; r < setup.rows.length; r++) {
      double price = multipliers[rowsFrom + r];
      if (price > 0) {
        owed += price * (instance.failures + 1);
        for (int i : setup.rows[r]) {
          earned[i] += price;
        }
      }
    }
    return owed + regions.credit(multipliers, earned);
  }

  /** Works out what the limits charge each open site, and returns what they add whatever opens. */
  private double charge(double[] multipliers) {
    double spendPrice = limits.spendPrice(multipliers);
    for (int i = 0; i < instance.sites; i++) {
      charged[i] = spendPrice * instance.rules.spend[i];
    }
    return spendPrice * instance.rules.closingSpend - limits.charge(multipliers, charged);
  }

  private double spend() {
    double spend = instance.rules.closingSpend;
    for (int i = 0; i < instance.sites; i++) {
      spend += isOpen[i] * instance.rules.spend[i];
    }
    return spend;
  }

  private void measureLosses(double[] violation) {
    double threshold = highIsLeast ? fixings.high() : fixings.low();
    for (int i = 0; i < instance.sites; i++) {
      violation[weightsFrom + i] =
          clients.singleLoss[i] + (instance.writeOff[i] - threshold) * isOpen[i];
    }
    for (int a = 0; a < adversary.scenarios.size(); a++) {
      double loss = clients.jointLoss[a];
      for (int i : adversary.scenarios.get(a).sites) {
        loss += violation[weightsFrom + i];
      }
      violation[scenariosFrom + a] = loss;
    }
    for (int r = 0; r < setup.rows.length; r++) {
      double missing = instance.failures + 1;
      for (int i : setup.rows[r]) {
        missing -= isOpen[i];
      }
      violation[rowsFrom + r] = missing;
    }
  }

  @Override
  public void project(double[] multipliers) {
    for (int k = 0; k < multipliers.length; k++) {
      multipliers[k] = Math.max(0, multipliers[k]);
    }
    adversary.project(multipliers, weightsFrom);
  }

  @Override
  public double[] scale() {
    double[] scale = new double[size()];
    for (int c = 0; c < instance.clients; c++) {
      Arrays.fill(
          scale, clients.first[c], clients.first[c + 1], instance.demand[c] * setup.typicalRate);
    }
    Arrays.fill(scale, weightsFrom, rowsFrom, WEIGHT_SCALE / setup.typicalShare);
    Arrays.fill(scale, rowsFrom, size(), ROW_SCALE * setup.typicalShare);
    limits.scale(
        scale,
        ROW_SCALE * setup.typicalShare * setup.usualOpen,
        setup.usualOpen,
        instance.rules.usualSpend);
    return scale;
  }

  @Override
  public void blend(double share) {
    double high = highIsLeast ? 1 : 0;
    meanExcess += share * (excess - meanExcess);
    highShare += share * (high - highShare);
    for (int i = 0; i < instance.sites; i++) {
      openShare[i] += share * (isOpen[i] - openShare[i]);
      openShareAtHigh[i] += share * (high * isOpen[i] - openShareAtHigh[i]);
    }
  }

  /** The bound at the multipliers last evaluated, were an undecided site open or closed. */
  public double boundIf(int i, boolean opened) {
    return clientValue + Math.min(atLow.valueIf(i, opened), atHigh.valueIf(i, opened));
  }

  /** The running average of the threshold. */
  public double meanThreshold() {
    return fixings.low() + highShare * (fixings.high() - fixings.low());
  }

  /**
   * The bound at the multipliers last evaluated, on a part of the interval: it is above the chord.
   */
  public double boundBetween(double low, double high) {
    double slope = (atHigh.value() - atLow.value()) / (fixings.high() - fixings.low());
    return clientValue + atLow.value() + slope * ((slope < 0 ? high : low) - fixings.low());
  }

  /** An estimate of what the bound loses because the threshold is not one number. */
  public double lostToInterval(double[] multipliers) {
    double lost = 0;
    for (int i = 0; i < instance.sites; i++) {
      lost += adversary.chance[i] * (openShareAtHigh[i] - highShare * openShare[i]);
    }
    return lost * (fixings.high() - fixings.low());
  }

  /**
   * How much hangs on a site at the multipliers last evaluated: its fees and its chance to fail.
   */
  public double stake(int i) {
    return earned[i] + setup.typicalShare * (0.1 + STAKE_IN_FAILING * adversary.chance[i]);
  }

  /** A few sets of sites whose number is worth a split. */
  public List<BitSet> regionsInDoubt() {
    return new RegionSearch(setup, clients, openShare, meanThreshold())
        .best(fixings.regions(), meanExcess);
  }

  /** The multipliers that the node starts from. */
  public double[] unpack() {
    Multipliers start = fixings.start();
    double[] multipliers = new double[size()];
    double[] feeAt = new double[instance.sites + 1];
    for (int c = 0; c < instance.clients; c++) {
      for (int k = start.first[c]; k < start.first[c + 1]; k++) {
        feeAt[start.site[k]] = start.fee[k];
      }
      for (int k = clients.first[c]; k < clients.first[c + 1]; k++) {
        multipliers[k] = clients.isCharged(k) ? feeAt[clients.site[k]] : 0;
      }
      for (int k = start.first[c]; k < start.first[c + 1]; k++) {
        feeAt[start.site[k]] = 0;
      }
    }
    for (int i = 0; i < instance.sites; i++) {
      multipliers[weightsFrom + i] = fixings.isClosed(i) ? 0 : start.singleWeight[i];
    }
    for (int a = 0; a < start.scenarios.size(); a++) {
      multipliers[scenariosFrom + a] = start.scenarios.get(a).weight;
    }
    System.arraycopy(start.rowPrice, 0, multipliers, rowsFrom, start.rowPrice.length);
    return multipliers;
  }

  /** The scenarios with their weights in these multipliers. */
  public List<WeightedFailure> scenarios(double[] multipliers) {
    List<WeightedFailure> scenarios = new ArrayList<>();
    for (WeightedFailure scenario : adversary.scenarios) {
      scenarios.add(
          new WeightedFailure(scenario.sites, multipliers[scenariosFrom + scenarios.size()]));
    }
    return scenarios;
  }

  /** Packs multipliers for the children, with other scenarios. */
  public Multipliers pack(double[] multipliers, List<WeightedFailure> scenarios) {
    int paid = (int) Arrays.stream(multipliers, 0, clients.entries).filter(fee -> fee > 0).count();
    int[] first = new int[instance.clients + 1];
    int[] site = new int[paid];
    float[] fee = new float[paid];
    int at = 0;
    for (int c = 0; c < instance.clients; c++) {
      for (int k = clients.first[c]; k < clients.first[c + 1]; k++) {
        if (multipliers[k] > 0) {
          site[at] = clients.site[k];
          fee[at++] = (float) Math.min(Float.MAX_VALUE, multipliers[k]);
        }
      }
      first[c + 1] = at;
    }
    double[] singles = Arrays.copyOfRange(multipliers, weightsFrom, scenariosFrom);
    return new Multipliers(
        first, site, fee, singles, Arrays.copyOfRange(multipliers, rowsFrom, size()), scenarios);
  }
}
