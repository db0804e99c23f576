package org.faciloc.internal.model.costing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Uncertainty;

/** The parts of a plan as the arrays that kernels take. */
public final class PlanArrays {
  private PlanArrays() {}

  /** The copies that are open up front, by site. */
  public static int[] copies(Plan plan) {
    return IntStream.range(0, plan.problem().sites().size()).map(plan::copies).toArray();
  }

  /** The ranking of each client, in a plan for failures. */
  public static int[][] rankings(Plan plan) {
    return IntStream.range(0, plan.problem().clients().size())
        .mapToObj(plan::ranking)
        .toArray(int[][]::new);
  }

  /**
   * The same decisions for a problem with the same clients and stages, given where it lists each
   * site that the plan uses. It may have fewer failures.
   */
  public static Plan carried(Plan plan, Problem to, IntUnaryOperator position) {
    IntUnaryOperator at = i -> i == Plan.UNSERVED ? i : position.applyAsInt(i);
    int clients = to.clients().size();
    int[] copies = bySite(plan, to, at, plan::copies, 0);
    if (to.stages().isEmpty() && to.uncertainty() != Uncertainty.NONE) {
      Plan ranked =
          Plan.ranked(
              to,
              copies,
              Arrays.stream(rankings(plan))
                  .map(
                      sites ->
                          Arrays.stream(sites)
                              .limit(to.failures() > 0 ? to.failures() + 1L : sites.length)
                              .map(at)
                              .toArray())
                  .toArray(int[][]::new));
      return plan.contingencies().isEmpty()
          ? ranked
          : ranked.withContingencies(
              plan.contingencies().stream()
                  .filter(planned -> planned.failed().size() <= to.failures())
                  .map(planned -> carried(planned, at))
                  .toList());
    }
    int[][] sites = new int[Math.max(1, to.stages().size())][clients];
    List<Share> shares = new ArrayList<>();
    for (int t = 0; t < sites.length; t++) {
      for (int j = 0; j < clients; j++) {
        sites[t][j] = at.applyAsInt(plan.siteOf(t, j));
        if (plan.isShared(t, j)) {
          plan.sharesOf(t, j)
              .forEach(
                  part ->
                      shares.add(
                          new Share(
                              part.stage(),
                              part.client(),
                              at.applyAsInt(part.site()),
                              part.share())));
        }
      }
    }
    Plan whole =
        to.stages().isEmpty()
            ? Plan.assigned(to, copies, sites[0])
            : Plan.staged(
                to,
                copies,
                IntStream.range(0, sites.length)
                    .mapToObj(t -> bySite(plan, to, at, i -> plan.addedCopies(t, i), 0))
                    .toArray(int[][]::new),
                sites);
    whole =
        to.periods().isEmpty()
            ? whole
            : whole.withClosings(bySite(plan, to, at, plan::closingPeriod, Plan.NEVER));
    return shares.isEmpty() ? whole : whole.withShares(shares);
  }

  private static Contingency carried(Contingency planned, IntUnaryOperator at) {
    Map<Integer, Integer> moves = new TreeMap<>();
    planned.moves().forEach((client, site) -> moves.put(client, at.applyAsInt(site)));
    return new Contingency(planned.failed().stream().map(at::applyAsInt).sorted().toList(), moves);
  }

  private static int[] bySite(
      Plan plan, Problem to, IntUnaryOperator at, IntUnaryOperator value, int usual) {
    int[] values = new int[to.sites().size()];
    Arrays.fill(values, usual);
    for (int i = 0; i < plan.problem().sites().size(); i++) {
      if (value.applyAsInt(i) != usual) {
        values[at.applyAsInt(i)] = value.applyAsInt(i);
      }
    }
    return values;
  }

  /** Whether a plan has a site open at any moment. */
  public static boolean isEverOpen(Plan plan, int site) {
    return plan.copies(site) > 0
        || IntStream.range(0, plan.problem().stages().size())
            .anyMatch(t -> plan.addedCopies(t, site) > 0);
  }
}
