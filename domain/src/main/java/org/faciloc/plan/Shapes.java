package org.faciloc.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;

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
            && (problem.failures() == 0 || sites.length - 1 <= problem.failures()),
        "rankings of at most failures + 1 distinct sites");
    return sites.clone();
  }

  static int[] closings(Problem problem, int[] periodOfSite) {
    int periods = problem.periods().size();
    require(
        periodOfSite.length == problem.sites().size()
            && Arrays.stream(periodOfSite)
                .allMatch(t -> t == Plan.NEVER || (t >= 0 && t < periods)),
        "the position of a period, or NEVER, for each site");
    return periodOfSite.clone();
  }

  static long key(Problem problem, int stage, int client) {
    return (long) stage * problem.clients().size() + client;
  }

  /** By {@link #key}, the largest share first. */
  static Map<Long, List<Share>> shares(Problem problem, Collection<Share> all) {
    require(all.isEmpty() || !problem.uncertainty().ranksSites(), "a problem without failures");
    int stages = Math.max(1, problem.stages().size());
    Map<Long, List<Share>> byDemand = new HashMap<>();
    for (Share part : all) {
      require(
          part.stage() >= 0
              && part.stage() < stages
              && part.client() >= 0
              && part.client() < problem.clients().size()
              && part.site() >= 0
              && part.site() < problem.sites().size()
              && part.share() > 0
              && part.share() <= 1,
          "shares above 0 and at most 1, of its own stages, clients and sites");
      List<Share> parts =
          byDemand.computeIfAbsent(
              key(problem, part.stage(), part.client()), key -> new ArrayList<>());
      require(
          parts.stream().noneMatch(other -> other.site() == part.site()),
          "one share for each site of a client");
      parts.add(part);
    }
    Comparator<Share> order =
        Comparator.comparingDouble((Share part) -> -part.share()).thenComparingInt(Share::site);
    byDemand.replaceAll((key, parts) -> parts.stream().sorted(order).toList());
    return byDemand;
  }

  /** By the sites that fail, in the order given. */
  static Map<List<Integer>, Contingency> contingencies(
      Problem problem, Collection<Contingency> all) {
    require(
        all.isEmpty() || problem.reassignment() == Reassignment.FREE,
        "a problem with free reassignment");
    Map<List<Integer>, Contingency> byFailure = new LinkedHashMap<>();
    int last = problem.sites().size() - 1;
    for (Contingency one : all) {
      List<Integer> failed = one.failed();
      require(
          !failed.isEmpty()
              && failed.size() <= problem.failures()
              && Set.copyOf(failed).size() == failed.size()
              && within(failed, 0, last),
          "contingencies for one or more distinct sites, and no more than may fail");
      require(
          within(one.moves().keySet(), 0, problem.clients().size() - 1)
              && within(one.moves().values(), Plan.UNSERVED, last),
          "contingencies that send its own clients to its own sites, or leave them UNSERVED");
      require(byFailure.put(failed, one) == null, "at most one contingency for each failure");
    }
    return byFailure;
  }

  static void require(boolean condition, String need) {
    if (!condition) {
      throw new IllegalArgumentException("this kind of plan needs " + need);
    }
  }

  private static boolean within(Collection<Integer> values, int least, int most) {
    return values.stream().allMatch(value -> value >= least && value <= most);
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
