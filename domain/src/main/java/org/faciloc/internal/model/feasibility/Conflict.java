package org.faciloc.internal.model.feasibility;

import java.util.ArrayList;
import java.util.List;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Phrases;
import org.faciloc.internal.model.rule.Restriction;
import org.faciloc.problem.Problem;

/**
 * A small set of restrictions that leave no plan, found by a deletion filter: one is dropped only
 * if it is proved that there is still no plan without it. If every trial ends, none is spare.
 */
final class Conflict {
  private static final int MOST_NAMED = 6;

  private final List<Restriction> members = new ArrayList<>();
  private final Trials trials;
  private final boolean firstStageGiven;
  private Problem problem;

  Conflict(Network network, Trials trials) {
    this.trials = trials;
    firstStageGiven = network.firstStageGiven;
    problem = network.problem;
    List<Restriction> all = Restrictions.of(network);
    if (!all.isEmpty()) {
      filter(all);
    }
  }

  /** Drops whole halves where it can, so that hundreds of groups take few trials. */
  private void filter(List<Restriction> some) {
    Problem without = problem;
    for (int k = 0; k < some.size() && !trials.areOver(); k++) {
      without = some.get(k).removedFrom(without);
    }
    Problem loosened = without;
    if (trials.of(() -> loosened) == Verdict.INFEASIBLE) {
      problem = loosened;
    } else if (some.size() == 1 || trials.areOver()) {
      members.addAll(some);
    } else {
      filter(some.subList(0, some.size() / 2));
      filter(some.subList(some.size() / 2, some.size()));
    }
  }

  List<Restriction> members() {
    return members;
  }

  /** The problem with no other restrictions. */
  Problem problem() {
    return problem;
  }

  String describe() {
    String plan = firstStageGiven ? "no plan with the given sites" : "no plan";
    if (members.isEmpty()) {
      return plan + " reaches every client over the pairs that are allowed";
    }
    return plan
        + (members.size() == 1 ? " obeys this rule: " : " obeys these rules together: ")
        + inARow(members.stream().map(Restriction::describe).toList());
  }

  static String inARow(List<String> clauses) {
    List<String> named = new ArrayList<>(clauses.subList(0, Math.min(MOST_NAMED, clauses.size())));
    if (clauses.size() > MOST_NAMED) {
      named.add(clauses.size() - MOST_NAMED + " more");
    }
    return Phrases.list(named, "and");
  }
}
