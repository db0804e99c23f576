package org.faciloc.internal.staged.instance;

import java.util.Arrays;
import org.faciloc.internal.framework.selection.SiteTally;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/**
 * The counts and the budget as facilities open and close: a tally of the first stage, or of the
 * last period, and one of the upper limits in each scenario.
 */
final class FacilityTallies {
  private static final int NONE = SiteTally.NONE;

  private final StagedInstance instance;
  private final boolean[] open;
  private final int[] atSite;
  private final SiteTally[] tallies;

  /** Reads, and never writes, which facilities are open and how many at each site. */
  FacilityTallies(StagedInstance instance, boolean[] open, int[] atSite) {
    this.instance = instance;
    this.open = open;
    this.atSite = atSite;
    Limits later = instance.limits.withinScenario();
    boolean byScenario =
        instance.shape == Shape.SCENARIOS && (instance.limited() || !later.counts.isEmpty());
    tallies = new SiteTally[byScenario ? 1 + instance.stages : 1];
    double usualPrice = Arrays.stream(instance.price, 0, instance.decisions()).average().orElse(1);
    tallies[0] = new SiteTally(instance.limits, Arrays.stream(instance.closing).sum(), usualPrice);
    for (int k = 1; k < tallies.length; k++) {
      tallies[k] = new SiteTally(later, 0, 1);
    }
  }

  /** Counts a facility that is about to be toggled. */
  void beforeToggle(int f) {
    for (int k = 0; k < tallies.length; k++) {
      int site = siteChanged(k, f);
      tallies[k].move(open[f] ? NONE : site, open[f] ? site : NONE, spendChange(k, f));
    }
  }

  double excess() {
    double excess = 0;
    for (SiteTally tally : tallies) {
      excess += tally.excess();
    }
    return excess;
  }

  /** The change in the excess as one facility opens and another closes; either may be none. */
  double excessChange(int entering, int leaving) {
    double change = 0;
    boolean sameSite =
        entering != NONE
            && leaving != NONE
            && entering % instance.sites == leaving % instance.sites;
    for (int k = 0; k < tallies.length; k++) {
      boolean staysOpen = sameSite && isIn(k, entering) && isIn(k, leaving);
      change +=
          tallies[k].excessChange(
              staysOpen ? NONE : siteChanged(k, entering),
              staysOpen ? NONE : siteChanged(k, leaving),
              spendChange(k, entering) + spendChange(k, leaving));
    }
    return change;
  }

  /** Whether toggling a facility brings some broken limit nearer. */
  boolean mends(int f) {
    for (int k = 0; k < tallies.length; k++) {
      if (tallies[k].mends(siteChanged(k, f), !open[f], spendChange(k, f))) {
        return true;
      }
    }
    return false;
  }

  private boolean isIn(int tally, int f) {
    return instance.shape != Shape.SCENARIOS || f < instance.sites || f / instance.sites == tally;
  }

  /** The site that toggling a facility opens or closes in a tally, or none. */
  private int siteChanged(int tally, int f) {
    if (f == NONE || !isIn(tally, f)) {
      return NONE;
    }
    int i = f % instance.sites;
    boolean openAnyway =
        instance.shape == Shape.SCENARIOS
            ? tally > 0 && open[f == i ? tally * instance.sites + i : i]
            : atSite[i] > (open[f] ? 1 : 0);
    return openAnyway ? NONE : i;
  }

  private double spendChange(int tally, int f) {
    return f == NONE || tally > 0 ? 0 : open[f] ? -instance.budgeted(f) : instance.budgeted(f);
  }
}
