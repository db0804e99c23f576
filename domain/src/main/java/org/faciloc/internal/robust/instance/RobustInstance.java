package org.faciloc.internal.robust.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;

/**
 * The choice of sites against failures when clients simply use the cheapest survivor.
 *
 * <p>A set of sites costs their prices plus the worst, over failures, of service, penalties and the
 * write-offs of the failed sites. Write-offs let this stand in for a problem with capacities. Here
 * {@code c} counts only the clients that have demand. Thread-safe; its arrays are never written.
 */
public final class RobustInstance {
  /** Keeps the sorted lists to a few hundred megabytes. */
  private static final int MOST_ENTRIES = 12_000_000;

  private static final int SHORTEST_HORIZON = 64;

  public final Network network;
  public final int sites;
  public final int clients;
  public final int failures;
  public final int maxSites;

  /** Below 0 only for a site that must be open. */
  public final double[] price;

  public final double[] writeOff;
  public final double[] demand;
  public final double[] penalty;

  /** The most sites that local search reads from a client's list. */
  public final int horizon;

  private final int[] client;
  private final RateTable rates;

  private RobustInstance(
      Network network, RateTable rates, double[] price, double[] writeOff, int maxSites) {
    this.network = network;
    this.rates = rates;
    this.price = price;
    this.writeOff = writeOff;
    this.maxSites = maxSites;
    sites = network.sites;
    failures = network.failures;
    client = rates.client;
    clients = client.length;
    demand = Arrays.stream(client).mapToDouble(j -> network.demand[0][j]).toArray();
    penalty = Arrays.stream(client).mapToDouble(j -> network.penalty[j]).toArray();
    horizon = Math.max(SHORTEST_HORIZON + failures, MOST_ENTRIES / Math.max(1, clients));
  }

  /** A problem as it is, but for its capacities. */
  public static RobustInstance of(Network network, Run run) {
    double[] price = new double[network.sites];
    Arrays.setAll(
        price,
        i ->
            network.firstCopyPrice(i)
                + Math.max(0, network.givenCopies[i] - 1) * network.opening[i]);
    int[] client =
        IntStream.range(0, network.clients).filter(j -> network.demand[0][j] > 0).toArray();
    RateTable rates = new RateTable(network, client, Rates.travelPlus(network, network.unit), run);
    return new RobustInstance(
        network, rates, price, new double[network.sites], network.limits.most);
  }

  /** The same with other prices and write-offs. */
  public RobustInstance withPrices(double[] otherPrice, double[] otherWriteOff) {
    return new RobustInstance(network, rates, otherPrice, otherWriteOff, maxSites);
  }

  /** The same with other rates, which must allow the same pairs. */
  public RobustInstance withRates(Rates other) {
    return new RobustInstance(network, rates.of(other), price, writeOff, maxSites);
  }

  /** The same with no limit on the number of sites. */
  public RobustInstance withoutSiteLimit() {
    return new RobustInstance(network, rates, price, writeOff, sites);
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

  /** No choice costs less than the required sites and every client's lowest rate. */
  public double floor() {
    sortLists();
    double floor = required().stream().mapToDouble(i -> price[i]).sum();
    for (int c = 0; c < clients; c++) {
      floor += demand[c] * Math.min(penalty[c], near(c).rate[0]);
    }
    return floor;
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
