package org.faciloc.internal.robust.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.lagrangian.Fixings;
import org.faciloc.internal.robust.lagrangian.Multipliers.WeightedFailure;
import org.faciloc.internal.robust.lagrangian.RegionCount;
import org.faciloc.internal.robust.lagrangian.Separation;
import org.faciloc.internal.robust.search.Rankings;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.SiteSets;

/** Failures as weighted scenarios, with the multipliers that a node hands on. Immutable. */
final class Scenarios {
  private static final int MOST = 32;
  private static final int FRESH = 5;

  private static final double LEAST_WEIGHT = 0.02;

  /** Some sites that fail, the weight of that, and each client's multiplier in it. */
  record Weighted(BitSet failed, double weight, double[] multipliers) {}

  final List<Weighted> list;

  /** The multipliers of the limits, then of the regions; the newest regions have none yet. */
  final double[] prices;

  /** By site: how far open it was in the relaxation. */
  final double[] openShare;

  Scenarios(List<Weighted> list, double[] prices, double[] openShare) {
    this.list = list;
    this.prices = prices;
    this.openShare = openShare;
  }

  /** Those that have weight, the regions that can fail, and the last solution's worst failures. */
  Scenarios renewed(
      RobustInstance linearised,
      Rankings rankings,
      Separation separation,
      Fixings fixings,
      Patience patience) {
    double[] share = new double[openShare.length];
    Arrays.setAll(share, i -> fixings.open().get(i) ? 1 : fixings.isClosed(i) ? 0 : openShare[i]);
    rankings.rank(fixings.rounded(share, share.length));
    List<Weighted> kept = new ArrayList<>(list);
    kept.removeIf(one -> one.weight < LEAST_WEIGHT);
    kept.sort(Comparator.comparingDouble(one -> -one.weight));
    kept.subList(Math.min(kept.size(), MOST - FRESH), kept.size()).clear();
    for (RegionCount region : fixings.regions()) {
      BitSet failed = SiteSets.asBits(region.sites());
      if (region.canFail() && kept.stream().noneMatch(one -> one.failed.equals(failed))) {
        kept.add(scenarioOf(linearised, rankings, failed));
      }
    }
    List<BitSet> known = kept.stream().map(Weighted::failed).toList();
    for (BitSet failed :
        separation.dearest(share, 0, known, (list.isEmpty() ? 2 : 1) * FRESH, patience)) {
      kept.add(scenarioOf(linearised, rankings, failed));
    }
    if (kept.isEmpty()) {
      kept.add(fresh(linearised, rankings, new BitSet()));
    }
    return new Scenarios(kept, prices, share);
  }

  /** The weight that these give to the scenarios that had none before. */
  double gainedSince(Scenarios before) {
    return IntStream.range(0, list.size())
        .filter(a -> before.list.get(a).weight < LEAST_WEIGHT)
        .mapToDouble(a -> list.get(a).weight)
        .sum();
  }

  /** The failures and their weights alone. */
  List<WeightedFailure> mix() {
    return list.stream()
        .map(one -> new WeightedFailure(one.failed.stream().toArray(), one.weight))
        .toList();
  }

  private Weighted scenarioOf(RobustInstance linearised, Rankings rankings, BitSet failed) {
    return list.stream()
        .filter(one -> one.failed.equals(failed))
        .findFirst()
        .orElseGet(() -> fresh(linearised, rankings, failed));
  }

  /** It starts at a client's usual multiplier, or at its cost in that failure if that is more. */
  private Weighted fresh(RobustInstance linearised, Rankings rankings, BitSet failed) {
    double[] multipliers = new double[linearised.clients];
    for (int c = 0; c < multipliers.length; c++) {
      for (Weighted one : list) {
        multipliers[c] += one.weight * one.multipliers[c];
      }
      double cost = linearised.demand[c] * rankings.rateWithout(c, failed);
      multipliers[c] =
          cost < Double.POSITIVE_INFINITY ? Math.max(multipliers[c], cost) : multipliers[c];
    }
    return new Weighted(failed, 0, multipliers);
  }
}
