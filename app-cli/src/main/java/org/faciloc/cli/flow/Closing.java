package org.faciloc.cli.flow;

import java.util.List;
import org.faciloc.plan.Plan;

/**
 * An existing site that closes.
 *
 * @param site its position among the problem's sites
 * @param stage the period at whose start it closes; 0 without periods
 */
public record Closing(int site, int stage) {
  /** The ids of the sites that close up front or, with periods, at the start of the first. */
  public static List<String> atOnce(Plan plan) {
    return plan.problem().periods().isEmpty() ? plan.closed() : plan.closedIn(0);
  }
}
