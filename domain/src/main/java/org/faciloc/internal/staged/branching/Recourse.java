package org.faciloc.internal.staged.branching;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.RiskMeasure;
import org.faciloc.internal.staged.instance.Holdings;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;
import org.faciloc.internal.staged.instance.StagedInstances;
import org.faciloc.internal.staged.lagrangian.Multipliers;
import org.faciloc.plan.Share;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the scenarios under one first stage, or of the periods under one schedule of
 * copies. They are independent then, so each is searched as an instance of its own: their efforts
 * add up, where one tree would multiply them.
 */
final class Recourse {
  /** A stint begins with local search, and a tiny stage's tree ends long before a full one does. */
  private static final long FIRST_STINT_PER_PAIR = 200;

  private final StagedInstance instance;
  private final int[] upFront;
  private final Part[] parts;

  /** One scenario, its costs not weighted. */
  private record Part(@Nullable Solution solution, double bound, boolean proved, long work) {}

  private Recourse(StagedInstance instance, int[] upFront, Part[] parts) {
    this.instance = instance;
    this.upFront = upFront;
    this.parts = parts;
  }

  static Recourse unsolved(StagedInstance instance, int[] upFront) {
    Part[] parts = new Part[instance.stages];
    Arrays.fill(parts, new Part(null, 0, false, 0));
    return new Recourse(instance, upFront, parts);
  }

  /** Starts on the first stage of a plan. */
  static Recourse of(StagedInstance instance, Solution plan) {
    return unsolved(instance, Arrays.copyOf(plan.copies, instance.decisions()));
  }

  /** No plan with this first stage costs less. */
  double bound() {
    double bound = Holdings.cost(instance, upFront);
    RiskMeasure risk = instance.risk().orElse(null);
    if (risk != null) {
      return bound + risk.of(partBounds());
    }
    for (int t = 0; t < parts.length; t++) {
      bound += instance.probability[t] * parts[t].bound;
    }
    return bound;
  }

  private double[] partBounds() {
    return Arrays.stream(parts).mapToDouble(Part::bound).toArray();
  }

  /** The least by which the whole bound rises for each unit of a scenario's. */
  private double[] weights() {
    return instance
        .risk()
        .map(risk -> risk.weights(risk.shares(partBounds())))
        .orElse(instance.probability);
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
    return Arrays.equals(upFront, 0, upFront.length, copies, 0, upFront.length);
  }

  /** Packs the incumbent's assignments anew, which is quick, and offers the plan that they make. */
  Recourse repacked(Incumbent incumbent, Run run, SplittableRandom random) {
    return searched(incumbent, run, random, (t, search) -> search.polish());
  }

  /**
   * Searches the scenarios again, and offers the plan that they make together.
   *
   * @param effort the work for each scenario, which gets one dive however little that is
   */
  Recourse refined(
      double[] multipliers, long effort, Incumbent incumbent, Run run, SplittableRandom random) {
    return searched(
        incumbent,
        run,
        random,
        (t, search) -> {
          search.startWarm(Multipliers.ofStage(instance, multipliers, t, search.instance()));
          long longest = Math.min(effort, StagedSearch.STINT) / 2;
          long stint = Math.min(longest, FIRST_STINT_PER_PAIR * instance.sites * instance.clients);
          while (search.work() < effort && !search.isOver()) {
            search.advance(stint);
            stint = Math.min(longest, 2 * stint);
          }
        });
  }

  private Recourse searched(
      Incumbent incumbent,
      Run run,
      SplittableRandom random,
      BiConsumer<Integer, StagedSearch> method) {
    Part[] next = new Part[parts.length];
    long seed = random.nextLong();
    double[] weights = weights();
    double slack = incumbent.cutoff() - bound();
    if (slack == Double.NEGATIVE_INFINITY) {
      return this;
    }
    run.workers()
        .forEach(
            parts.length,
            t -> {
              StagedInstance scenario = StagedInstances.recourse(instance, t, upFront, run);
              Incumbent own =
                  incumbentOf(
                      t, scenario, incumbent, slack / Math.max(weights[t], Double.MIN_NORMAL));
              long work = 0;
              if (!parts[t].proved && !run.mustStop()) {
                StagedSearch search =
                    new StagedSearch(scenario, own, 1, run, new SplittableRandom(seed + t));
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
    Recourse searched = new Recourse(instance, upFront, next);
    searched.offerTo(incumbent);
    return searched;
  }

  /**
   * A scenario is of no interest once its bound has risen by all the slack of the whole, in its own
   * units.
   */
  private Incumbent incumbentOf(int t, StagedInstance scenario, Incumbent whole, double slack) {
    Part known = parts[t];
    double limit = known.bound + slack * (1 + 1e-9);
    Incumbent own = new Incumbent(whole.gap() / 2, limit, ignored -> {});
    own.prove(known.bound);
    if (known.solution != null) {
      own.offer(known.solution);
    }
    whole.best().ifPresent(best -> offerAssignmentOf(best, t, scenario, own));
    return own;
  }

  /** An assignment made for another first stage is often still a good one. */
  private void offerAssignmentOf(Solution other, int t, StagedInstance scenario, Incumbent own) {
    int[] site = Arrays.copyOfRange(other.site, t * instance.clients, (t + 1) * instance.clients);
    own.offer(
        Solution.completed(
            scenario, scenario.least.clone(), site, Solution.inStage(other.shares, t, 0)));
  }

  private void offerTo(Incumbent incumbent) {
    int[] copies = Arrays.copyOf(upFront, instance.facilities);
    int[] site = new int[instance.demands()];
    List<Share> shares = new ArrayList<>();
    for (int t = 0; t < parts.length; t++) {
      Solution solution = parts[t].solution;
      if (solution == null) {
        return;
      }
      System.arraycopy(solution.site, 0, site, t * instance.clients, instance.clients);
      shares.addAll(Solution.inStage(solution.shares, 0, t));
    }
    incumbent.offer(Solution.completed(instance, copies, site, shares));
    if (instance.shape == StagedInstance.Shape.PERIODS) {
      // Copies bought no earlier than the loads need them may cost less.
      int[] needed = instance.least.clone();
      System.arraycopy(upFront, 0, needed, 0, instance.sites);
      incumbent.offer(Solution.completed(instance, needed, site, shares));
    }
  }
}
