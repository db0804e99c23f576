package org.faciloc.cli.flow;

import org.faciloc.plan.Cost;

/** What a plan costs in all, up front and later, if one thing comes to pass. */
public final class Totals {
  private Totals() {}

  /** In the scenario at this position. */
  public static double inScenario(Cost cost, int scenario) {
    return cost.upFront() + cost.stages().get(scenario).total();
  }

  /** When no site fails. */
  public static double onNormalDay(Cost cost) {
    return inScenario(cost, 0);
  }
}
