package org.faciloc.plan;

import java.util.List;

/**
 * The exact cost of a plan, by part.
 *
 * <p>With another objective, {@link #total} is of that quantity and no part is money. The open
 * sites count as {@code running}; the demand that is not covered as a spend's {@code penalty}; the
 * longest trip as its {@code travel}.
 *
 * @param upFront what is paid before anything is known: copies, {@code running} and {@code closing}
 * @param later the rest: the expectation over scenarios, the sum over periods, or the worst failure
 * @param stages the spend in each scenario or period, unweighted; with neither, the one spend of a
 *     day on which nothing fails
 * @param worstFailure the ids of the sites that fail in the worst case; empty without failures
 * @param running the part of {@code upFront} that runs the sites open then
 * @param closing the part of {@code upFront} that closes sites
 * @param tailExcess under a risk, how far the mean of the dearest scenarios lies above that of all;
 *     else 0
 * @param riskPremium the part of that which counts towards the {@link #total}
 */
public record Cost(
    double upFront,
    Spend later,
    List<Spend> stages,
    List<String> worstFailure,
    double running,
    double closing,
    double tailExcess,
    double riskPremium) {

  /** Copies the lists. */
  public Cost {
    stages = List.copyOf(stages);
    worstFailure = List.copyOf(worstFailure);
  }

  /** A cost with no risk. */
  public Cost(
      double upFront,
      Spend later,
      List<Spend> stages,
      List<String> worstFailure,
      double running,
      double closing) {
    this(upFront, later, stages, worstFailure, running, closing, 0, 0);
  }

  /** A cost with no running or closing costs up front. */
  public Cost(double upFront, Spend later, List<Spend> stages, List<String> worstFailure) {
    this(upFront, later, stages, worstFailure, 0, 0);
  }

  /** What the solvers minimise. */
  public double total() {
    return expected() + riskPremium;
  }

  /** The whole cost without the premium for risk: with scenarios, its plain mean. */
  public double expected() {
    return upFront + later.total();
  }

  /** Under a risk, the mean of the whole cost over the dearest scenarios. */
  public double tail() {
    return expected() + tailExcess;
  }
}
