package org.faciloc.internal.covering;

import java.util.Arrays;
import org.faciloc.internal.framework.selection.SiteSelection;
import org.faciloc.internal.framework.volume.Relaxation;

/** The Lagrangian relaxation of "every row has its sites", whose best bound is the LP's. */
final class CoverRelaxation implements Relaxation {
  /** By site: its share in the running average of solutions. */
  final double[] average;

  /** The steps taken so far. */
  long work;

  private final CoverInstance instance;
  private final SiteSelection selection;
  private final double[] earnings;

  CoverRelaxation(CoverInstance instance) {
    this.instance = instance;
    average = new double[instance.sites];
    earnings = new double[instance.sites];
    selection = new SiteSelection(instance.sites, 0, instance.room);
  }

  /**
   * For set covering, multipliers at which no site earns more than it costs; else half the weights.
   */
  double[] coldStart() {
    double[] start = new double[instance.rows];
    Arrays.setAll(start, j -> instance.coversAll ? 1.0 / widestSiteOf(j) : instance.weight[j] / 2);
    return start;
  }

  private int widestSiteOf(int row) {
    int widest = 1;
    for (int i : instance.sitesOf[row]) {
      widest = Math.max(widest, instance.rowsOf[i].length);
    }
    return widest;
  }

  @Override
  public double evaluate(double[] multipliers, double[] violation) {
    Arrays.fill(earnings, 0);
    double bound = instance.settled;
    for (int j = 0; j < instance.rows; j++) {
      double price = multipliers[j];
      violation[j] = instance.need[j];
      if (price > 0) {
        bound += instance.need[j] * price;
        for (int i : instance.sitesOf[j]) {
          earnings[i] += price;
        }
        work += instance.sitesOf[j].length;
      }
    }
    for (int i = 0; i < instance.sites; i++) {
      selection.open[i] = (instance.coversAll ? 1 : 0) - earnings[i];
    }
    bound += selection.solve();
    for (int i = 0; i < instance.sites; i++) {
      for (int k = 0; selection.selected[i] && k < instance.rowsOf[i].length; k++) {
        violation[instance.rowsOf[i][k]]--;
      }
    }
    for (int j = 0; j < instance.rows; j++) {
      // A multiplier that cannot follow its violation would only shorten the steps of the others.
      if (violation[j] < 0 ? multipliers[j] <= 0 : multipliers[j] >= ceiling(j)) {
        violation[j] = 0;
      }
    }
    work += 20L * (instance.sites + instance.rows);
    return bound;
  }

  /** How much the bound last evaluated rises if a site is made to do the other thing. */
  double priceOfFlipping(int site) {
    boolean opened = !selection.selected[site];
    return (opened ? 1 : -1) * selection.open[site] + selection.changeInOthers(site, opened);
  }

  /** Whether the last evaluation opened a site. */
  boolean selects(int site) {
    return selection.selected[site];
  }

  /** What the rows paid a site in the last evaluation. */
  double earnings(int site) {
    return earnings[site];
  }

  private double ceiling(int row) {
    return instance.coversAll ? Double.POSITIVE_INFINITY : instance.weight[row];
  }

  @Override
  public void project(double[] multipliers) {
    for (int j = 0; j < instance.rows; j++) {
      double price = multipliers[j];
      multipliers[j] = price < 0 ? 0 : price > ceiling(j) ? ceiling(j) : price;
    }
  }

  @Override
  public double[] scale() {
    return instance.weight;
  }

  @Override
  public void blend(double share) {
    for (int i = 0; i < instance.sites; i++) {
      average[i] += share * ((selection.selected[i] ? 1 : 0) - average[i]);
    }
  }
}
