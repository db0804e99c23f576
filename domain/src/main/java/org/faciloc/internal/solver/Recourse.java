package org.faciloc.internal.solver;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Markets;
import org.faciloc.internal.market.Solution;
import org.faciloc.internal.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the scenarios under one first stage. They are independent then, so each is
 * searched as a market of its own: their efforts add up, where one tree would multiply them.
 */
final class Recourse {
  private final Market market;
  private final int[] upFront;
  private final Part[] parts;

  /** One scenario, its costs not weighted. */
  private record Part(@Nullable Solution solution, double bound, boolean proved, long work) {}

  private Recourse(Market market, int[] upFront, Part[] parts) {
    this.market = market;
    this.upFront = upFront;
    this.parts = parts;
  }

  static Recourse unsolved(Market market, int[] upFront) {
    Part[] parts = new Part[market.stages];
    Arrays.fill(parts, new Part(null, 0, false, 0));
    return new Recourse(market, upFront, parts);
  }

  /** Starts on the first stage of a plan. */
  static Recourse of(Market market, Solution plan) {
    return unsolved(market, Arrays.copyOf(plan.copies, market.sites));
  }

  /** No plan with this first stage costs less. */
  double bound() {
    double bound = Solution.openingCost(market, upFront);
    for (int t = 0; t < parts.length; t++) {
      bound += market.probability[t] * parts[t].bound;
    }
    return bound;
  }

  /** Whether more effort would change nothing that matters. */
  boolean isSettled() {
    return Arrays.stream(parts).allMatch(Part::proved);
  }

  /** The work of the last refinement. */
  long work() {
    return Arrays.stream(parts).mapToLong(Part::work).sum();
  }

  boolean buys(int[] copies) {
    return Arrays.equals(upFront, 0, market.sites, copies, 0, market.sites);
  }

  /** Packs the standing's assignments anew, which is quick, and offers the plan that they make. */
  Recourse repacked(Standing standing, Run run, SplittableRandom random) {
    return searched(standing, run, random, (t, search) -> search.polish());
  }

  /**
   * Searches the scenarios again, and offers the plan that they make together.
   *
   * @param effort the work for each scenario, which gets one dive however little that is
   */
  Recourse refined(
      double[] multipliers, long effort, Standing standing, Run run, SplittableRandom random) {
    return searched(
        standing,
        run,
        random,
        (t, search) -> {
          search.startWarm(
              Arrays.copyOfRange(multipliers, t * market.clients, (t + 1) * market.clients));
          while (search.work() < effort && !search.isOver()) {
            search.advance(Math.min(effort, MarketSearch.STINT) / 2);
          }
        });
  }

  private Recourse searched(
      Standing standing,
      Run run,
      SplittableRandom random,
      BiConsumer<Integer, MarketSearch> method) {
    Part[] next = new Part[parts.length];
    long seed = random.nextLong();
    double slack = standing.cutoff() - bound();
    run.workers()
        .forEach(
            parts.length,
            t -> {
              Market scenario = Markets.recourse(market, t, upFront, run);
              Standing own = standingOf(t, scenario, standing, slack);
              long work = 0;
              if (!parts[t].proved && !run.mustStop()) {
                MarketSearch search =
                    new MarketSearch(scenario, own, 1, run, new SplittableRandom(seed + t));
                method.accept(t, search);
                work = search.work();
              }
              next[t] =
                  new Part(
                      own.best().orElse(null),
                      own.bound(),
                      parts[t].proved || own.isProved(),
                      work);
            });
    Recourse searched = new Recourse(market, upFront, next);
    searched.offerTo(standing);
    return searched;
  }

  /** A scenario is of no interest once its bound has risen by all the slack of the whole. */
  private Standing standingOf(int t, Market scenario, Standing whole, double slack) {
    Part known = parts[t];
    double limit = known.bound + slack / market.probability[t] * (1 + 1e-9);
    Standing own = new Standing(whole.gap() / 2, limit, ignored -> {});
    own.prove(known.bound);
    if (known.solution != null) {
      own.offer(known.solution);
    }
    whole.best().ifPresent(best -> offerAssignmentOf(best, t, scenario, own));
    return own;
  }

  /** An assignment made for another first stage is often still a good one. */
  private void offerAssignmentOf(Solution other, int t, Market scenario, Standing own) {
    int[] site = Arrays.copyOfRange(other.site, t * market.clients, (t + 1) * market.clients);
    Solution repriced = Solution.completed(scenario, upFront.clone(), site);
    if (Arrays.stream(repriced.copies).filter(c -> c > 0).count() <= market.network.maxSites) {
      own.offer(repriced);
    }
  }

  private void offerTo(Standing standing) {
    int[] copies = Arrays.copyOf(upFront, market.facilities);
    int[] site = new int[market.demands()];
    for (int t = 0; t < parts.length; t++) {
      Solution solution = parts[t].solution;
      if (solution == null) {
        return;
      }
      System.arraycopy(solution.site, 0, site, t * market.clients, market.clients);
    }
    standing.offer(Solution.completed(market, copies, site));
  }
}
