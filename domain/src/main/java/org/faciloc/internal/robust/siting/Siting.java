package org.faciloc.internal.robust.siting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.faciloc.internal.network.Near;
import org.faciloc.internal.network.Neighbours;
import org.faciloc.internal.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The choice of sites against failures when clients simply use the cheapest survivor.
 *
 * <p>A set of sites costs their prices plus the worst, over failures, of service, penalties and the
 * write-offs of the failed sites. Write-offs let this stand in for a problem with capacities. Here
 * {@code c} counts only the clients that have demand. Thread-safe; its arrays are never written.
 */
public final class Siting {
  /** Keeps the sorted lists, and the cached rates, to a few hundred megabytes each. */
  private static final int MOST_ENTRIES = 24_000_000;

  public final Network network;
  public final int sites;
  public final int clients;
  public final int failures;
  public final double[] price;
  public final double[] writeOff;
  public final double[] demand;
  public final double[] penalty;

  /** The most sites that are read from a client's list. */
  public final int horizon;

  private final int[] client;
  private final Neighbours neighbours;
  private final @Nullable Column[] columns;

  /** A problem without capacities, as it is. */
  public static Siting of(Network network) {
    double[] price = new double[network.sites];
    Arrays.setAll(
        price,
        i -> network.firstCopyPrice(i) + Math.max(0, network.givenCopies[i] - 1) * network.opening[i]);
    return new Siting(network, price, new double[network.sites]);
  }

  /** A network's rates and rules with other prices. Only a site that must open may be below 0. */
  public Siting(Network network, double[] price, double[] writeOff) {
    this.network = network;
    this.price = price;
    this.writeOff = writeOff;
    sites = network.sites;
    failures = network.failures;
    client = IntStream.range(0, network.clients).filter(j -> network.demand[0][j] > 0).toArray();
    clients = client.length;
    demand = Arrays.stream(client).mapToDouble(j -> network.demand[0][j]).toArray();
    penalty = Arrays.stream(client).mapToDouble(j -> network.penalty[j]).toArray();
    horizon = Math.max(64 + failures, MOST_ENTRIES / 2 / Math.max(1, clients));
    neighbours = new Neighbours(network);
    columns = new Column[(long) sites * clients <= MOST_ENTRIES ? sites : 0];
  }

  private Siting(Siting model, double[] price) {
    this.price = price;
    network = model.network;
    writeOff = model.writeOff;
    sites = model.sites;
    failures = model.failures;
    client = model.client;
    clients = model.clients;
    demand = model.demand;
    penalty = model.penalty;
    horizon = model.horizon;
    neighbours = model.neighbours;
    columns = model.columns;
  }

  /** The same with other prices. */
  public Siting withPrices(double[] other) {
    return new Siting(this, other);
  }

  /** A client's position in the problem. */
  public int position(int c) {
    return client[c];
  }

  /** What a unit costs a client at a site; infinite if the pair is not allowed. */
  public double rate(int i, int c) {
    return columns.length > 0 ? ratesAt(i)[c] : network.rate(i, client[c]);
  }

  /** Whether a site may serve a client. */
  public boolean allows(int i, int c) {
    return network.travelAtLeast(i, client[c]) < Double.POSITIVE_INFINITY
        && network.travel(i, client[c]) < Double.POSITIVE_INFINITY;
  }

  /** Every client's rate at a site. */
  public double[] ratesAt(int i) {
    Column column = columns.length > 0 ? columns[i] : null;
    if (column == null) {
      double[] rates = new double[clients];
      Arrays.setAll(rates, c -> network.rate(i, client[c]));
      column = new Column(rates);
      if (columns.length > 0) {
        columns[i] = column;
      }
    }
    return column.rates;
  }

  /** A client's sorted list, as long as it is now. */
  public Near near(int c) {
    return neighbours.of(client[c]);
  }

  /** A list that is complete or has so many sites, or else reaches the limit. */
  public Near near(int c, int length, double limit) {
    Near near = near(c);
    while (near.site.length < length && !near.reaches(limit)) {
      near = neighbours.longer(client[c], near);
    }
    return near;
  }

  /** Whether a client has no penalty, and so needs a full ranking. */
  public boolean needsCover(int c) {
    return penalty[c] == Double.POSITIVE_INFINITY;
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

  /** The final field makes it safe for threads to race in filling the cache. */
  private static final class Column {
    final double[] rates;

    Column(double[] rates) {
      this.rates = rates;
    }
  }
}
