package org.faciloc.plan;

import java.util.Arrays;
import org.faciloc.problem.Problem;

/** Checked copies of the arrays that a plan is made from. */
final class Shapes {
  private Shapes() {}

  static int[] copies(Problem problem, int[] copies) {
    require(
        copies.length == problem.sites().size() && within(copies, 0, Integer.MAX_VALUE),
        "a number of copies, 0 or more, for each site");
    return copies.clone();
  }

  static int[] assignment(Problem problem, int[] sites) {
    require(
        sites.length == problem.clients().size()
            && within(sites, Plan.UNSERVED, problem.sites().size() - 1),
        "the position of a site, or UNSERVED, for each client");
    return sites.clone();
  }

  static int[] ranking(Problem problem, int[] sites) {
    require(
        within(sites, 0, problem.sites().size() - 1)
            && Arrays.stream(sites).distinct().count() == sites.length
            && sites.length - 1 <= problem.failures(),
        "rankings of at most failures + 1 distinct sites");
    return sites.clone();
  }

  static void require(boolean condition, String need) {
    if (!condition) {
      throw new IllegalArgumentException("this kind of plan needs " + need);
    }
  }

  private static boolean within(int[] values, int least, int most) {
    for (int value : values) {
      if (value < least || value > most) {
        return false;
      }
    }
    return true;
  }
}
