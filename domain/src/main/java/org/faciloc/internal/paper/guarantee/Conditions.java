package org.faciloc.internal.paper.guarantee;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Rule;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Objective;
import org.faciloc.problem.Uncertainty;
import org.faciloc.solve.Guarantee;

/** Says whether the paper's factor applies to a problem, or else which condition fails. */
public final class Conditions {
  private static final double DYNAMIC_FACTOR = 1.86;
  private static final long QUICK_STEPS = 150_000_000;

  private Conditions() {}

  /** The factor of the problem's model, whether or not its conditions hold. */
  public static double factor(Network network) {
    double linear = network.failures > 0 ? network.failures + 4 : DYNAMIC_FACTOR;
    return network.capacitated ? 2 * linear : linear;
  }

  /**
   * The factor, or the first condition that fails. A large matrix that cannot be checked before the
   * run must stop gets no factor; a small one is checked even then.
   */
  public static Guarantee check(Network network, Run run) {
    return check(network, run, Long.MAX_VALUE);
  }

  /** The same, but gives up on a matrix after some tenths of a second's work. */
  public static Guarantee checkQuickly(Network network, Run run) {
    return check(network, run, QUICK_STEPS);
  }

  private static Guarantee check(Network network, Run run, long steps) {
    return ruleInUse(network)
        .or(() -> cheaperLater(network))
        .or(() -> new CostConditions(network, new Effort(run, steps)).fault())
        .<Guarantee>map(Guarantee.None::new)
        .orElseGet(() -> new Guarantee.Holds(factor(network), false));
  }

  private static Optional<String> ruleInUse(Network network) {
    if (network.objective != Objective.COST) {
      return Optional.of("the objective is " + network.objective.key() + ", not cost");
    }
    if (network.uncertainty == Uncertainty.FAILURE_PROBABILITIES) {
      return Optional.of("the paper has no factor for failure probabilities");
    }
    if (network.riskAverse || network.problem.hasOutages()) {
      return Optional.of(
          network.riskAverse
              ? "the dearest scenarios have extra weight"
              : "some sites are down in some scenarios");
    }
    if (network.firstStageGiven) {
      return Optional.of("the sites to open are given");
    }
    if (network.committed) {
      return Optional.of("copies are committed, not elastic");
    }
    if (IntStream.range(0, network.sites).anyMatch(i -> network.existing[i])) {
      return Optional.of("some sites exist already");
    }
    if (Arrays.stream(network.penalty).anyMatch(Double::isFinite)) {
      return Optional.of("some clients may be left unserved at a penalty");
    }
    if (network.problem.maxDistance().isPresent()) {
      return Optional.of("there is a distance limit (maxDistance)");
    }
    if (network.problem.maxSites().isPresent()) {
      return Optional.of("there is a limit on the number of sites (maxSites)");
    }
    if (network.split || network.hasFixedCosts()) {
      return Optional.of(network.split ? "demand may be split" : "sites have running costs");
    }
    if (network.problem.roundDistances() != DistanceRounding.NONE) {
      return Optional.of("distances are rounded");
    }
    if (network.capacitated && network.uncertainty == Uncertainty.PERIODS) {
      return Optional.of("the paper has no factor for periods with capacities");
    }
    return network.rules.stream().findFirst().map(Rule::describe);
  }

  /** Over periods, prices and unit costs may move either way: a site can be opened again. */
  private static Optional<String> cheaperLater(Network network) {
    for (int t = 0; t < network.stages && network.uncertainty == Uncertainty.SCENARIOS; t++) {
      for (int i = 0; i < network.sites; i++) {
        boolean price = network.stageOpening[t][i] < network.opening[i];
        if (price || network.stageUnit[t][i] < network.unit[i]) {
          return Optional.of(
              "site \"%s\" has a lower %s in scenario \"%s\" than up front"
                  .formatted(
                      network.siteId(i),
                      price ? "opening cost" : "unit cost",
                      network.problem.scenarios().get(t).id()));
        }
      }
    }
    return Optional.empty();
  }
}
