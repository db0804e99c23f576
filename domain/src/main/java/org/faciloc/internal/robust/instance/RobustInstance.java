package org.faciloc.internal.robust.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.faciloc.internal.model.rule.Limits;
import org.faciloc.internal.model.rule.Rule;

/**
 * The choice of sites against failures when clients simply use the cheapest survivor.
 *
 * <p>A set of sites costs their prices and the others' closing, plus the worst, over failures, of
 * service, penalties and the write-offs of the failed sites. Write-offs let this relax a problem
 * with capacities. Here {@code c} counts only the clients that have demand. Thread-safe; its arrays
 * are never written.
 */
public final class RobustInstance {
  /** Keeps the sorted lists to a few hundred megabytes. */
  private static final int MOST_ENTRIES = 12_000_000;

  private static final int SHORTEST_HORIZON = 64;

  public final Network network;
  public final int sites;
  public final int clients;
  public final int failures;
  public final SiteLimits rules;

  /** By site: what it costs open. Only linearised capacities make that less than 0. */
  public final double[] price;

  /** By site: what it costs closed. */
  public final double[] closing;

  public final double[] writeOff;
  public final double[] demand;
  public final double[] penalty;
  public final double totalDemand;

  /** The most sites that local search reads from a client's list. */
  public final int horizon;

  private final int[] client;
  private final RateTable rates;

  private RobustInstance(
      Network network,
      RateTable rates,
      double[] price,
      double[] closing,
      double[] writeOff,
      SiteLimits rules) {
    this.network = network;
    this.rates = rates;
    this.price = price;
    this.writeOff = writeOff;
    this.closing = closing;
    this.rules = rules;
    sites = network.sites;
    failures = network.failures;
    client = rates.client;
    clients = client.length;
    demand = Arrays.stream(client).mapToDouble(j -> network.demand[0][j]).toArray();
    totalDemand = Math.max(Network.SMALLEST_DEMAND, Arrays.stream(demand).sum());
    penalty =
        Arrays.stream(client)
            .mapToDouble(j -> network.demand[0][j] > 0 ? network.penalty[j] : 0)
            .toArray();
    horizon = Math.max(SHORTEST_HORIZON + failures, MOST_ENTRIES / clients);
  }

  /** A problem as it is, but for its capacities. */
  public static RobustInstance of(Network network, Run run) {
    double[] price = new double[network.sites];
    Arrays.setAll(
        price, i -> network.priceOfCopies(i, network.leastCopies(i)) + network.running[i]);
    int[] client =
        IntStream.range(0, network.clients).filter(j -> network.demand[0][j] > 0).toArray();
    // An idle client spares the kernels an empty case.
    RateTable rates =
        new RateTable(
            network,
            client.length > 0 ? client : new int[1],
            Rates.travelPlus(network, network.unit),
            run);
    return new RobustInstance(
        network,
        rates,
        price,
        network.closing,
        new double[network.sites],
        new SiteLimits(network, network.limits));
  }

  /** The same with other prices and write-offs. */
  public RobustInstance withPrices(double[] otherPrice, double[] otherWriteOff) {
    return new RobustInstance(network, rates, otherPrice, closing, otherWriteOff, rules);
  }

  /** The same with other rates, which must allow the same pairs. */
  public RobustInstance withRates(Rates other) {
    return new RobustInstance(network, rates.of(other), price, closing, writeOff, rules);
  }

  /** The instance in which a choice costs its number of sites, under some of the rules. */
  public RobustInstance countingSites(List<Rule> kept) {
    double[] ones = new double[sites];
    Arrays.fill(ones, 1);
    double[] zeros = new double[sites];
    RateTable allowed =
        rates.of(
            (i, j) ->
                network.travel(i, j) < Double.POSITIVE_INFINITY ? 0 : Double.POSITIVE_INFINITY);
    RobustInstance counting =
        new RobustInstance(
            network, allowed, ones, zeros, zeros, new SiteLimits(network, Limits.of(sites, kept)));
    Arrays.setAll(counting.penalty, c -> penalty[c] < Double.POSITIVE_INFINITY ? 0 : penalty[c]);
    return counting;
  }

  /** How much more a site costs open than closed. */
  public double netPrice(int i) {
    return price[i] - closing[i];
  }

  /** What these sites cost open, and the others closed. */
  public double priceOf(BitSet open) {
    double total = 0;
    for (int i = 0; i < sites; i++) {
      total += open.get(i) ? price[i] : closing[i];
    }
    return total;
  }

  /** No choice pays less for its sites. */
  public double lowestPrice() {
    BitSet open = required();
    IntStream.range(0, sites).filter(i -> isOptional(i) && netPrice(i) < 0).forEach(open::set);
    return priceOf(open);
  }

  /** How many nodes a tree expands at once. It grows with the problem, never with the threads. */
  public int treeWidth() {
    return Math.max(4, Math.min(16, sites / 80));
  }

  /** A client's position in the problem. */
  public int position(int c) {
    return client[c];
  }

  /** What a unit costs a client at a site; infinite if the pair is not allowed. */
  public double rate(int i, int c) {
    return rates.rate(i, c);
  }

  /**
   * Sorts the clients' lists, which ranking many sites is quicker with.
   *
   * @throws org.faciloc.internal.framework.run.StoppedException if the run must stop
   */
  public void sortLists() {
    rates.sortLists();
  }

  /**
   * A client's sorted list, which is complete or has so many sites, or else reaches the limit. How
   * much longer it is depends on other threads.
   *
   * @throws org.faciloc.internal.framework.run.StoppedException if it must grow and the run must
   *     stop
   */
  public Near near(int c, int length, double limit) {
    return rates.near(c, length, limit);
  }

  /** A list with at least the client's nearest site, if it has one. */
  public Near near(int c) {
    return rates.near(c, 0, 0);
  }

  /** Whether a site may be open or closed. */
  public boolean isOptional(int i) {
    return network.mayOpen(i) && !network.mustOpen[i];
  }

  /** The sites that must be open. */
  public BitSet required() {
    BitSet open = new BitSet(sites);
    IntStream.range(0, sites).filter(i -> network.mustOpen[i]).forEach(open::set);
    return open;
  }

  /** No choice costs less than the lowest price and every client's lowest rate. */
  public double floor() {
    sortLists();
    double floor = lowestPrice();
    for (int c = 0; c < clients; c++) {
      floor += demand[c] * Math.min(penalty[c], near(c).rate[0]);
    }
    return floor;
  }

  /** No plan with no more copies than all demand needs costs more, with capacities too. */
  public double ceiling() {
    double ceiling = 0;
    for (int i = 0; i < sites; i++) {
      ceiling += price[i] + closing[i] + network.opening[i] * network.copiesFor(i, totalDemand);
    }
    for (int c = 0; c < clients; c++) {
      ceiling +=
          demand[c] * (near(c).ceiling + (penalty[c] < Double.POSITIVE_INFINITY ? penalty[c] : 0));
    }
    return ceiling;
  }

  /** Every client's rate at a site. */
  public double[] ratesAt(int i) {
    return rates.column(i);
  }

  /** Whether {@link #sortLists} has run. */
  public boolean hasSortedLists() {
    return rates.isSorted();
  }
}
