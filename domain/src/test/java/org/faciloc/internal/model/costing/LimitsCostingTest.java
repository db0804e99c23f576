package org.faciloc.internal.model.costing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.faciloc.plan.BindingLimit;
import org.faciloc.plan.FirstStage;
import org.faciloc.plan.InfeasiblePlanException;
import org.faciloc.plan.Plan;
import org.faciloc.plan.Share;
import org.faciloc.plan.Spend;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceRounding;
import org.faciloc.problem.Group;
import org.faciloc.problem.Model;
import org.faciloc.problem.Period;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Scenario;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.junit.jupiter.api.Test;

/** Each limit, just kept and just broken. Every figure is worked out by hand. */
class LimitsCostingTest {
  private static final Site A = Site.of("A", 100).at(0, 0);
  private static final Site B = Site.of("B", 60).at(10, 0);
  private static final Map<String, Integer> DEMAND = Map.of("x", 8, "y", 3);
  private static final int[] BOTH = {1, 1};
  private static final int[] NONE = {0, 0};
  private static final int[] ONLY_A = {1, 0};
  private static final int[] ONLY_B = {0, 1};
  private static final int[] NEAREST = {0, 1};
  private static final int[] ALL_TO_A = {0, 0};
  private static final int[] ALL_TO_B = {1, 1};

  private static Problem.Builder line(Site first, Site second) {
    return Problem.builder()
        .site(first)
        .site(second)
        .client(Client.of("x", 8).at(2, 0))
        .client(Client.of("y", 3).withPenalty(20).at(7, 0));
  }

  private static Plan both(Problem.Builder builder) {
    return Plan.assigned(builder.build(), BOTH, NEAREST);
  }

  private static Plan onlyA(Problem.Builder builder) {
    return Plan.assigned(builder.build(), ONLY_A, ALL_TO_A);
  }

  private static Problem twoPeriods(Problem.Builder builder) {
    return builder.period(Period.of("now", DEMAND)).period(Period.of("next", DEMAND)).build();
  }

  private static int[][] rows(int[]... rows) {
    return rows;
  }

  private static void assertRefused(Plan plan, String reason) {
    assertThatThrownBy(() -> Costing.of(plan))
        .isInstanceOf(InfeasiblePlanException.class)
        .hasMessageContaining(reason);
  }

  private static void assertBinds(Plan plan, BindingLimit... limits) {
    assertThat(Costing.bindingLimits(plan)).containsExactly(limits);
  }

  @Test
  void aHardCapacityBindsWhenFullAndTakesNoSecondCopy() {
    assertBinds(
        both(line(A.withCapacity(8).withMaxCopies(1), B)),
        new BindingLimit("maxCopies", "A", 8, 8, true));
    assertBinds(both(line(A.withCapacity(9).withMaxCopies(1), B)));
    Problem small = line(A.withCapacity(7).withMaxCopies(1), B).build();
    assertRefused(Plan.assigned(small, new int[] {2, 1}, NEAREST), "has 2 copies and may have 1");
  }

  @Test
  void aHardCapacityMustCarryEveryFailure() {
    int[][] rankings = {{0, 1}, {1, 0}};
    Problem tight = line(A.withCapacity(10).withMaxCopies(1), B).failures(1).build();
    assertRefused(Plan.ranked(tight, BOTH, rankings), "after the failure of B");
    Problem roomy = line(A.withCapacity(11).withMaxCopies(1), B).failures(1).build();
    assertThat(Costing.of(Plan.ranked(roomy, BOTH, rankings)).total()).isEqualTo(160 + 64 + 9);
    assertBinds(
        Plan.ranked(roomy, BOTH, rankings), new BindingLimit("maxCopies", "A", 11, 11, true));
  }

  @Test
  void sharesAreCostedOnlyWhereDemandMaySplit() {
    List<Share> shares =
        List.of(new Share(0, 0, 0, 0.25), new Share(0, 0, 1, 0.75), new Share(0, 1, 1, 0.5));
    Plan plan = both(line(A, B).split(true)).withShares(shares);
    assertThat(Costing.of(plan).later()).isEqualTo(new Spend(0, 4 + 48 + 4.5, 0, 30, 1.5));
    assertThat(plan.siteOf("x")).contains("B");
    assertThat(plan.sharesOf(0, 0)).containsExactly(shares.get(1), shares.get(0));
    assertRefused(both(line(A, B)).withShares(shares), "does not allow");
    assertRefused(both(line(A, B).split(true)).withShares(shares.subList(0, 1)), "no penalty");
    assertRefused(plan.withShares(List.of(shares.get(1), new Share(0, 0, 0, 0.5))), "more than 1");
  }

  @Test
  void aLeastLoadHoldsOnlyForOpenSites() {
    assertBinds(both(line(A, B.withMinLoad(3))), new BindingLimit("minLoad", "B", 3, 3, false));
    assertRefused(both(line(A, B.withMinLoad(4))), "serves 3 of the 4");
    assertBinds(onlyA(line(A, B.withMinLoad(4))));
  }

