package org.faciloc.internal.robust.assignment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.SplittableRandom;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.robust.instance.RobustInstance;
import org.faciloc.internal.robust.instance.SiteChoice;
import org.faciloc.internal.robust.search.Descent;
import org.faciloc.internal.robust.worstcase.Patience;
import org.faciloc.problem.CopyMode;

/**
 * Search on the true cost of copies, in rounds of heats.
 *
 * <p>Sets of sites near the best plans so far are suggested by the linearised problem and, with
 * elastic copies, mostly by {@link Scout}s. Each gets a short {@link Annealing} of its rankings,
 * and the leaders of a heat get a longer one in the next.
 */
public final class CopySearch {
  private static final int ELASTIC_ENTRANTS = 16;
  private static final int COMMITTED_ENTRANTS = 9;
  private static final int FINALISTS = 2;
  private static final int FIRST_SWEEPS = 30;
  private static final int FEWEST_MOVES = 2_500;

  /** A heat of fewer moves than this says little, so the next is four times as long, not twice. */
  private static final int SHORT_RUN = 20_000;

  private static final int NEIGHBOURS = 200;
  private static final int SCOUTS = 2;
  private static final long SCOUT_WORK_PER_CLIENT = 25_000;
  private static final int ELITE = 6;
  private static final int STALLED_ROUNDS = 24;

  private static final double POLISH_FROM = 0.4;

  /** Sets that differ in no more sites start from a plan's rankings; with scouts, in half. */
  private static final int NEAR = 4;

  /** After so many rounds without a gain, every other round starts afresh. */
  private static final int SLOW_ROUNDS = 6;

  // Tolls take longer to settle than elastic copies do.
  private static final int COMMITTED_SWEEPS = 230;
  private static final int MOST_COMMITTED_MOVES = 60_000;
  private static final long GUIDE_WORK = 500_000_000;
  private static final long STREAM = 1L << 32;

  /** A smaller share of the cost is no progress. */
  private static final double PROGRESS = 1e-4;

  /** A larger share suggests that more is to come. */
  private static final double LEAP = 1e-3;

  private static final int MOST_LEISURE = 4;
  private static final double UNSCOUTED_LEISURE = 0.7;

  /**
   * Guesses at the part of a copy that an open site leaves idle, which the linearised problem
   * ignores.
   */
  private static final double[] WASTE = {0, 0.2, 0.45, 0.8};

  /** Guesses at what spare room is worth if copies are committed, as shares of its usual price. */
  private static final double[] ROOM_WORTH = {0.08, 0.15, 0.22, 0.3};

  private final RobustInstance linearised;
  private final CopyMode buying;
  private final int field;
  private final Run run;
  private final Patience patience;
  private final List<Descent> guides = new ArrayList<>();
  private final List<Scout> scouts = new ArrayList<>();
  private final SplittableRandom random;
  private final Map<BitSet, Integer> entries = new HashMap<>();
  private final List<RankedPlan> elite = new ArrayList<>();
  private final PriorityQueue<SiteChoice> suggestions =
      new PriorityQueue<>(Comparator.comparingDouble(SiteChoice::cost));
  private List<BitSet> heat = List.of();
  private long sweeps;
  private int round;
  private int lastGain;
  private int lastLeap;

  /** Starts from a plan. */
  public CopySearch(
      RobustInstance plain,
      RobustInstance linearised,
      CopyMode buying,
      RankedPlan start,
      Run run,
      Patience patience) {
    this.linearised = linearised;
    this.buying = buying;
    this.run = run;
    this.patience = patience;
    boolean committed = buying == CopyMode.COMMITTED;
    field = committed ? COMMITTED_ENTRANTS : ELASTIC_ENTRANTS;
    double[] room = priceOfRoom(linearised, start.open);
    for (double share : committed ? ROOM_WORTH : WASTE) {
      double[] price = new double[linearised.sites];
      Arrays.setAll(
          price,
          i -> linearised.price[i] + share * (committed ? -room[i] : linearised.writeOff[i]));
      guides.add(new Descent(linearised.withPrices(price, linearised.writeOff), patience));
    }
    for (int k = 0; k < SCOUTS && !committed; k++) {
      scouts.add(new Scout(plain, patience));
    }
    random = run.random(STREAM);
    elite.add(start);
  }

