package org.faciloc.internal.model;

/** The nearest allowed sites of one client, by increasing rate and then by position. Immutable. */
public final class Near {
  public final int[] site;

  /**
   * The rate of each site and then one more entry, which no unlisted site beats: infinite if the
   * list is complete. So a scan for rates below a limit that the list reaches needs no other test.
   */
  public final double[] rate;

  /** No allowed site, listed or not, has a higher rate. */
  public final double ceiling;

  /** The last rate, kept here as the end of the array is seldom in the cache. */
  private final double reach;

  Near(int[] site, double[] rate, double ceiling) {
    this.ceiling = ceiling;
    this.site = site;
    this.rate = rate;
    reach = rate[site.length];
  }

  /** Whether every site with a rate below the limit is listed. */
  public boolean reaches(double limit) {
    return reach >= limit;
  }
}
