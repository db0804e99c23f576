package org.faciloc.problem;

/**
 * The paper's general service cost c(i, j, s, t) over periods. It replaces distances and unit
 * costs. It must be a pure function, safe to call from several threads.
 */
@FunctionalInterface
public interface PeriodCosts {
  /**
   * The cost of one unit of a client's demand in period {@code served}, from a site opened in
   * period {@code opened <= served}: from 0 to 1e30, or infinite if that is not allowed. All four
   * are positions in the problem's lists. An existing site counts as opened in period 0.
   */
  double perUnit(int site, int client, int opened, int served);
}
