package org.faciloc.internal.framework.selection;

/**
 * Brings a choice of sites within its limits by opening and closing one at a time. Where mending
 * one limit breaks another it goes on, and may not undo its latest steps.
 */
public final class Repair {
  private static final int TENURE = 3;
  private static final int STEPS_WITHOUT_GAIN = 30;

  /** What is repaired. An item is a site, or a site at one moment. */
  public interface Choice {
    /** As {@link SiteTally#excess}. */
    double excess();

    /**
     * The change in the excess if the item is toggled; infinite if it may not be, or mends nothing.
     */
    double excessChange(int item);

    /** What toggling it costs, or any number that ranks the items so. */
    double costChange(int item);

    /** Opens a closed item, or closes an open one. */
    void toggle(int item);
  }

  private Repair() {}

  /** Returns whether all limits now hold. If not, a choice that obeys them may still exist. */
  public static boolean run(Choice choice, int items) {
    if (choice.excess() == 0) {
      return true;
    }
    int[] tabuUntil = new int[items];
    double least = choice.excess();
    for (int step = 1, idle = 0; least > 0 && idle < STEPS_WITHOUT_GAIN; step++) {
      int item = best(choice, tabuUntil, step);
      if (item < 0) {
        return false;
      }
      choice.toggle(item);
      tabuUntil[item] = step + TENURE + idle / 2;
      idle = choice.excess() < least ? 0 : idle + 1;
      least = Math.min(least, choice.excess());
    }
    return least == 0;
  }

  /** The cheapest for its gain among the steps that gain; else the one that loses least. */
  private static int best(Choice choice, int[] tabuUntil, int step) {
    int best = -1;
    double lowestLoss = Double.MAX_VALUE;
    double lowestCost = 0;
    for (int item = 0; item < tabuUntil.length; item++) {
      double change = tabuUntil[item] < step ? choice.excessChange(item) : Double.POSITIVE_INFINITY;
      double loss = change < 0 ? -1 : change;
      if (loss <= lowestLoss) {
        double cost = choice.costChange(item) / (change < 0 ? -change : 1);
        if (loss < lowestLoss || cost < lowestCost) {
          best = item;
          lowestLoss = loss;
          lowestCost = cost;
        }
      }
    }
    return best;
  }
}
