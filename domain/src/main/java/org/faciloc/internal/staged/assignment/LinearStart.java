package org.faciloc.internal.staged.assignment;

import java.util.Arrays;
import java.util.Optional;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.search.Descent;
import org.faciloc.internal.staged.search.Openings;

/** A quick plan with capacities: descend on the linear stand-in, then buy the copies it needs. */
public final class LinearStart {
  private LinearStart() {}

  /**
   * The plan, whose cost is infinite if it breaks a rule; none if the descent from these copies
   * leaves out a demand that must be served.
   */
  public static Optional<Solution> from(int[] copies, StagedInstance instance, Run run) {
    StagedInstance linear = StagedInstances.linear(instance);
    Openings state = new Openings(linear, linear.ceiling(), run.workers());
    state.load(f -> copies[f] > 0 && (f < instance.sites || copies[f % instance.sites] == 0));
    new Descent(state, run).descend();
    return state.solution().map(found -> withCopies(instance, found));
  }

  private static Solution withCopies(StagedInstance instance, Solution linear) {
    Solution toppedUp = Solution.completed(instance, linear.copies.clone(), linear.site);
    if (instance.shape == StagedInstance.Shape.SINGLE) {
      return toppedUp;
    }
    int[] copies = toppedUp.copies.clone();
    Arrays.setAll(
        copies, f -> f < instance.sites && copies[f] > 0 ? bestUpFront(instance, toppedUp, f) : 0);
    return Solution.completed(instance, copies, linear.site);
  }

  /** The newsvendor's choice: buy a copy early while the top-ups that it spares cost more. */
  private static int bestUpFront(StagedInstance instance, Solution plan, int i) {
    int best = 0;
    double lowest = 0;
    for (int f = instance.sites + i; f < instance.facilities; f += instance.sites) {
      int more = Math.min(plan.copies[f], instance.most[i] - plan.copies[i]);
      double change = more * instance.price[i];
      for (int other = instance.sites + i; other < instance.facilities; other += instance.sites) {
        change -= instance.topUp[other] * Math.min(more, plan.copies[other]);
      }
      if (change < lowest) {
        lowest = change;
        best = more;
      }
    }
    return plan.copies[i] + best;
  }
}
