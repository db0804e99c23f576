package org.faciloc.benchmark;

import static org.faciloc.benchmark.instances.Recipe.Trait.BUDGET_AND_GROUPS;
import static org.faciloc.benchmark.instances.Recipe.Trait.CAPACITIES;
import static org.faciloc.benchmark.instances.Recipe.Trait.CLOSABLE;
import static org.faciloc.benchmark.instances.Recipe.Trait.COMMITTED;
import static org.faciloc.benchmark.instances.Recipe.Trait.CVAR;
import static org.faciloc.benchmark.instances.Recipe.Trait.HARD;
import static org.faciloc.benchmark.instances.Recipe.Trait.MEDIAN;
import static org.faciloc.benchmark.instances.Recipe.Trait.OUTAGES;
import static org.faciloc.benchmark.instances.Recipe.Trait.RULES;
import static org.faciloc.benchmark.instances.Recipe.Trait.SERVICE_LEVEL;
import static org.faciloc.benchmark.instances.Recipe.Trait.SPLIT;
import static org.faciloc.benchmark.instances.Recipe.Trait.UNIT_COSTS;

import java.util.List;
import org.faciloc.benchmark.instances.Recipe;

/** A problem to generate, the gap to prove on it, and the seconds that Faciloc is given. */
record Case(String name, Recipe recipe, double gap, int seconds) {
  static final List<Case> RACE =
      List.of(
          new Case("tsfl", Recipe.of(100, 500).scenarios(20), 0.001, 60),
          new Case("tslcfl", Recipe.of(80, 400, UNIT_COSTS).scenarios(15), 0.001, 60),
          new Case("dfl", Recipe.of(100, 500, UNIT_COSTS).periods(8), 0.001, 60),
          new Case("scfl", Recipe.of(100, 1000, CAPACITIES), 0.001, 5),
          new Case("tsscfl", Recipe.of(50, 200, CAPACITIES).scenarios(10), 0.001, 5),
          new Case(
              "tsscfl-committed",
              Recipe.of(50, 200, CAPACITIES, COMMITTED).scenarios(10),
              0.001,
              5),
          new Case("rftfl-1", Recipe.of(60, 300).failures(1), 0.001, 5),
          new Case("rlcfl-2", Recipe.of(50, 200, UNIT_COSTS).failures(2), 0.001, 5),
          new Case("rftfl-2", Recipe.of(49, 49).failures(2), 0, 60),
          new Case("rules", Recipe.of(100, 500, RULES).scenarios(20), 0.01, 60),
          new Case("hard", Recipe.of(60, 300, CAPACITIES, HARD), 0.001, 60),
          new Case("hard-split", Recipe.of(100, 1000, CAPACITIES, HARD, SPLIT), 0.001, 60),
          new Case("closable", Recipe.of(200, 2000, CLOSABLE), 0.001, 60),
          new Case("budget-groups", Recipe.of(200, 1000, BUDGET_AND_GROUPS), 0.001, 60),
          new Case("service-level", Recipe.of(100, 1000, SERVICE_LEVEL), 0.001, 60),
          new Case("outages", Recipe.of(100, 500, OUTAGES).scenarios(20), 0.001, 60),
          new Case("cvar", Recipe.of(100, 500, CVAR).scenarios(20), 0.001, 60),
          new Case("dscfl", Recipe.of(40, 200, CAPACITIES).periods(5), 0.001, 60));

  static final List<Case> SCALE =
      List.of(
          large("tsfl", Recipe.of(1000, 10_000).scenarios(50)),
          large("ufl", Recipe.of(2000, 100_000)),
          large("dfl", Recipe.of(500, 5000).periods(12)),
          large("tsscfl", Recipe.of(300, 3000, CAPACITIES).scenarios(30)),
          large("rftfl-2", Recipe.of(300, 3000).failures(2)),
          large("p-median", Recipe.of(1000, 10_000, MEDIAN)));

  /** A problem to solve to 1% within a minute. */
  static Case large(String name, Recipe recipe) {
    return new Case(name, recipe, 0.01, 60);
  }

  /** The cases with these names, or all of them if none is named. */
  static List<Case> select(List<Case> all, List<String> names) {
    List<String> known = all.stream().map(Case::name).toList();
    for (String name : names) {
      if (!known.contains(name)) {
        throw new BenchmarkFailure("there is no case \"" + name + "\"; choose from " + known);
      }
    }
    return all.stream().filter(one -> names.isEmpty() || names.contains(one.name)).toList();
  }
}
