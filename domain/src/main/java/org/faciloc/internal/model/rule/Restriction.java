package org.faciloc.internal.model.rule;

import java.util.List;
import org.faciloc.problem.Problem;

/** Something that can leave a problem without a plan: a {@link Rule}, or a part of the model. */
public interface Restriction {
  /** The restriction with its figures, as a clause: "maxSites is 3". */
  String describe();

  /** The problem without it, to see whether it is part of a conflict. */
  Problem removedFrom(Problem problem);

  /** The ways to loosen it in a problem. */
  List<Remedy> remedies(Problem problem);
}
