package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.staged.instance.OfferScan;
import org.faciloc.internal.staged.instance.ServiceCosts;
import org.faciloc.internal.staged.instance.Solution;
import org.faciloc.internal.staged.instance.StagedInstance;

/**
 * Raises the bound of a large instance without capacities in a third of the volume algorithm's
 * passes, by a primal-dual method after Chambolle and Pock.
 *
 * <p>Each facility has a level from 0 to 1, which rises while it earns more than its price. Each
 * offer rises while the levels within its reach sum to less than 1, and falls while they sum to
 * more. A subgradient sees every facility as fully open or closed, and needs many passes to average
 * that noise out. The levels only steer: the bound is the relaxation's own, at the offers.
 */
public final class PrimalDualAscent {
  /** The first step of an offer, as a share of its distance from the lowest rate. */
  private static final double OFFER_STEP = 0.125;

  /** The share of the usual distance that is added, so that an offer can leave the lowest rate. */
  private static final double LEAST_DISTANCE = 0.45;

  private static final double MOMENTUM = 0.33;

  /** The first step of a level, for earnings of twice the price. */
  private static final double LEVEL_STEP = 0.8;

  /** The share of a step that a level keeps; the offers see all of it, which damps them. */
  private static final double KEPT = 0.47;

  /** As earnings near prices, offers need shorter steps and levels longer ones. */
  private static final double SHORTENING = 1.03;

  private static final double LENGTHENING = 1.07;
  private static final double SHORTEST_OFFER_STEP = 0.012;

  /** The most that the product of the two steps may be. */
  private static final double STABLE_PRODUCT = 0.45;

  /** Shortens the levels' step whenever the offers swing back. */
  private static final double CALMING = 0.82;

  /**
   * Levels move less where more sites than this compete for a client, as they all move together.
   */
  private static final double CROWD = 40;

  private static final int BISECTIONS = 20;

  private final StagedInstance instance;
  private final ServiceRelaxation relaxation;
  private final OfferScan scan;
  private final double[] offers;
  private final double[] lastMove;
  private final double leastDistance;
  private final double[] setUp;

  /** By site: its share of the level step. */
  private final double[] pace;

  private final double[] earned;
  private final double[] level;

  /** By facility: the level as the offers see it. */
  private final double[] seen;

  /** By stage. */
  private final Source[][] sources;

  /**
   * How many offers moved as they did before, less those that swung back. Whole, so that the order
   * of the threads does not matter.
   */
  private final LongAdder agreement = new LongAdder();

  private double offerStep = OFFER_STEP;
  private double levelStep = LEVEL_STEP;
  private double bound;
  private int passes;

  /** Whether the only rule on sites, if any, is the most sites in a single stage. */
  public static boolean suits(StagedInstance instance) {
    return instance.searchesByMoves()
        && new SidePrices(instance).isEmpty()
        && instance.limits.fewest == 0
        && (instance.shape == StagedInstance.Shape.SINGLE || !instance.limited());
  }

  /**
   * Evaluates the starting multipliers, which it takes over. The relaxation is on the root branch.
   */
  public PrimalDualAscent(
      StagedInstance instance, ServiceRelaxation relaxation, double[] start, double usualDistance) {
    this.instance = instance;
    this.relaxation = relaxation;
    scan = relaxation.scan();
    offers = start;
    lastMove = new double[start.length];
    leastDistance = LEAST_DISTANCE * usualDistance;
    setUp = IntStream.range(0, instance.facilities).mapToDouble(instance::setUp).toArray();
    earned = new double[instance.facilities];
    level = new double[instance.facilities];
    seen = new double[instance.facilities];
    sources = new Source[instance.stages][];
    Arrays.setAll(
        sources,
        t ->
            IntStream.range(0, instance.serving[t].length)
                .mapToObj(k -> instance.costs(t, k))
                .distinct()
                .map(costs -> new Source(costs, new double[instance.sites]))
                .toArray(Source[]::new));
    relaxation.project(offers);
    pace = paces();
    bound = relaxation.boundAfter(OfferScan.Revision.NONE, offers);
  }

  private double[] paces() {
    double[] reached = new double[instance.sites];
    double[] rivals = new double[instance.sites];
    for (int j = 0; j < instance.clients; j++) {
      Near near = instance.costs(0, 0).lists.reaching(j, offers[j]);
      int depth = 0;
      while (near.rate[depth] < offers[j]) {
        depth++;
      }
      for (int e = 0; e < depth; e++) {
        reached[near.site[e]]++;
        rivals[near.site[e]] += depth;
      }
    }
    return IntStream.range(0, instance.sites)
        .mapToDouble(i -> rivals[i] > CROWD * reached[i] ? CROWD * reached[i] / rivals[i] : 1)
        .toArray();
  }

  /** Starts the levels from a plan, so that no demand is far from all supply at first. */
  public void startFrom(Solution plan) {
    Arrays.setAll(level, f -> Math.min(1, plan.copies[f]));
  }

  /** The best bound so far. */
  public double bound() {
    return bound;
  }

  /** The multipliers of the last pass. The array is reused. */
  public double[] multipliers() {
    return offers;
  }

  /** The number of passes made. */
  public int passes() {
    return passes;
  }

  /** Makes the levels the relaxation's averages, for a rounder to read. */
  public void publishLevels() {
    relaxation.averages().replace(level);
  }

