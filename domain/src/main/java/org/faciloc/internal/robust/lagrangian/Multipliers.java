package org.faciloc.internal.robust.lagrangian;

import java.util.ArrayList;
import java.util.List;

/** Multipliers that a node hands to its children, in little memory. Never changed. */
public final class Multipliers {
  /** Client c pays {@code fee[k]} to {@code site[k]} for k from {@code first[c]} to the next's. */
  final int[] first;

  final int[] site;
  final float[] fee;

  /** By site: the chance given to its failing alone. */
  final double[] singleWeight;

  /** By covering row, then by limit, then by region; the newest regions have none yet. */
  final double[] rowPrice;

  public final List<WeightedFailure> scenarios;

  /** Sites that fail together, and the chance given to that. */
  public static final class WeightedFailure {
    public final int[] sites;
    public final double weight;

    /** Does not copy the sites. */
    public WeightedFailure(int[] sites, double weight) {
      this.sites = sites;
      this.weight = weight;
    }
  }

  Multipliers(
      int[] first,
      int[] site,
      float[] fee,
      double[] singleWeight,
      double[] rowPrice,
      List<WeightedFailure> scenarios) {
    this.first = first;
    this.site = site;
    this.fee = fee;
    this.singleWeight = singleWeight;
    this.rowPrice = rowPrice;
    this.scenarios = scenarios;
  }

  /** These with one more scenario. */
  Multipliers with(int[] failed) {
    List<WeightedFailure> more = new ArrayList<>(scenarios);
    more.add(new WeightedFailure(failed, 0));
    return new Multipliers(first, site, fee, singleWeight, rowPrice, more);
  }
}
