package org.faciloc.internal.framework.selection;

import java.util.List;
import java.util.function.IntPredicate;
import org.faciloc.internal.model.rule.Limits;

/**
 * Counts of sites and a budget, moved into the objective of a Lagrangian relaxation. Each has a
 * multiplier of 0 or more, and these stand together in the relaxation's array. Immutable.
 */
public final class LimitPrices {
  /** A count's price must keep up with the earnings of a site, which has many demands. */
  private static final double PACE = 3;

  private final List<Limits.Count> counts;
  private final double budget;
  private final int from;

  /** Prices these counts, and the budget unless it is infinite, from a position in the array on. */
  public LimitPrices(List<Limits.Count> counts, double budget, int from) {
    this.counts = counts;
    this.budget = budget * (1 + Limits.SLACK);
    this.from = from;
  }

  /** The position after the last multiplier. */
  public int end() {
    return from + counts.size() + (hasBudget() ? 1 : 0);
  }

  /** Adds to each site what being open is charged, and returns what the bound gets back. */
  public double charge(double[] multipliers, double[] bySite) {
    double refund = hasBudget() ? spendPrice(multipliers) * budget : 0;
    for (int r = 0; r < counts.size(); r++) {
      Limits.Count count = counts.get(r);
      double price = count.upper() ? multipliers[from + r] : -multipliers[from + r];
      for (int k = 0; price != 0 && k < count.sites().length; k++) {
        bySite[count.sites()[k]] += price;
      }
      refund += price * count.limit();
    }
    return refund;
  }

  /** The surcharge on each unit of money that counts towards the budget. */
  public double spendPrice(double[] multipliers) {
    return hasBudget() ? multipliers[end() - 1] : 0;
  }

  /** Writes the subgradient for a choice of sites and its spend. */
  public void measure(double[] multipliers, IntPredicate isOpen, double spend, double[] violation) {
    for (int r = 0; r < end() - from; r++) {
      double excess = r < counts.size() ? counts.get(r).excess(isOpen) : spend - budget;
      violation[from + r] = multipliers[from + r] > 0 ? excess : Math.max(0, excess);
    }
  }

  /** False if no choice within a branch can obey some limit. */
  public boolean arePossible(IntPredicate mustBeOpen, IntPredicate mayBeOpen, double leastSpend) {
    return leastSpend <= budget
        && counts.stream()
            .allMatch(count -> count.excess(count.upper() ? mustBeOpen : mayBeOpen) <= 0);
  }

  /**
   * Writes how fast each multiplier moves.
   *
   * @param earningsPace how fast the earnings of all open sites move together
   * @param usualOpen about how many sites are open, 1 or more
   * @param usualPrice about what one of them counts towards the budget
   */
  public void scale(double[] scale, double earningsPace, double usualOpen, double usualPrice) {
    for (int r = 0; r < counts.size(); r++) {
      double inRow = Math.max(1, counts.get(r).limit());
      scale[from + r] = PACE * earningsPace / (inRow * Math.max(inRow, usualOpen));
    }
    if (hasBudget()) {
      double spend = Math.max(budget, usualPrice);
      scale[end() - 1] = spend > 0 ? PACE * earningsPace / spend / spend : 0;
    }
  }

  private boolean hasBudget() {
    return budget < Double.POSITIVE_INFINITY;
  }
}