  /** Moves the levels, and then the offers. */
  public void pass() {
    sumEarnings();
    double slotPrice = instance.limited() ? slotPrice() : 0;
    for (int f = 0; f < level.length; f++) {
      seen[f] = stepped(f, slotPrice);
      level[f] += KEPT * (seen[f] - level[f]);
    }
    relaxation.workers().forEach(instance.stages, this::sumSupply);
    agreement.reset();
    bound = Math.max(bound, relaxation.boundAfter(this::revise, offers));
    if (offerStep > SHORTEST_OFFER_STEP) {
      offerStep /= SHORTENING;
    }
    levelStep =
        Math.min(
            levelStep * (agreement.sum() < 0 ? CALMING : LENGTHENING), STABLE_PRODUCT / offerStep);
    passes++;
  }

  private void sumEarnings() {
    Arrays.fill(earned, 0);
    for (int t = 0; t < instance.stages; t++) {
      for (int k = 0; k < instance.serving[t].length; k++) {
        double[] inMarket = scan.market(t, k).earned();
        for (int i = 0, f = instance.serving[t][k] * instance.sites;
            i < inMarket.length;
            i++, f++) {
          earned[f] += inMarket[i];
        }
      }
    }
  }

  private double stepped(int f, double slotPrice) {
    double price = setUp[f] + slotPrice;
    if (instance.least[f] > 0 || instance.most[f] == 0 || price <= 0) {
      return Math.min(1, instance.most[f]);
    }
    double next = level[f] + levelStep * pace[f % instance.sites] * (earned[f] / price - 1);
    return next < 0 ? 0 : next > 1 ? 1 : next;
  }

  /** The charge on every site that keeps the sum of the levels within the site limit. */
  private double slotPrice() {
    double low = 0;
    double high = 0;
    for (int f = 0; f < level.length; f++) {
      high = Math.max(high, 2 * earned[f] - setUp[f]);
    }
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      double open = 0;
      for (int f = 0; f < level.length; f++) {
        open += stepped(f, middle);
      }
      if (open > instance.limits.most) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return high;
  }

  private void sumSupply(int t) {
    for (Source source : sources[t]) {
      Arrays.fill(source.supply, 0);
      for (int k = 0; k < instance.serving[t].length; k++) {
        int offset = instance.serving[t][k] * instance.sites;
        for (int i = 0; i < instance.sites && instance.costs(t, k).equals(source.costs); i++) {
          source.supply[i] += Double.isFinite(source.costs.surcharge[i]) ? seen[offset + i] : 0;
        }
      }
    }
  }

  private void revise(int t, int from, int to) {
    Source[] inStage = sources[t];
    boolean inOrder = inStage.length == 1 && !scan.market(t, 0).isSurcharged();
    Steps steps = inOrder ? null : new Steps();
    double[] amount = instance.amount[t];
    double[] penalty = instance.network.penalty;
    double agreed = 0;
    for (int j = from, q = t * instance.clients + from; j < to; j++, q++) {
      if (amount[j] > 0) {
        double offer = offers[q];
        double lowest =
            steps == null ? inStage[0].costs.lists.of(j).rate[0] : instance.lowestRate(t, j);
        double step = offerStep * (leastDistance + (offer > lowest ? offer - lowest : 0));
        double highest = offer + MOMENTUM * lastMove[q] + step;
        double next =
            steps == null
                ? settle(inStage[0], j, highest, step)
                : steps.settle(inStage, j, highest, step);
        next = next > penalty[j] ? penalty[j] : next < 0 ? 0 : next;
        agreed += amount[j] * (next - offer) * lastMove[q];
        lastMove[q] = next - offer;
        offers[q] = next;
      }
    }
    agreement.add((long) Math.signum(agreed) * (to - from));
  }

  /**
   * The offer that lies below the highest by one step for each unit of supply that it reaches.
   * Counting the supply at the new offer, not the old, keeps it from jumping to and fro across a
   * site's rate.
   */
  private static double settle(Source source, int j, double highest, double step) {
    Near near = source.costs.lists.reaching(j, highest);
    return settle(near.rate, near.site, source.supply, highest, step);
  }

  private static double settle(
      double[] rate, int[] site, double[] supply, double highest, double step) {
    double offer = highest;
    int e = 0;
    for (; rate[e] < offer; e++) {
      offer -= step * supply[site[e]];
    }
    return e == 0 ? offer : Math.max(offer, rate[e - 1]);
  }

  /** One market of a stage, and by site the sum of the levels seen in it. */
  private record Source(ServiceCosts costs, double[] supply) {}

  /** Sorts the supply within a demand's reach, where no one list has it in order. */
  private static final class Steps {
    private double[] rate = new double[16];
    private double[] supply = new double[16];
    private int[] entry = new int[16];

    double settle(Source[] sources, int j, double highest, double step) {
      int size = 0;
      for (Source source : sources) {
        Near near = source.costs.lists.reaching(j, highest);
        for (int e = 0; near.rate[e] < highest; e++) {
          int i = near.site[e];
          if (source.supply[i] > 0) {
            if (size + 1 == rate.length) {
              rate = Arrays.copyOf(rate, 2 * size);
              supply = Arrays.copyOf(supply, 2 * size);
              entry = Arrays.copyOf(entry, 2 * size);
            }
            rate[size] = near.rate[e] + source.costs.surcharge[i];
            supply[size] = source.supply[i];
            entry[size] = size;
            size++;
          }
        }
      }
      KeySort.sort(rate, entry, size);
      rate[size] = Double.POSITIVE_INFINITY;
      return PrimalDualAscent.settle(rate, entry, supply, highest, step);
    }
  }
}
