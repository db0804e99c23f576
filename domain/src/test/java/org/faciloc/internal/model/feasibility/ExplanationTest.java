package org.faciloc.internal.model.feasibility;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.rule.Restriction;
import org.faciloc.problem.Client;
import org.faciloc.problem.Group;
import org.faciloc.problem.Problem;
import org.faciloc.problem.ServiceLevel;
import org.faciloc.problem.Site;
import org.faciloc.solve.SolveOptions;
import org.faciloc.testing.BruteForce;
import org.faciloc.testing.ExtremeProblems;
import org.faciloc.testing.LimitedProblems;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ExplanationTest {
  private static final Probe BRUTE_FORCE =
      (network, options) -> hasPlan(network) ? Verdict.FEASIBLE : Verdict.INFEASIBLE;

  private final Run run = new Run(SolveOptions.defaults().withClock(() -> 0));

  @AfterEach
  void closeRun() {
    run.close();
  }

  private static boolean hasPlan(Network network) {
    return Double.isFinite(BruteForce.optimum(network));
  }

  /** Three sites and three clients, at 0, 10 and 20. */
  private static Problem.Builder line(UnaryOperator<Site> change, double... demands) {
    Problem.Builder builder = Problem.builder();
    for (int k = 0; k < 3; k++) {
      builder.site(change.apply(Site.of("s" + k, 100 + k).at(10 * k, 0)));
      builder.client(Client.of("c" + k, demands.length > 0 ? demands[k] : 4).at(10 * k, 0));
    }
    return builder;
  }

  private static Site hard(Site site) {
    return site.withCapacity(10).withMaxCopies(1);
  }

  private String message(Problem.Builder builder, Probe probe) {
    Network network = Network.of(builder.build());
    assertThat(hasPlan(network)).isFalse();
    Throwable plain = catchThrowable(() -> Feasibility.require(network, run, probe));
    return (plain != null ? plain : Feasibility.provedBySearch(network, run, probe)).getMessage();
  }

  private String message(Problem.Builder builder) {
    return message(builder, BRUTE_FORCE);
  }

  @Test
  void setsTotalDemandAgainstTotalCapacity() {
    assertThat(message(line(ExplanationTest::hard, 12, 12, 12)))
        .isEqualTo(
            "total demand is 36, but the capacity of all sites is 30; raise every capacity by 20%, raise maxCopies to 2, or "
                + "give the clients a penalty, so that they may go unserved");
    assertThat(message(line(ExplanationTest::hard, 9, 9, 9).maxSites(2)))
        .contains("the largest 2 sites, as many as may be open, is 20; raise maxSites to 3,");
    assertThat(message(line(ExplanationTest::hard, 9, 9, 9).failures(1)))
        .contains("is 20 after 1 failure;", "lower failures to 0");
  }

  @Test
  void namesTheClientThatFitsNoSite() {
    assertThat(message(line(ExplanationTest::hard, 1, 15, 1)))
        .startsWith(
            "client \"c1\" has a demand of 15, but the largest site that may serve it holds 10; allow split demand, raise every capacity by 50%");
  }

  @Test
  void countsSitesAgainstGroupsAndTheBudget() {
    assertThat(message(line(s -> s).minSites(4)))
        .startsWith("minSites is 4, but only 3 sites can be open; lower minSites to 3");
    assertThat(
            message(
                line(s -> s).maxSites(1).group(Group.of("west", List.of("s0", "s1")).atLeast(2))))
        .isEqualTo(
            "the min of group \"west\" is 2, but maxSites is 1; raise maxSites to 2, or lower the min of group \"west\" to 1");
    assertThat(
            message(
                line(s -> s).group(Group.of("west", List.of("s0", "s1")).atLeast(2)).budget(150)))
        .startsWith(
            "group \"west\" needs 2 sites, which cost at least 201, but the budget is 150;");
    assertThat(message(line(s -> s).minSites(2).budget(150)))
        .startsWith(
            "2 sites must be open, and the cheapest cost 201, but the budget is 150; lower minSites to 1, or raise the budget to 201");
  }

  @Test
  void setsDemandAgainstTheFloorsOnService() {
    assertThat(message(line(s -> s.withMinLoad(7)).minSites(2)))
        .startsWith(
            "total demand is 12, but 2 sites must be open, and minLoad then asks for 14 or more; lower minSites to 1, or lower minLoad to 4");
    Problem.Builder remote = line(s -> s).client(Client.of("far", 4).at(50, 0));
    assertThat(message(remote.serviceLevel(new ServiceLevel(5, 0.9))))
        .startsWith("only 75% of demand has a site that may serve it within 5")
        .endsWith("share of serviceLevel to 75%, or raise the distance of serviceLevel to 30");
  }

  @Test
  void aSiteThatMayCloseDoesNotCountAgainstTheLimit() {
    Problem closable = line(s -> s.withExisting(true).withClosingCost(5)).maxSites(1).build();
    assertThat(Feasibility.plainReason(Network.of(closable), run)).isEmpty();
    assertThat(message(line(s -> s.withExisting(true)).maxSites(1)))
        .contains("let existing sites close");
  }

  @Test
  void theDistanceAdvisedIsEnoughForTheSiteLimitToo() {
    Problem.Builder stranded = line(s -> s).client(Client.of("far", 1).at(23, 0));
    assertThat(message(stranded.maxDistance(1).maxSites(1))).contains("raise maxDistance to 13,");
  }

  @Test
  void aConflictLeavesOutTheRulesThatPlayNoPart() {
    Problem.Builder builder = line(s -> s).maxDistance(5).maxSites(2).minSites(1).budget(1000);
    assertThat(message(builder))
        .isEqualTo(
            "no plan obeys these rules together: maxSites is 2, and maxDistance is 5; raise maxSites to 3, raise maxDistance to 10, or "
                + "give the clients a penalty, so that they may go unserved");
  }

  @Test
  void whatNoSearchSettledIsNotClaimed() {
    Problem.Builder builder = line(s -> s).maxDistance(5).maxSites(2);
    assertThat(message(builder, (network, options) -> Verdict.UNKNOWN))
        .contains("; it may help to raise maxSites, raise maxDistance, or");
    Probe provesNothing =
        (network, options) -> hasPlan(network) ? Verdict.FEASIBLE : Verdict.UNKNOWN;
    assertThat(message(builder, provesNothing)).contains("to 10 (a smaller change may do)");
  }

  @Test
  void noPlainReasonIsFoundWhereThereIsAPlan() {
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Problem problem = LimitedProblems.tiny(seed);
      Network network =
          seed % 3 == 0
              ? Network.of(problem, ExtremeProblems.firstStage(problem, seed))
              : Network.of(problem);
      Optional<Reason> reason = Feasibility.plainReason(network, run);
      if (reason.isPresent()) {
        assertThat(hasPlan(network)).as("seed %d: %s", seed, reason.get()).isFalse();
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(200);
  }

  @Test
  void everyConflictHasNoPlanAndNoSpareMember() {
    int conflicts = 0;
    for (int seed = 0; seed < 120; seed++) {
      Network network = Network.of(LimitedProblems.tiny(seed));
      if (!hasPlan(network)) {
        Conflict conflict =
            new Conflict(network, new Trials(network, run, BRUTE_FORCE, Duration.ofDays(1)));
        assertThat(hasPlan(Network.of(conflict.problem()))).as("seed %d", seed).isFalse();
        for (Restriction member : conflict.members()) {
          assertThat(hasPlan(Network.of(member.removedFrom(conflict.problem()))))
              .as("seed %d without: %s", seed, member.describe())
              .isTrue();
        }
        conflicts += conflict.members().size() > 1 ? 1 : 0;
      }
    }
    assertThat(conflicts).isGreaterThan(10);
  }
}
