package org.faciloc.internal.paper.chain;

import org.faciloc.internal.paper.primaldual.ConnectionCosts;

/**
 * The paper's TSFLD: no unit costs, but connections whose cost depends on when the site opened.
 *
 * @param opening the price of each site up front
 * @param lateOpening by scenario, then site; infinite where a site cannot be opened late
 * @param probability by scenario
 * @param demand by scenario, then client
 * @param penalty by client
 * @param costs with opening period 0 for up front, and {@code t + 1} for scenario t
 */
record TwoStageProblem(
    double[] opening,
    double[][] lateOpening,
    double[] probability,
    double[][] demand,
    double[] penalty,
    ConnectionCosts costs) {

  /**
   * A plan: a site that serves in a scenario and is not open up front is opened then.
   *
   * @param upFront by site
   * @param site by scenario, then client
   */
  record Choice(boolean[] upFront, int[][] site) {}
}
