package org.faciloc.cli.write.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.faciloc.cli.write.file.Content;
import org.faciloc.internal.model.costing.Costing;
import org.faciloc.plan.Contingency;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.problem.Client;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Reassignment;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.Site;
import org.faciloc.solve.Guarantee;
import org.faciloc.solve.Result;
import org.faciloc.solve.Status;

/** Plans under hard limits, built by hand so that every figure can be checked by hand. */
public final class LimitedPlans {
  private static final int OLD = 0;
  private static final int WEST = 1;
  private static final int EAST = 2;
  private static final Map<String, Integer> ALL = Map.of("a", 8, "b", 8, "c", 8);

  private LimitedPlans() {}

  private static Problem.Builder network() {
    return Problem.builder()
        .site(limited("Old", 0, 50).at(0, 5).withExisting(true).withClosingCost(5))
        .site(limited("West", 20, 3).at(0, 0))
        .site(limited("East", 30, 4).at(10, 0))
        .client(Client.of("a", 8).at(0, 0))
        .client(Client.of("b", 8).at(4, 0))
        .client(Client.of("c", 8).at(10, 0).withPenalty(20))
        .split(true)
        .maxSites(2)
        .budget(55);
  }

  private static Site limited(String id, double opening, double running) {
    return Site.of(id, opening).withCapacity(10).withMaxCopies(1).withRunningCost(running);
  }

  /** Both new sites are full: b is split, and half of c is unserved. */
  private static List<Share> shares(int stage) {
    return List.of(
        new Share(stage, 1, WEST, 0.25),
        new Share(stage, 1, EAST, 0.75),
        new Share(stage, 2, EAST, 0.5));
  }

  /** Opening 50, running 7, closing 5, travel 44 and penalties 80. */
  public static Result certain() {
    Plan plan = Plan.assigned(network().build(), new int[] {0, 1, 1}, new int[] {WEST, EAST, EAST});
    return costed(plan.withShares(shares(0)));
  }

  /** Old serves the first period, for 90; the second is {@link #certain}. */
  public static Result periods() {
    Problem problem =
        network().period(Period.of("2030", Map.of("a", 8))).period(Period.of("2031", ALL)).build();
    int[][] sites = {{OLD, Plan.UNSERVED, Plan.UNSERVED}, {WEST, EAST, EAST}};
    Plan plan =
        Plan.staged(problem, new int[] {1, 0, 0}, new int[][] {{0, 0, 0}, {0, 1, 1}}, sites);
    return costed(plan.withClosings(new int[] {1, Plan.NEVER, Plan.NEVER}).withShares(shares(1)));
  }

  /** Old closes and West opens now; East opens in the rush. */
  public static Result scenarios() {
    Problem problem =
        network()
            .scenario(Scenario.of("calm", 0.5, Map.of("a", 8)))
            .scenario(Scenario.of("rush", 0.5, ALL))
            .build();
    int[][] sites = {{WEST, Plan.UNSERVED, Plan.UNSERVED}, {WEST, EAST, EAST}};
    Plan plan =
        Plan.staged(problem, new int[] {0, 1, 0}, new int[][] {{0, 0, 0}, {0, 0, 1}}, sites);
    return costed(plan.withShares(shares(1)));
  }

  /** When Old fails, b makes room for a at West: travel 48 and penalties 160. */
  public static Result contingent() {
    Problem problem =
        network()
            .split(false)
            .withoutMaxSites()
            .failures(1)
            .reassignment(Reassignment.FREE)
            .build();
    Plan plan =
        Plan.ranked(problem, new int[] {1, 1, 1}, new int[][] {{OLD, WEST}, {WEST, OLD}, {EAST}});
    return costed(
        plan.withContingencies(
            List.of(
                new Contingency(List.of(OLD), Map.of(1, EAST, 2, Plan.UNSERVED)),
                new Contingency(List.of(WEST), Map.of(1, EAST, 2, Plan.UNSERVED)))));
  }

  /** One of each. */
  public static List<Result> all() {
    return List.of(certain(), periods(), scenarios());
  }

  /** What a writer writes. */
  public static String text(Content content) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    content.writeTo(out);
    return out.toString(UTF_8);
  }

  private static Result costed(Plan plan) {
    return new Result(
        plan,
        Costing.of(plan),
        0,
        Status.FINISHED,
        new Guarantee.None("a limit is in use"),
        Duration.ZERO);
  }
}
