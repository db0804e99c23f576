package org.faciloc.internal.robust.lagrangian;

import java.util.Arrays;
import java.util.List;
import org.faciloc.internal.robust.lagrangian.Multipliers.WeightedFailure;

/**
 * A mix of failures, whose expected loss the worst loss is at least.
 *
 * <p>Each scenario, a set of sites, has a weight. What is left of 1 goes to the α sites with the
 * largest single losses, whichever they turn out to be, and no site's single weight exceeds it.
 */
final class Adversary {
  private static final int BISECTIONS = 40;
  private static final int BYTE_VALUES = 256;

  final List<WeightedFailure> scenarios;

  /** By site, and one more that never fails: the chance that it fails. */
  final double[] chance;

  /** Likewise: a bit for each scenario that has the site. */
  final long[] scenariosOf;

  private final int sites;
  private final double[] weight;

  /** By byte of a set of scenarios, then by its value: their total weight. */
  private final double[] weightOfByte;

  Adversary(int sites, List<WeightedFailure> scenarios) {
    this.sites = sites;
    this.scenarios = scenarios;
    chance = new double[sites + 1];
    scenariosOf = new long[sites + 1];
    weight = new double[scenarios.size()];
    weightOfByte = new double[(weight.length + Byte.SIZE - 1) / Byte.SIZE * BYTE_VALUES];
    for (int a = 0; a < weight.length; a++) {
      for (int i : scenarios.get(a).sites) {
        scenariosOf[i] |= 1L << a;
      }
    }
  }

  /** Reads the single weights and then the scenarios' from a place on. */
  void read(double[] multipliers, int from) {
    System.arraycopy(multipliers, from, chance, 0, sites);
    System.arraycopy(multipliers, from + sites, weight, 0, weight.length);
    for (int a = 0; a < weight.length; a++) {
      for (int i : scenarios.get(a).sites) {
        chance[i] += weight[a];
      }
      int table = a / Byte.SIZE * BYTE_VALUES;
      int bit = 1 << (a % Byte.SIZE);
      for (int lower = 0; lower < bit; lower++) {
        weightOfByte[table + bit + lower] = weightOfByte[table + lower] + weight[a];
      }
    }
  }

  /** The total weight of some scenarios. */
  double chanceOf(long some) {
    double total = 0;
    long left = some;
    for (int table = 0; table < weightOfByte.length; table += BYTE_VALUES) {
      total += weightOfByte[table + (int) (left & (BYTE_VALUES - 1))];
      left >>>= Byte.SIZE;
    }
    return total;
  }

  /** Moves weights that are 0 or more to the nearest at which they are a mix. */
  void project(double[] multipliers, int from) {
    if (weight.length > 0 && excess(multipliers, from, 0) > 0) {
      double low = 0;
      double high = Arrays.stream(multipliers, from + sites, from + sites + weight.length).sum();
      for (int k = 0; k < BISECTIONS; k++) {
        double cut = (low + high) / 2;
        if (excess(multipliers, from, cut) > 0) {
          low = cut;
        } else {
          high = cut;
        }
      }
      for (int at = from + sites; at < from + sites + weight.length; at++) {
        multipliers[at] = Math.max(0, multipliers[at] - high);
      }
    }
    double left = Math.max(0, leftAfter(multipliers, from, 0));
    for (int at = from; at < from + sites; at++) {
      multipliers[at] = Math.min(multipliers[at], left);
    }
  }

  /** Above 0 if more than this must be cut from each scenario. */
  private double excess(double[] multipliers, int from, double cut) {
    double left = leftAfter(multipliers, from, cut);
    if (left < 0) {
      return 1;
    }
    double pressure = 0;
    for (int at = from; at < from + sites; at++) {
      if (multipliers[at] > left) {
        pressure += multipliers[at] - left;
      }
    }
    return pressure - cut;
  }

  private double leftAfter(double[] multipliers, int from, double cut) {
    double left = 1;
    for (int at = from + sites; at < from + sites + weight.length; at++) {
      left -= multipliers[at] > cut ? multipliers[at] - cut : 0;
    }
    return left;
  }
}