  /** By site: what the room of one copy would cost at some open sites. */
  private static double[] priceOfRoom(RobustInstance instance, BitSet open) {
    Network network = instance.network;
    double[] room =
        Arrays.stream(network.capacity).map(u -> Math.min(u, instance.totalDemand)).toArray();
    double held = open.stream().mapToDouble(i -> room[i]).sum();
    double paid = open.stream().mapToDouble(i -> network.opening[i]).sum();
    return Arrays.stream(room).map(u -> held > 0 ? paid * u / held : 0).toArray();
  }

  /** The cheapest plan so far. */
  public RankedPlan best() {
    return elite.get(0);
  }

  /** Whether several rounds have gained nothing. */
  public boolean hasStalled() {
    return round - lastGain > stalledRounds();
  }

  /** How many times the usual share of the work others may have. Scouts find most gains early. */
  public double leisure() {
    return scouts.isEmpty() ? UNSCOUTED_LEISURE : Math.min(MOST_LEISURE, 1 + round - lastLeap);
  }

  /** Has these sites tried soon, the cheapest first, unless they have been. */
  public void suggest(SiteChoice choice) {
    if (choice.isFeasible() && !entries.containsKey(choice.open())) {
      suggestions.add(choice);
    }
  }

  /** Runs one heat, given the linearised problem's best choice; returns the work done. */
  public long advance(SiteChoice suggested) {
    long before = guidesWork();
    if (heat.isEmpty()) {
      heat = entrants(suggested);
      sweeps = Math.max(FIRST_SWEEPS, FEWEST_MOVES / (linearised.clients + 8));
      if (buying == CopyMode.COMMITTED) {
        sweeps =
            Math.max(sweeps, Math.min(COMMITTED_SWEEPS, MOST_COMMITTED_MOVES / linearised.clients));
      }
      sweeps <<= Math.min(3, (round - lastGain) / 8);
      round++;
    }
    RankedPlan[] results = new RankedPlan[heat.size()];
    long[] work = new long[heat.size()];
    List<SplittableRandom> randoms = heat.stream().map(open -> random.split()).toList();
    run.workers().forEach(heat.size(), k -> work[k] = anneal(k, randoms.get(k), results));
    List<RankedPlan> ranked = new ArrayList<>(Arrays.asList(results));
    ranked.sort(RankedPlan.ORDER);
    ranked.forEach(this::keep);
    int through = heat.size() > FINALISTS ? Math.max(FINALISTS, heat.size() / 3) : 0;
    heat = ranked.stream().limit(through).map(plan -> plan.open).toList();
    sweeps *= sweeps * linearised.clients < SHORT_RUN ? 4 : 2;
    return Arrays.stream(work).sum() + guidesWork() - before;
  }

  private boolean hasSlowed() {
    return round - lastGain > Math.min(SLOW_ROUNDS, stalledRounds() / 4);
  }

  private int stalledRounds() {
    return Math.min(STALLED_ROUNDS, linearised.sites + linearised.clients);
  }

  private long guidesWork() {
    return guides.stream().mapToLong(Descent::work).sum()
        + scouts.stream().mapToLong(Scout::work).sum();
  }

  private long anneal(int k, SplittableRandom own, RankedPlan[] results) {
    if (patience.isExhausted()) {
      results[k] = best();
      return 0;
    }
    BitSet open = heat.get(k);
    CandidateLists lists = new CandidateLists(linearised, open, buying);
    RankedPlan model =
        elite.stream().filter(plan -> plan.open.equals(open)).findFirst().orElse(best());
    BitSet differing = (BitSet) open.clone();
    differing.xor(model.open);
    int near = scouts.isEmpty() ? NEAR : Math.max(NEAR, lists.nobody / 2);
    boolean warm = round > 1 && differing.cardinality() <= near && !(hasSlowed() && round % 2 == 0);
    Rooms rooms = new Rooms(lists);
    for (int s = 0; s < lists.nobody && warm && lists.isCommitted(); s++) {
      // A copy that is there gets filled and stays, so a few must earn their place again.
      rooms.buy(s, model.copies(lists.site[s]) - (own.nextInt(lists.nobody) < 2 ? 1 : 0));
    }
    int[] ranking = warm ? lists.following(model) : lists.cheapestFirst();
    int[] movers =
        warm && heat.size() > FINALISTS ? lists.touchedSince(model) : lists.everyClient();
    Annealing annealing = new Annealing(lists, ranking, rooms, own, patience);
    results[k] = annealing.run(movers, sweeps, warm ? POLISH_FROM : 0);
    return annealing.work();
  }

