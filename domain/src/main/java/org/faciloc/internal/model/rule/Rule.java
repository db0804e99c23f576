package org.faciloc.internal.model.rule;

/**
 * A planning rule. It states itself once, as {@link Constraints}; the check of a plan, the MIP and
 * both engines each read that statement. {@link Rules} lists those of a problem.
 */
public interface Rule extends Restriction {
  /** The rule's field in an instance file. */
  String field();

  /** The id of the group that it is about, if any. */
  default String subject() {
    return "";
  }

  /** States the rule. */
  void constrain(Constraints constraints);
}
