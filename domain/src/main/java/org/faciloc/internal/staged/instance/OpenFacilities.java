package org.faciloc.internal.staged.instance;

import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.faciloc.internal.framework.selection.Repair;
import org.faciloc.internal.staged.instance.StagedInstance.Shape;
import org.jspecify.annotations.Nullable;

/** Which facilities are open, and which others the site limit and the model leave room for. */
public final class OpenFacilities {
  /** No facility. */
  public static final int NONE = -1;

  private final StagedInstance instance;
  private final boolean[] open;
  private final int[] inLayer;
  private final int[] atSite;
  private final @Nullable FacilityTallies tallies;
  private int sitesInUse;

  /** Starts with nothing open. */
  public OpenFacilities(StagedInstance instance) {
    this.instance = instance;
    open = new boolean[instance.facilities];
    inLayer = new int[instance.layers()];
    atSite = new int[instance.sites];
    tallies =
        instance.limits.constrainsSites() ? new FacilityTallies(instance, open, atSite) : null;
  }

  /** Whether each facility is open. Callers only read it. */
  public boolean[] open() {
    return open;
  }

  /** Whether any facility of a layer is open. */
  public boolean uses(int layer) {
    return inLayer[layer] > 0;
  }

  /** Opens a closed facility, or closes an open one. */
  public void toggle(int f) {
    if (tallies != null) {
      tallies.beforeToggle(f);
    }
    open[f] = !open[f];
    int change = open[f] ? 1 : -1;
    int i = f % instance.sites;
    inLayer[f / instance.sites] += change;
    sitesInUse -= atSite[i] > 0 ? 1 : 0;
    atSite[i] += change;
    sitesInUse += atSite[i] > 0 ? 1 : 0;
  }

  /** Whether opening f must close the same site in the scenarios that have opened it. */
  public boolean promotes(int f) {
    return instance.shape == Shape.SCENARIOS && f < instance.sites && atSite[f] > 0;
  }

  /** Whether the model lets the closed facility f open, as {@code leaving} closes, limit aside. */
  public boolean allows(int f, int leaving) {
    if (instance.shape != Shape.SCENARIOS || f < instance.sites) {
      return instance.most[f] > 0;
    }
    int i = f % instance.sites;
    return instance.most[f] > 0 && (!open[i] || leaving == i) && !instance.network.existing[i];
  }

  /** Whether the closed facility f can open, as {@code leaving} (or {@link #NONE}) closes. */
  public boolean admits(int f, int leaving) {
    return allows(f, leaving)
        && (!instance.limited() || crowdedLayer(f, leaving) == NONE)
        && (tallies == null || keepsLimits(tallies, f, leaving));
  }

  /** Whether the open facility r can close with none in its place. */
  public boolean releases(int r) {
    return tallies == null || keepsLimits(tallies, NONE, r);
  }

  private static boolean keepsLimits(FacilityTallies tallies, int entering, int leaving) {
    return tallies.excessChange(entering, leaving) <= 0;
  }

  /** By how many sites the groups, the fewest sites and the budget are broken; 0 if they hold. */
  public double excess() {
    return tallies == null ? 0 : tallies.excess();
  }

  /**
   * Opens and closes facilities until those limits hold, or that is given up.
   *
   * @param openingCost by facility: what it costs to have it open
   * @param toggle toggles a facility here and wherever else it is kept
   */
  public boolean repair(IntPredicate mayMove, IntToDoubleFunction openingCost, IntConsumer toggle) {
    FacilityTallies counted = tallies;
    return counted == null
        || Repair.run(
            new Repair.Choice() {
              @Override
              public double excess() {
                return counted.excess();
              }

              @Override
              public double excessChange(int f) {
                boolean movable =
                    counted.mends(f) && mayMove.test(f) && (open[f] || allows(f, NONE));
                return movable
                    ? counted.excessChange(open[f] ? NONE : f, open[f] ? f : NONE)
                    : Double.POSITIVE_INFINITY;
              }

              @Override
              public double costChange(int f) {
                return open[f] ? -openingCost.applyAsDouble(f) : openingCost.applyAsDouble(f);
              }

              @Override
              public void toggle(int f) {
                toggle.accept(f);
              }
            },
            instance.facilities);
  }

  /** A layer in which opening f would break the site limit, or {@link #NONE}. */
  public int crowdedLayer(int f, int leaving) {
    int n = instance.sites;
    int i = f % n;
    if (instance.shape != Shape.SCENARIOS) {
      boolean frees = leaving != NONE && atSite[leaving % n] == 1;
      boolean fits = atSite[i] > 0 || sitesInUse - (frees ? 1 : 0) < instance.limits.most;
      return fits ? NONE : f / n;
    }
    int last = f < n ? instance.stages : f / n;
    for (int layer = Math.max(1, f / n); layer <= last; layer++) {
      int same = layer * n + i;
      boolean frees = leaving != NONE && (leaving < n || leaving / n == layer);
      if (!open[same] && inLayer[0] + inLayer[layer] - (frees ? 1 : 0) >= instance.limits.most) {
        return layer;
      }
    }
    return NONE;
  }
}
