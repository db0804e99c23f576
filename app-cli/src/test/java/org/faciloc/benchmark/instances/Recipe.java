package org.faciloc.benchmark.instances;

import java.util.Locale;
import java.util.Set;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;

/**
 * The kind and size of a generated problem.
 *
 * @param count the number of scenarios, periods or failures
 */
public record Recipe(
    int sites, int clients, Uncertainty uncertainty, int count, Set<Trait> traits) {
  /** What a problem has beyond opening costs and distances. */
  public enum Trait {
    UNIT_COSTS,
    CAPACITIES,
    COMMITTED,
    /** Existing sites, penalties, a distance limit and a site limit. */
    RULES,
    /** No opening costs, and at most one site in twenty. */
    MEDIAN,
    /** Capacities are hard limits. It goes with {@link #CAPACITIES}. */
    HARD,
    SPLIT,
    /** Running costs, and existing sites that may close. */
    CLOSABLE,
    BUDGET_AND_GROUPS,
    SERVICE_LEVEL,
    /** In each scenario the sites of one region are down. */
    OUTAGES,
    /** Half the weight is on the dearest fifth of the scenarios. */
    CVAR
  }

  /** A problem with no uncertainty. */
  public static Recipe of(int sites, int clients, Trait... traits) {
    return new Recipe(sites, clients, Uncertainty.NONE, 0, Set.of(traits));
  }

  /** The same with scenarios. */
  public Recipe scenarios(int scenarios) {
    return new Recipe(sites, clients, Uncertainty.SCENARIOS, scenarios, traits);
  }

  /** The same with periods. */
  public Recipe periods(int periods) {
    return new Recipe(sites, clients, Uncertainty.PERIODS, periods, traits);
  }

  /** The same with failures. */
  public Recipe failures(int alpha) {
    return new Recipe(sites, clients, Uncertainty.FAILURES, alpha, traits);
  }

  /** The same with the sites and the clients divided by a factor, down to five of each. */
  public Recipe shrunk(int factor) {
    return new Recipe(
        Math.max(5, sites / factor), Math.max(5, clients / factor), uncertainty, count, traits);
  }

  /** The problem, which depends only on the recipe and the seed. */
  public Problem generate(long seed) {
    return new Generator(this, seed).problem();
  }

  /** Sites by clients, and the uncertainty. */
  public String size() {
    String size = String.format(Locale.ROOT, "%,d x %,d", sites, clients);
    return switch (uncertainty) {
      case NONE, FAILURE_PROBABILITIES -> size;
      case SCENARIOS -> size + " x " + count + " scenarios";
      case PERIODS -> size + " x " + count + " periods";
      case FAILURES -> size + ", " + count + (count == 1 ? " failure" : " failures");
    };
  }

  /** Whether the problem has a trait. */
  public boolean has(Trait trait) {
    return traits.contains(trait);
  }
}
