package org.faciloc.cli.read.draft;

import org.faciloc.problem.Group;

/**
 * How many of a group's sites may be open.
 *
 * @param min the fewest
 * @param max the most; {@link Group#ANY} if there is no limit
 */
public record GroupLimits(int min, int max) {
  /** Any number. */
  public static final GroupLimits NONE = new GroupLimits(0, Group.ANY);

  /** The limits on the sizes of one site. */
  public static final GroupLimits AT_MOST_ONE = new GroupLimits(0, 1);
}
