package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.plan.Plan;

/** The running average of the relaxed solutions: nearly a solution of the LP. */
public final class Averages {
  /** A client is seldom split over more sites than this; its smallest shares are forgotten. */
  private static final int SLOTS = 4;

  /** By facility: the average number of copies. */
  public final double[] copies;

  /** By facility: how often it has any. */
  public final double[] open;

  private final int[] site;
  private final double[] share;

  Averages(StagedInstance instance, boolean withClients) {
    copies = new double[instance.facilities];
    open = new double[instance.facilities];
    site = new int[withClients ? SLOTS * instance.clients : 0];
    share = new double[site.length];
  }

  void blend(int[] latest, double weight) {
    for (int f = 0; f < copies.length; f++) {
      copies[f] += weight * (latest[f] - copies[f]);
      open[f] += weight * (Math.min(1, latest[f]) - open[f]);
    }
    if (weight == 1) {
      Arrays.fill(site, Plan.UNSERVED);
    }
    for (int slot = 0; slot < share.length; slot++) {
      share[slot] *= 1 - weight;
    }
  }

  void replace(double[] levels) {
    System.arraycopy(levels, 0, copies, 0, copies.length);
    System.arraycopy(levels, 0, open, 0, open.length);
  }

  void addShare(int i, int j, double amount) {
    int smallest = SLOTS * j;
    for (int slot = SLOTS * j; slot < SLOTS * (j + 1); slot++) {
      if (site[slot] == i) {
        share[slot] += amount;
        return;
      }
      smallest = share[slot] < share[smallest] ? slot : smallest;
    }
    site[smallest] = i;
    share[smallest] = amount;
  }

  /** The site that takes most of a client; {@link Plan#UNSERVED} if none takes any. */
  public int favouriteSite(int j) {
    return site[favouriteSlot(j)];
  }

  /** The share of the client that its favourite site takes. */
  public double favouriteShare(int j) {
    return share[favouriteSlot(j)];
  }

  /** The share of the client that no site takes. */
  public double untakenShare(int j) {
    double taken = 0;
    for (int slot = SLOTS * j; slot < SLOTS * (j + 1); slot++) {
      taken += share[slot];
    }
    return 1 - taken;
  }

  private int favouriteSlot(int j) {
    int largest = SLOTS * j;
    for (int slot = largest + 1; slot < SLOTS * (j + 1); slot++) {
      largest = share[slot] > share[largest] ? slot : largest;
    }
    return largest;
  }
}
