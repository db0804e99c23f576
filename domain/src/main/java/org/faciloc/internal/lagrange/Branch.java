package org.faciloc.internal.lagrange;

import java.util.Arrays;
import org.faciloc.internal.market.Market;
import org.jspecify.annotations.Nullable;

/** A part of a market's plans: a range of copies for each decision, and some rulings on clients. */
public final class Branch {
  public final int[] least;
  public final int[] most;
  private @Nullable Ruling rulings;

  /** The client must, or must not, use the site, which may be {@code Plan.UNSERVED}. */
  record Ruling(int client, int site, boolean must, @Nullable Ruling earlier) {}

  private Branch(int[] least, int[] most, @Nullable Ruling rulings) {
    this.least = least;
    this.most = most;
    this.rulings = rulings;
  }

  /** All plans. */
  public static Branch root(Market market) {
    int decisions = market.decisions();
    return new Branch(
        Arrays.copyOf(market.least, decisions), Arrays.copyOf(market.most, decisions), null);
  }

  /** A copy that can be narrowed without changing this one. */
  public Branch copy() {
    return new Branch(least.clone(), most.clone(), rulings);
  }

  /** Rules that a client of a single stage must, or must not, use a site. */
  public void rule(int client, int site, boolean must) {
    rulings = new Ruling(client, site, must, rulings);
  }

  @Nullable Ruling rulings() {
    return rulings;
  }
}
