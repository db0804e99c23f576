package org.faciloc.internal.model.costing;

import java.util.stream.IntStream;
import org.faciloc.plan.Plan;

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
}
