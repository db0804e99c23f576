package org.faciloc.internal.robust.instance;

import java.util.Arrays;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.internal.model.Near;
import org.faciloc.internal.model.Neighbours;
import org.faciloc.internal.model.Network;
import org.faciloc.internal.model.Rates;
import org.jspecify.annotations.Nullable;

/** Rates by client, as sorted lists, and by site, as columns that are kept if there is room. */
final class RateTable {
  private static final int MOST_CACHED = 12_000_000;
  private static final int CLIENTS_PER_TASK = 256;

  /** The positions in the problem of the clients that count. */
  final int[] client;

  private final Network network;
  private final Rates rates;
  private final Run run;
  private final Neighbours neighbours;
  private final @Nullable Column[] columns;
  private volatile boolean sorted;

  RateTable(Network network, int[] client, Rates rates, Run run) {
    this.network = network;
    this.client = client;
    this.rates = rates;
    this.run = run;
    neighbours = new Neighbours(network.sites, network.clients, rates, run::checkpoint);
    columns = new Column[(long) network.sites * client.length <= MOST_CACHED ? network.sites : 0];
  }

  /** A table of other rates for the same clients. */
  RateTable of(Rates other) {
    return new RateTable(network, client, other, run);
  }

  double rate(int i, int c) {
    return columns.length > 0 ? column(i)[c] : rates.of(i, client[c]);
  }

  double[] column(int i) {
    Column column = columns.length > 0 ? columns[i] : null;
    if (column == null) {
      double[] all = new double[client.length];
      Arrays.setAll(all, c -> rates.of(i, client[c]));
      column = new Column(all);
      if (columns.length > 0) {
        columns[i] = column;
      }
    }
    return column.rates;
  }

  Near near(int c, int length, double limit) {
    Near near = neighbours.of(client[c]);
    while (near.site.length < length && !near.reaches(limit)) {
      near = neighbours.longer(client[c], near);
    }
    return near;
  }

  void sortLists() {
    if (!sorted) {
      run.workers()
          .forEach((client.length + CLIENTS_PER_TASK - 1) / CLIENTS_PER_TASK, this::sortBlock);
      sorted = true;
    }
  }

  boolean isSorted() {
    return sorted;
  }

  private void sortBlock(int task) {
    int end = Math.min(client.length, (task + 1) * CLIENTS_PER_TASK);
    for (int c = task * CLIENTS_PER_TASK; c < end; c++) {
      neighbours.of(client[c]);
    }
  }

  /** The final field makes it safe for threads to race in filling the cache. */
  private static final class Column {
    final double[] rates;

    Column(double[] rates) {
      this.rates = rates;
    }
  }
}
