package org.faciloc.internal.robust.recourse;

import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.instance.SiteChoice;

/** Takes what an {@link ExactSearch} comes upon, on the searching thread. */
public interface Findings {
  /** Sites that are worth a look, at their linearised cost; infinite if they break a rule. */
  void suggest(SiteChoice choice);

  /** A feasible plan that may have contingencies. */
  void take(ContingentPlan plan);

  /** A plan of rankings alone. */
  void take(RankedPlan plan);
}
