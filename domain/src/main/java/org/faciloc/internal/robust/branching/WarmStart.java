package org.faciloc.internal.robust.branching;

import java.util.List;

/** Multipliers that a node hands to its children, in little memory. Never changed. */
final class WarmStart {
  /** Client c pays {@code fee[k]} to {@code site[k]} for k from {@code first[c]} to the next's. */
  final int[] first;

  final int[] site;
  final float[] fee;

  /** By site: the chance given to its failing alone. */
  final double[] singleWeight;

  /** By covering row. */
  final double[] rowPrice;

  final List<Threat> threats;

  /** Sites that fail together, and the chance given to that. */
  static final class Threat {
    final int[] sites;
    final double weight;

    Threat(int[] sites, double weight) {
      this.sites = sites;
      this.weight = weight;
    }
  }

  WarmStart(
      int[] first,
      int[] site,
      float[] fee,
      double[] singleWeight,
      double[] rowPrice,
      List<Threat> threats) {
    this.first = first;
    this.site = site;
    this.fee = fee;
    this.singleWeight = singleWeight;
    this.rowPrice = rowPrice;
    this.threats = threats;
  }
}
