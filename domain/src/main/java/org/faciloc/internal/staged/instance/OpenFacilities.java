package org.faciloc.internal.staged.instance;

import org.faciloc.internal.staged.instance.StagedInstance.Shape;

/** Which facilities are open, and which others the site limit and the model leave room for. */
public final class OpenFacilities {
  /** No facility. */
  public static final int NONE = -1;

  private final StagedInstance instance;
  private final boolean[] open;
  private final int[] inLayer;
  private final int[] atSite;
  private int sitesInUse;

  /** Starts with nothing open. */
  public OpenFacilities(StagedInstance instance) {
    this.instance = instance;
    open = new boolean[instance.facilities];
    inLayer = new int[instance.layers()];
    atSite = new int[instance.sites];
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
    return instance.most[f] > 0 && (!open[i] || leaving == i);
  }

  /** Whether the closed facility f can open, as {@code leaving} (or {@link #NONE}) closes. */
  public boolean admits(int f, int leaving) {
    return allows(f, leaving) && (!instance.limited() || crowdedLayer(f, leaving) == NONE);
  }

  /** A layer in which opening f would break the site limit, or {@link #NONE}. */
  public int crowdedLayer(int f, int leaving) {
    int n = instance.sites;
    int i = f % n;
    if (instance.shape != Shape.SCENARIOS) {
      boolean frees = leaving != NONE && atSite[leaving % n] == 1;
      boolean fits = atSite[i] > 0 || sitesInUse - (frees ? 1 : 0) < instance.network.limits.most;
      return fits ? NONE : f / n;
    }
    int last = f < n ? instance.stages : f / n;
    for (int layer = Math.max(1, f / n); layer <= last; layer++) {
      int same = layer * n + i;
      boolean frees = leaving != NONE && (leaving < n || leaving / n == layer);
      if (!open[same]
          && inLayer[0] + inLayer[layer] - (frees ? 1 : 0) >= instance.network.limits.most) {
        return layer;
      }
    }
    return NONE;
  }
}
