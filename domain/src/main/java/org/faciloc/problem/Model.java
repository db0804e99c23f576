package org.faciloc.problem;

/** The paper's name for a kind of problem. */
public enum Model {
  /** Uncapacitated facility location. */
  UFL,
  /** With unit costs. */
  LCFL,
  /** With soft capacities. */
  SCFL,
  /** Two-stage. */
  TSFL,
  /** Two-stage, where scenarios have their own distances. */
  TSFLD,
  /** Two-stage with unit costs. */
  TSLCFL,
  /** Two-stage with soft capacities. */
  TSSCFL,
  /** Dynamic: over periods. */
  DFL,
  /** Robust to failures. */
  RFTFL,
  /** Robust with unit costs. */
  RLCFL,
  /** Robust with soft capacities. */
  RSCFL,
  /** Dynamic with capacities. */
  DSCFL,
  /** Reliable: sites fail by chance. It is Snyder and Daskin's model, not the paper's. */
  RUFL;

  static Model of(Problem problem) {
    boolean capacities = problem.hasCapacities();
    boolean unitCosts =
        problem.sites().stream().anyMatch(site -> site.unitCost() > 0)
            || problem.scenarios().stream().anyMatch(Model::hasUnitCosts);
    boolean ownDistances = problem.scenarios().stream().anyMatch(s -> s.distances() != null);
    return switch (problem.uncertainty()) {
      case NONE -> capacities ? SCFL : unitCosts ? LCFL : UFL;
      case SCENARIOS -> capacities ? TSSCFL : unitCosts ? TSLCFL : ownDistances ? TSFLD : TSFL;
      case PERIODS -> capacities ? DSCFL : DFL;
      case FAILURES -> capacities ? RSCFL : unitCosts ? RLCFL : RFTFL;
      case FAILURE_PROBABILITIES -> RUFL;
    };
  }

  private static boolean hasUnitCosts(Scenario scenario) {
    boolean[] found = {false};
    scenario.unitCost().forEach((site, cost) -> found[0] |= cost > 0);
    return found[0];
  }
}
