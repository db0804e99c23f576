package org.faciloc.internal.model.rule;

import org.faciloc.problem.Problem;

/**
 * A planning rule. It states itself once, as {@link Constraints}; the check of a plan, the MIP and
 * both engines each read that statement. {@link Rules} lists those of a problem.
 */
public interface Rule {
  /** The rule's field in an instance file. */
  String field();

  /** The id of the group that it is about, if any. */
  default String subject() {
    return "";
  }

  /** The rule with its figures, as a clause: "maxSites is 3". */
  String describe();

  /** States the rule. */
  void constrain(Constraints constraints);

  /** The problem without this rule, to see whether it is part of a conflict. */
  Problem removedFrom(Problem problem);
}
