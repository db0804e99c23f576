package org.faciloc.internal.covering;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;

/**
 * Simulated annealing for maximal covering. A step lifts one open site and puts it down anywhere,
 * with odds that grow exponentially with the weight that it would cover there, so no step is spent
 * on a rejected move. Each call is one cooling.
 */
final class HeatBath implements CoverHeuristic {
  /** The first and last temperatures, as shares of the weight that a site covers alone. */
  private static final double HOT = 0.03;

  private static final double COLD = 0.003;

  /** Places that are so many temperatures worse than the best get no odds. */
  private static final double SPAN = 9;

  /** The last part of a cooling takes only the best places. */
  private static final double QUENCH = 0.97;

  private final CoverInstance instance;
  private final Run run;
  private final SplittableRandom random;
  private final Cover cover;
  private final double[] merit;
  private final int[] places;
  private final double[] odds;

  HeatBath(CoverInstance instance, Run run, SplittableRandom random) {
    this.instance = instance;
    this.run = run;
    this.random = random;
    cover = new Cover(instance);
    merit = new double[instance.sites];
    places = new int[instance.sites];
    odds = new double[instance.sites];
  }

  @Override
  public int[] improve(int[] best, double cutoff, double goal, long work) {
    cover.moveTo(best);
    double least = cover.shortfall;
    cover.completeGreedily(i -> 1);
    int[] found = best;
    double unit = Arrays.stream(cover.sites()).mapToDouble(cover::loss).average().orElse(0);
    long start = cover.work;
    for (int step = 1;
        unit > 0 && cover.work - start < work && (step % 16 != 0 || !run.mustStop());
        step++) {
      double progress = (double) (cover.work - start) / work;
      double temperature = progress > QUENCH ? 1e-9 : HOT * StrictMath.pow(COLD / HOT, progress);
      move(cover.open.get(random.nextInt(cover.open.size())), unit * temperature);
      if (cover.shortfall < least) {
        least = cover.shortfall;
        found = cover.sites();
        if (instance.settled + least <= goal) {
          break;
        }
      }
    }
    return found;
  }

  private void move(int site, double temperature) {
    System.arraycopy(cover.gain, 0, merit, 0, merit.length);
    for (int j : instance.rowsOf[site]) {
      if (cover.count[j] == 1) {
        double weight = cover.weight[j];
        for (int i : instance.sitesOf[j]) {
          merit[i] += weight;
        }
        cover.work += instance.sitesOf[j].length;
      }
    }
    cover.work += merit.length + 200;
    int place = draw(site, temperature);
    if (place != site) {
      // Opening first leaves alone the rows that both reach.
      cover.open(place);
      cover.close(site);
    }
  }

  private int draw(int site, double temperature) {
    double highest = merit[site];
    double floor = highest - SPAN * temperature;
    int count = 0;
    for (int i = 0; i < merit.length; i++) {
      if (merit[i] >= floor
          && (i == site || (instance.rowsOf[i].length > 0 && !cover.open.contains(i)))) {
        places[count++] = i;
        highest = Math.max(highest, merit[i]);
        floor = highest - SPAN * temperature;
      }
    }
    double total = 0;
    for (int k = 0; k < count; k++) {
      total += decay((highest - merit[places[k]]) / temperature);
      odds[k] = total;
    }
    cover.work += 8L * count;
    double drawn = random.nextDouble() * total;
    int k = 0;
    while (k < count - 1 && odds[k] <= drawn) {
      k++;
    }
    return count == 0 ? site : places[k];
  }

  /** About exp(-x), in arithmetic that is quick and the same on every machine. */
  private static double decay(double x) {
    double power = x < SPAN ? 1 - x / 64 : 0;
    for (int squarings = 0; squarings < 6; squarings++) {
      power *= power;
    }
    return power;
  }
}
