package org.faciloc.internal.capacity;

import java.util.Arrays;
import java.util.Optional;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Markets;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.run.Run;
import org.faciloc.internal.search.Descent;
import org.faciloc.internal.search.Openings;

/** A quick plan with capacities: descend on the linear stand-in, then buy the copies it needs. */
public final class LinearStart {
  private LinearStart() {}

  /** The plan, unless the descent from these copies leaves out a demand that must be served. */
  public static Optional<Solution> from(int[] copies, Market market, Run run) {
    Market linear = Markets.linear(market);
    Openings state = new Openings(linear, linear.ceiling());
    state.load(f -> copies[f] > 0 && (f < market.sites || copies[f % market.sites] == 0));
    new Descent(state, run).descend();
    return state.solution().map(found -> withCopies(market, found));
  }

  private static Solution withCopies(Market market, Solution linear) {
    Solution toppedUp = Solution.completed(market, linear.copies.clone(), linear.site);
    if (market.shape == Market.Shape.SINGLE) {
      return toppedUp;
    }
    int[] copies = toppedUp.copies.clone();
    Arrays.setAll(
        copies, f -> f < market.sites && copies[f] > 0 ? bestUpFront(market, toppedUp, f) : 0);
    return Solution.completed(market, copies, linear.site);
  }

  /** The newsvendor's choice: buy a copy early while the top-ups that it spares cost more. */
  private static int bestUpFront(Market market, Solution plan, int i) {
    int best = 0;
    double lowest = 0;
    for (int f = market.sites + i; f < market.facilities; f += market.sites) {
      int more = Math.min(plan.copies[f], market.most[i] - plan.copies[i]);
      double change = more * market.price[i];
      for (int other = market.sites + i; other < market.facilities; other += market.sites) {
        change -= market.topUp[other] * Math.min(more, plan.copies[other]);
      }
      if (change < lowest) {
        lowest = change;
        best = more;
      }
    }
    return plan.copies[i] + best;
  }
}
