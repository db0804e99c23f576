package org.faciloc.internal.lagrange;

import java.util.Arrays;
import org.faciloc.internal.market.Market;
import org.faciloc.internal.market.Tariff;
import org.faciloc.internal.network.Near;

/** Earnings with capacities: each site packs the offers into a whole number of copies. */
final class LimitedEarnings implements Earnings {
  private static final int SORTING_WORK = 5;

  private final Tariff tariff;
  private final Rulings rulings;
  private final double[] amount;
  private final double probability;
  private final int offset;
  private final Knapsack[] knapsacks;
  private final int[] copiesInUse;

  LimitedEarnings(Market market, int t, Tariff tariff, Rulings rulings) {
    this.tariff = tariff;
    this.rulings = rulings;
    amount = market.amount[t];
    probability = market.probability[t];
    offset = t * market.clients;
    knapsacks = new Knapsack[market.sites];
    Arrays.setAll(knapsacks, i -> new Knapsack(market.network.capacity[i], amount));
    copiesInUse = new int[market.sites];
  }

  @Override
  public long collect(double[] offers) {
    Arrays.fill(copiesInUse, 0);
    for (int i = 0; i < knapsacks.length; i++) {
      knapsacks[i].clear(rulings.reserved[i]);
    }
    long items = 0;
    for (int j = 0; j < amount.length; j++) {
      if (amount[j] > 0 && rulings.tiedTo[j] == Rulings.FREE) {
        items += offer(j, offers[offset + j]);
      }
    }
    return SORTING_WORK * items + 4L * (amount.length + knapsacks.length);
  }

  private int offer(int j, double offer) {
    Near near = tariff.lists.reaching(j, offer);
    boolean ruled = rulings.barred[j].length > 0;
    int items = 0;
    for (int e = 0; near.rate[e] < offer; e++) {
      int i = near.site[e];
      double margin = offer - near.rate[e] - tariff.surcharge[i];
      if (margin > 0 && !rulings.shut[i] && !(ruled && rulings.bars(j, i))) {
        knapsacks[i].add(j, probability * margin);
        items++;
      }
    }
    return items;
  }

  @Override
  public double total(int i) {
    return knapsacks[i].total();
  }

  @Override
  public double best(int i, int base, int least, int most, double price, double limit) {
    return knapsacks[i].best(base, least, most, price, limit);
  }

  @Override
  public int chosen(int i) {
    return knapsacks[i].chosen();
  }

  @Override
  public void use(int i, int copies) {
    copiesInUse[i] = copies;
  }

  @Override
  public void serve(double[] offers, double[] violation) {
    forEachTaken((i, j, share) -> violation[offset + j] -= share * probability * amount[j]);
  }

  /** What a unit of room is worth at a site in use. */
  double rent(int i) {
    return copiesInUse[i] > 0 ? knapsacks[i].rent(copiesInUse[i]) : 0;
  }

  /** Visits what the sites in use take. */
  void forEachTaken(Knapsack.Taken visitor) {
    for (int i = 0; i < knapsacks.length; i++) {
      if (copiesInUse[i] > 0) {
        knapsacks[i].forEachTaken(i, copiesInUse[i], visitor);
      }
    }
  }
}