  @Test
  void countsOfSitesHoldFromAboveAndBelow() {
    Group east = Group.of("east", List.of("B"));
    assertBinds(both(line(A, B).minSites(2)), new BindingLimit("minSites", "", 2, 2, false));
    assertBinds(onlyA(line(A, B).maxSites(1)), new BindingLimit("maxSites", "", 1, 1, true));
    assertBinds(
        both(line(A, B).group(east.atLeast(1))), new BindingLimit("groups", "east", 1, 1, false));
    assertRefused(onlyA(line(A, B).minSites(2)), "1 site is open, but minSites is 2");
    assertRefused(onlyA(line(A, B).group(east.atLeast(1))), "group \"east\"");
    assertRefused(both(line(A, B).group(east.atMost(0))), "group \"east\"");
  }

  @Test
  void theReachBindsWhenATripComesWithinOnePercentOfIt() {
    assertBinds(
        both(line(A, B).maxDistance(3.02)), new BindingLimit("maxDistance", "", 3, 3.02, true));
    assertBinds(both(line(A, B).maxDistance(3.1)));
    Problem backedUp = line(A, B).failures(1).maxDistance(8).build();
    assertBinds(
        Plan.ranked(backedUp, BOTH, rows(new int[] {0, 1}, new int[] {1, 0})),
        new BindingLimit("maxDistance", "", 8, 8, true));
  }

  @Test
  void theBudgetCountsCopiesAndClosingsButNotRunning() {
    Site old = B.withExisting(true).withClosingCost(7).withRunningCost(50);
    Plan plan = onlyA(line(A.withRunningCost(5), old).budget(107));
    assertThat(Costing.of(plan).upFront()).isEqualTo(112);
    assertThat(plan.closed()).containsExactly("B");
    assertBinds(plan, new BindingLimit("budget", "", 107, 107, true));
    assertRefused(onlyA(line(A, old).budget(106)), "the plan spends 107");
    assertRefused(onlyA(line(A, B.withExisting(true))), "does not have it open");
  }

  @Test
  void unservedDemandCountsAgainstTheServiceLevel() {
    Problem.Builder builder = line(A, B).serviceLevel(new ServiceLevel(3, 1));
    assertBinds(both(builder), new BindingLimit("serviceLevel", "", 1, 1, false));
    assertRefused(onlyA(builder), "service level is 100% within 3");
    assertRefused(Plan.assigned(builder.build(), BOTH, new int[] {0, Plan.UNSERVED}), "72.7");
  }

  @Test
  void distancesAreRoundedBeforeTheyMeetTheirLimit() {
    Problem.Builder builder = line(A.at(-0.5, 0), B).maxDistance(7);
    assertThat(Costing.of(onlyA(builder.roundDistances(DistanceRounding.DOWN))).total())
        .isEqualTo(100 + 16 + 21);
    assertRefused(onlyA(builder.roundDistances(DistanceRounding.NEAREST)), "too far away");
  }

  @Test
  void aSiteOpenedInAScenarioRunsThereOutsideTheBudgetButNotOnceClosed() {
    Scenario only = Scenario.of("w", 1, DEMAND);
    Problem problem = line(A, B.withRunningCost(5)).scenario(only).budget(100).build();
    assertThat(Costing.of(Plan.staged(problem, ONLY_A, rows(ONLY_B), rows(NEAREST))).total())
        .isEqualTo(100 + 65 + 25);
    Problem floor = problem.toBuilder().minSites(2).build();
    assertRefused(Plan.staged(floor, ONLY_A, rows(ONLY_B), rows(NEAREST)), "minSites");
    Problem closed = line(A, B.withExisting(true).withClosingCost(1)).scenario(only).build();
    assertRefused(Plan.staged(closed, ONLY_A, rows(ONLY_B), rows(NEAREST)), "cannot open again");
  }

  @Test
  void overPeriodsOneSiteMayReplaceAnother() {
    Site old = A.withExisting(true).withClosingCost(7).withRunningCost(5);
    Problem problem = twoPeriods(line(old, B.withRunningCost(2)).maxSites(1).budget(67));
    Plan kept = Plan.staged(problem, ONLY_A, rows(NONE, ONLY_B), rows(ALL_TO_A, ALL_TO_B));
    Plan moved = kept.withClosings(new int[] {1, Plan.NEVER});
    assertThat(Costing.of(moved).total()).isEqualTo(5 + 37 + 7 + 60 + 2 + 73);
    assertThat(moved.closedIn(1)).containsExactly("A");
    assertThat(FirstStage.of(moved).sites()).containsExactly("A");
    assertRefused(kept, "2 sites are open in \"next\"");
    assertRefused(kept.withClosings(new int[] {0, Plan.NEVER}), "closed then");
  }

  @Test
  void copiesAddUpOverPeriods() {
    Problem problem =
        line(A.withCapacity(8), B)
            .period(Period.of("now", Map.of("x", 8)))
            .period(Period.of("next", DEMAND).withInflation(0.5))
            .build();
    assertThat(problem.model()).isEqualTo(Model.DSCFL);
    assertThat(
            Costing.of(Plan.staged(problem, NONE, rows(ONLY_A, ONLY_A), rows(ALL_TO_A, ALL_TO_A)))
                .total())
        .isEqualTo(100 + 16 + 50 + 37);
    assertRefused(
        Plan.staged(problem, NONE, rows(ONLY_A, NONE), rows(ALL_TO_A, ALL_TO_A)),
        "its load needs 2");
  }
}
