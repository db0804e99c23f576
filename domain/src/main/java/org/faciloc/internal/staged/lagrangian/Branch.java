package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.jspecify.annotations.Nullable;

/**
 * A part of an instance's plans: a range of copies for each decision, and some fixings on clients.
 */
public final class Branch {
  public final int[] least;
  public final int[] most;
  private @Nullable Fixing fixings;

  /** The client must, or must not, use the site, which may be {@code Plan.UNSERVED}. */
  record Fixing(int client, int site, boolean must, @Nullable Fixing earlier) {}

  private Branch(int[] least, int[] most, @Nullable Fixing fixings) {
    this.least = least;
    this.most = most;
    this.fixings = fixings;
  }

  /** All plans. */
  public static Branch root(StagedInstance instance) {
    int decisions = instance.decisions();
    return new Branch(
        Arrays.copyOf(instance.least, decisions), Arrays.copyOf(instance.most, decisions), null);
  }

  /** A copy that can be narrowed without changing this one. */
  public Branch copy() {
    return new Branch(least.clone(), most.clone(), fixings);
  }

  /** Rules that a client of a single stage must, or must not, use a site. */
  public void fix(int client, int site, boolean must) {
    fixings = new Fixing(client, site, must, fixings);
  }

  @Nullable Fixing fixings() {
    return fixings;
  }
}
