package org.faciloc.internal.paper.chain;

import java.time.Duration;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Bounds;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.internal.model.costing.PlanArrays;
import org.faciloc.internal.robust.assignment.RankedPlan;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.internal.robust.worstcase.RankedService;
import org.faciloc.plan.Plan;

/**
 * Hands a plan over only if its exact cost can be had in time. The rounding opens many sites, and
 * with many failures their worst case can take far longer to find than the plan did.
 */
final class TimelyCosting implements Patience {
  private static final long FREE_STEPS = 20_000_000;

  /** A step's time, for the two costings that follow the trial. */
  private static final long NANOS_PER_STEP = 20;

  private final Run run;

  private TimelyCosting(Run run) {
    this.run = run;
  }

  /** Offers the plan; or else, returning false, one on the same sites that is quick to cost. */
  static boolean offer(Network network, Plan plan, Run run, Bounds bounds) {
    if (network.failures == 0 || new TimelyCosting(run).canCost(network, plan)) {
      bounds.offer(Costing.of(network, plan).total(), () -> plan);
      return true;
    }
    BitSet open = new BitSet();
    IntStream.range(0, network.sites).filter(i -> plan.copies(i) > 0).forEach(open::set);
    RankedPlan.easyToCost(network, open).offerTo(bounds);
    return false;
  }

  private boolean canCost(Network network, Plan plan) {
    int[][] rankings = PlanArrays.rankings(plan);
    int[] copies = PlanArrays.copies(plan);
    RankedService service = new RankedService(network, rankings, this);
    return Double.isFinite(service.dearest(copies).cost())
        && IntStream.range(0, network.sites)
            .filter(i -> network.committed && copies[i] > 0)
            .allMatch(i -> Double.isFinite(service.heaviest(i).cost()));
  }

  @Override
  public boolean isExhausted() {
    return run.mustStop();
  }

  @Override
  public boolean givesUpAfter(long steps) {
    Duration needed = Duration.ofNanos((steps - FREE_STEPS) * NANOS_PER_STEP);
    return steps > FREE_STEPS && (isExhausted() || needed.compareTo(run.remaining()) > 0);
  }
}
