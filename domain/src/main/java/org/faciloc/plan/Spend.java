package org.faciloc.plan;

/**
 * What is paid after the first stage: in one scenario, period or failure, or summed over them.
 *
 * @param opening copies bought then
 * @param travel demand times distance times the cost per distance
 * @param handling demand times the sites' unit costs
 * @param penalty the price of the demand left unserved
 * @param unservedDemand the units left unserved, which is not money
 * @param running the running costs of the sites open in a period, or first opened in a scenario
 * @param closing the price of the sites closed then
 */
public record Spend(
    double opening,
    double travel,
    double handling,
    double penalty,
    double unservedDemand,
    double running,
    double closing) {

  /** Nothing paid. */
  public static final Spend NONE = new Spend(0, 0, 0, 0, 0);

  /** A spend with no running or closing costs. */
  public Spend(
      double opening, double travel, double handling, double penalty, double unservedDemand) {
    this(opening, travel, handling, penalty, unservedDemand, 0, 0);
  }

  /** The sum of the costs. */
  public double total() {
    return opening + travel + handling + penalty + running + closing;
  }

  /** This spend plus a multiple of another. */
  public Spend plus(double weight, Spend other) {
    return new Spend(
        opening + weight * other.opening,
        travel + weight * other.travel,
        handling + weight * other.handling,
        penalty + weight * other.penalty,
        unservedDemand + weight * other.unservedDemand,
        running + weight * other.running,
        closing + weight * other.closing);
  }
}
