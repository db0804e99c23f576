package org.faciloc.internal.staged.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.faciloc.internal.model.Near;
import org.faciloc.problem.Client;
import org.faciloc.problem.DistanceMatrix;
import org.faciloc.problem.InvalidProblemException;
import org.faciloc.problem.Problem;
import org.faciloc.problem.Site;

/**
 * A single stage without capacities, cut into small problems whose optima add up to a bound.
 *
 * <p>Each site and each client belongs to one region. A client may go outside its region for its
 * offer, and a site is paid, off its price, what the clients of other regions offer it. The site
 * limit becomes a charge on every site. Any plan of the whole thus costs at least the regions'
 * optima plus a constant, and that sum is no lower than the Lagrangian bound at the same offers.
 */
public final class Regions {
  /** Sites that the relaxation opens less than this have no say in where the borders run. */
  public static final double IN_PLAY = 0.02;

  /** Each region holds the rates of all its pairs. */
  private static final long MOST_PAIRS = 10_000_000;

  /** Taken off the constant, as a share of the sums behind it, to cover their rounding errors. */
  private static final double ROUNDING = 1e-12;

  /** One region: the sites of the whole and its clients' offers, in the order of its problem. */
  public record Region(int[] sites, double[] offers, Problem problem) {}

  private final StagedInstance instance;
  private final ServiceCosts costs;
  private final double[] offers;

  /** By site: another of its region, which leads to the one that stands for it. */
  private final int[] link;

  private final double[] price;
  private final List<Region> regions = new ArrayList<>();
  private double constant;

  private Regions(StagedInstance instance, double[] offers) {
    this.instance = instance;
    this.offers = offers;
    costs = instance.costs(0, 0);
    link = IntStream.range(0, instance.sites).toArray();
    price = new double[instance.sites];
  }

  /**
   * Cuts an instance that has a plan, and no rule but the most sites; none if the regions would be
   * too large to hold.
   *
   * @param open by site: how much the relaxation opens it at these offers
   * @param size the most sites in play that a region may have
   * @param shift what is added to the relaxation's own charge for the site limit
   */
  public static Optional<Regions> of(
      StagedInstance instance, double[] offers, double[] open, int size, double shift) {
    Regions regions = new Regions(instance, offers);
    try {
      return regions.cut(open, size, shift) ? Optional.of(regions) : Optional.empty();
    } catch (InvalidProblemException tooLarge) {
      // A rate is a product, and may be above the largest number that a problem takes.
      return Optional.empty();
    }
  }

  private boolean cut(double[] open, int size, double shift) {
    int[] favourite = new int[instance.clients];
    Arrays.setAll(favourite, j -> favouriteOf(j, open));
    join(favourite, open, size);
    int[] home = Arrays.stream(favourite).map(this::regionOf).toArray();
    setPrices(home, shift);
    Map<Integer, List<Integer>> clients =
        IntStream.range(0, instance.clients)
            .filter(j -> instance.amount[0][j] > 0)
            .boxed()
            .collect(Collectors.groupingBy(j -> home[j]));
    Map<Integer, List<Integer>> sites =
        IntStream.range(0, instance.sites).boxed().collect(Collectors.groupingBy(this::regionOf));
    long pairs =
        clients.keySet().stream()
            .mapToLong(
                region ->
                    (long) clients.getOrDefault(region, List.of()).size()
                        * sites.getOrDefault(region, List.of()).size())
            .sum();
    if (pairs > MOST_PAIRS) {
      return false;
    }
    new TreeMap<>(clients)
        .forEach(
            (region, own) ->
                add(
                    sites.getOrDefault(region, List.of()).stream().mapToInt(i -> i).toArray(),
                    own));
    return true;
  }

  /** The regions that have clients. */
  public List<Region> regions() {
    return regions;
  }

  /** What is added to the regions' optima. */
  public double constant() {
    return constant;
  }

  @FunctionalInterface
  private interface Bidder {
    void accept(int i, double earned);
  }

  /** Visits the sites within a client's offer, with what each earns from it. */
  private void forEachInReach(int j, Bidder visitor) {
    Near near = costs.lists.reaching(j, Math.nextUp(offers[j]));
    for (int e = 0; near.rate[e] <= offers[j] && instance.amount[0][j] > 0; e++) {
      double margin = offers[j] - near.rate[e] - costs.surcharge[near.site[e]];
      if (margin >= 0) {
        visitor.accept(near.site[e], instance.weight(0, j) * margin);
      }
    }
  }