  private List<BitSet> entrants(SiteChoice suggested) {
    Set<BitSet> entrants = new LinkedHashSet<>();
    BitSet other = elite.get(random.nextInt(elite.size())).open;
    if (round == 0) {
      BitSet from = suggested.isFeasible() ? suggested.open() : other;
      for (Descent guide : guides) {
        from = guide.from(from, GUIDE_WORK).open();
        entrants.add(from);
      }
    } else {
      entrants.add(other);
      suggestions.removeIf(choice -> best().isFeasible() && choice.cost() >= best().cost());
      boolean scouting =
          !scouts.isEmpty() && best().isFeasible() && !(hasSlowed() && round % 3 == 0);
      while (!suggestions.isEmpty() && entrants.size() < field / (scouting ? 6 : 3)) {
        entrants.add(suggestions.remove().open());
      }
      suggestions.removeIf(choice -> entrants.contains(choice.open()));
      if (scouting) {
        scout(entrants, List.of(best().open, other), field - field / 8);
      }
      enter(entrants, best().open, (2 * field + entrants.size()) / 3);
      enter(
          entrants,
          random.nextInt(4) == 0 && suggested.isFeasible() ? suggested.open() : other,
          field);
    }
    if (suggested.isFeasible() && !entries.containsKey(suggested.open())) {
      entrants.add(suggested.open());
    }
    entrants.forEach(open -> entries.merge(open, 1, Integer::sum));
    List<BitSet> list = new ArrayList<>(entrants);
    return list.size() == 1 ? List.of(list.get(0), list.get(0)) : list;
  }

  /** Fills the field from what the scouts meet: the cheapest sets that have not been tried. */
  private void scout(Set<BitSet> entrants, List<BitSet> starts, int upTo) {
    List<List<SiteChoice>> met = new ArrayList<>(Collections.nCopies(SCOUTS, List.of()));
    long work = SCOUT_WORK_PER_CLIENT * linearised.clients;
    run.workers().forEach(SCOUTS, k -> met.set(k, scouts.get(k).explore(starts.get(k), work)));
    met.stream()
        .flatMap(List::stream)
        .filter(choice -> !entries.containsKey(choice.open()))
        .sorted(Comparator.comparingDouble(SiteChoice::cost))
        .map(SiteChoice::open)
        .filter(open -> !entrants.contains(open))
        .distinct()
        .limit(upTo - entrants.size())
        .toList()
        .forEach(entrants::add);
  }

  /** Fills the field from the neighbours of some sites: those tried least, then the cheapest. */
  private void enter(Set<BitSet> entrants, BitSet centre, int upTo) {
    if (entrants.size() >= upTo) {
      return;
    }
    int k = random.nextInt(guides.size());
    // The first guide costs no set more than its plans do.
    double limit = k == 0 && best().isFeasible() ? best().cost() : Double.POSITIVE_INFINITY;
    List<SiteChoice> neighbours = guides.get(k).around(centre, NEIGHBOURS, limit);
    neighbours.sort(Comparator.comparingInt(choice -> entries.getOrDefault(choice.open(), 0)));
    for (int at = 0; at < neighbours.size() && entrants.size() < upTo; at++) {
      entrants.add(neighbours.get(at).open());
    }
  }

  /** Takes note of a plan. */
  public void keep(RankedPlan plan) {
    if (plan.excess() < best().excess()
        || (plan.isFeasible() && plan.cost() < best().cost() * (1 - PROGRESS))) {
      lastGain = round;
      lastLeap = best().isFeasible() && plan.cost() > best().cost() * (1 - LEAP) ? lastLeap : round;
    }
    if (plan.isCosted()
        && elite.stream()
            .noneMatch(p -> p.open.equals(plan.open) && RankedPlan.ORDER.compare(p, plan) <= 0)) {
      elite.removeIf(p -> p.open.equals(plan.open));
      elite.add(plan);
      elite.sort(RankedPlan.ORDER);
      elite.subList(Math.min(ELITE, elite.size()), elite.size()).clear();
    }
  }
}
