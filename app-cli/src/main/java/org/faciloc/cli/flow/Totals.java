package org.faciloc.cli.flow;

import org.faciloc.plan.Cost;

/** What a plan costs in all, up front and later, if one thing comes to pass. */
public final class Totals {
  private Totals() {}

  /** In the scenario at this position. */
  public static double inScenario(Cost cost, int scenario) {
    return cost.upFront() + cost.stages().get(scenario).total();
  }

  /** What is paid up front for copies, without the running and closing costs. */
  public static double copiesUpFront(Cost cost) {
    double copies = cost.upFront() - cost.running() - cost.closing();
    return copies > 1e-14 * cost.upFront() ? copies : 0;
  }

  /** When no site fails. */
  public static double onNormalDay(Cost cost) {
    return inScenario(cost, 0);
  }
}
