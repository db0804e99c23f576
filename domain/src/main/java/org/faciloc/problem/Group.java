package org.faciloc.problem;

import java.util.Collection;
import java.util.List;

/**
 * Limits on how many of some sites are open. Groups may overlap. Start from {@link #of}.
 *
 * @param id the key, unique among groups
 * @param sites the ids of its sites
 * @param min the fewest that are open up front, or in the last period
 * @param max the most that are open at any moment; {@link #ANY} if there is no limit
 */
public record Group(String id, List<String> sites, int min, int max) {
  /** The {@link #max} of a group with no upper limit. */
  public static final int ANY = Integer.MAX_VALUE;

  /** Checks the ranges. */
  public Group {
    Checks.id("group", id);
    sites = List.copyOf(sites);
    if (min < 0 || max < 0) {
      throw Checks.broken(
          (min < 0 ? "min of " : "max of ") + Checks.named("group", id),
          Math.min(min, max),
          "0 or more");
    }
  }

  /** A group with no limits yet. */
  public static Group of(String id, Collection<String> sites) {
    return new Group(id, List.copyOf(sites), 0, ANY);
  }

  /** This group with at least so many sites open. */
  public Group atLeast(int fewest) {
    return new Group(id, sites, fewest, max);
  }

  /** This group with at most so many sites open. */
  public Group atMost(int most) {
    return new Group(id, sites, min, most);
  }
}