  private int favouriteOf(int j, double[] open) {
    Near near = costs.lists.of(j);
    int[] best = {near.site.length > 0 ? near.site[0] : 0};
    forEachInReach(j, (i, earned) -> best[0] = open[i] > open[best[0]] ? i : best[0]);
    return best[0];
  }

  /** Joins the sites that share most clients first; a site out of play follows its best tie. */
  private void join(int[] favourite, double[] open, int size) {
    Map<Long, Double> ties = new HashMap<>();
    for (int j = 0; j < instance.clients; j++) {
      long first = (long) favourite[j] * instance.sites;
      double weight = instance.weight(0, j) * offers[j];
      forEachInReach(
          j,
          (i, earned) ->
              ties.merge(
                  first + i,
                  (earned + weight / 2) * Math.max(open[i], IN_PLAY * IN_PLAY),
                  Double::sum));
    }
    int[] inPlay = Arrays.stream(open).mapToInt(level -> level > IN_PLAY ? 1 : 0).toArray();
    List<Map.Entry<Long, Double>> strongestFirst = new ArrayList<>(ties.entrySet());
    strongestFirst.sort(
        Map.Entry.<Long, Double>comparingByValue().reversed().thenComparing(Map.Entry::getKey));
    for (Map.Entry<Long, Double> tie : strongestFirst) {
      int a = regionOf((int) (tie.getKey() / instance.sites));
      int b = regionOf((int) (tie.getKey() % instance.sites));
      if (a != b && inPlay[a] + inPlay[b] <= size) {
        link[b] = a;
        inPlay[a] += inPlay[b];
      }
    }
  }

  private int regionOf(int site) {
    int i = site;
    while (link[i] != i) {
      link[i] = link[link[i]];
      i = link[i];
    }
    return i;
  }

  private void setPrices(int[] home, double shift) {
    double[] profit = new double[instance.sites];
    Arrays.setAll(price, instance::setUp);
    Arrays.setAll(profit, i -> -price[i]);
    for (int j = 0; j < instance.clients; j++) {
      int region = home[j];
      forEachInReach(
          j,
          (i, earned) -> {
            profit[i] += earned;
            price[i] -= regionOf(i) == region ? 0 : earned;
          });
    }
    double charge = instance.limited() ? Math.max(0, charge(profit) + shift) : 0;
    double size = charge * instance.limits.most;
    constant = -size;
    for (int i = 0; i < instance.sites; i++) {
      size += Math.abs(price[i]) + charge + instance.setUp(i);
      price[i] += charge;
      if (instance.least[i] > 0 || (price[i] < 0 && instance.most[i] > 0)) {
        constant += price[i];
        price[i] = 0;
      }
    }
    constant -= ROUNDING * size;
  }

  /** The profit of the best site that the limit has no room for. */
  private double charge(double[] profit) {
    double[] ranked =
        IntStream.range(0, instance.sites)
            .mapToDouble(
                i ->
                    instance.least[i] > 0
                        ? Double.POSITIVE_INFINITY
                        : instance.most[i] > 0 ? profit[i] : 0)
            .sorted()
            .toArray();
    return Math.max(0, ranked[instance.sites - 1 - instance.limits.most]);
  }

  private void add(int[] sites, List<Integer> clients) {
    Problem.Builder problem = Problem.builder();
    double[][] rates = new double[sites.length][];
    for (int k = 0; k < sites.length; k++) {
      int i = sites[k];
      problem.site(Site.of("s" + i, price[i]));
      rates[k] =
          clients.stream()
              .mapToDouble(j -> instance.most[i] > 0 ? costs.rate(i, j) : Double.POSITIVE_INFINITY)
              .toArray();
    }
    for (int j : clients) {
      double outside =
          Math.min(
              instance.network.penalty[j],
              Math.max(offers[j], lowestOutside(j, regionOf(sites[0]))));
      problem.client(Client.of("c" + j, instance.weight(0, j)).withPenalty(outside));
    }
    double[] own = clients.stream().mapToDouble(j -> offers[j]).toArray();
    regions.add(new Region(sites, own, problem.distances(DistanceMatrix.of(rates)).build()));
  }

  /** No site of another region serves the client for less. */
  private double lowestOutside(int j, int region) {
    Near near = costs.lists.of(j);
    int e = 0;
    for (; near.rate[e] < Double.POSITIVE_INFINITY; e++) {
      near = e == near.site.length ? costs.lists.longer(j, near) : near;
      if (regionOf(near.site[e]) != region) {
        break;
      }
    }
    return near.rate[e];
  }
}
