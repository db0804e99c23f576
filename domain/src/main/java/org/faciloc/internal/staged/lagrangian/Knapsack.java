package org.faciloc.internal.staged.lagrangian;

import java.util.Arrays;
import org.faciloc.internal.framework.collections.KeySort;
import org.faciloc.internal.framework.selection.ZeroOneKnapsack;
import org.faciloc.internal.model.Network;

/**
 * The multipliers made to one site in one stage, and the most that whole copies can earn from whole
 * clients. Where that is too hard to settle it lets one client be split, which only earns more, so
 * a bound built on it stays valid.
 */
final class Knapsack {
  /** How many numbers of copies are packed exactly between two {@link #clear}s. */
  private static final int PACKINGS = 4;

  /** How hard whole clients are packed. */
  enum Precision {
    /** Not at all: the problem splits demand. */
    SPLIT,
    /** Where that is quick. */
    QUICK,
    /** Nearly always, as the bound under hard capacities rests on it. */
    EXACT
  }

  /** Receives the share of client j that site i takes. */
  @FunctionalInterface
  interface Taken {
    void accept(int i, int j, double share);
  }

  private final double capacity;
  private final double[] amount;
  private final Precision precision;
  // Negated, so that increasing order puts the best margin per unit first.
  private double[] key = new double[8];
  private int[] client = new int[8];
  private double[] loadBefore = new double[9];
  private double[] profitBefore = new double[9];
  private final ZeroOneKnapsack[] packings = new ZeroOneKnapsack[PACKINGS];
  private int packed;
  private int size;
  private boolean sorted;
  private double reserved;
  private double total;
  private double load;
  private int chosen;
  // The margin at which one copy was last full: a good rent for the next bound.
  private double lastMargin;

  Knapsack(double capacity, double[] amount, Precision precision) {
    this.precision = precision;
    this.capacity = capacity;
    this.amount = amount;
  }

  /** Forgets the multipliers. The reserved load takes room first. */
  void clear(double reservedLoad) {
    reserved = reservedLoad;
    size = 0;
    packed = 0;
    total = 0;
    load = 0;
    sorted = false;
  }

  void add(int j, double marginPerUnit) {
    if (size == key.length) {
      key = Arrays.copyOf(key, 2 * size);
      client = Arrays.copyOf(client, 2 * size);
    }
    key[size] = -marginPerUnit;
    client[size++] = j;
    total += marginPerUnit * amount[j];
    load += amount[j];
  }

  /** Adds to an empty knapsack every client of site i that offers more than it costs. */
  void fill(Catchments catchments, int i, double[] offers, double surcharge, double weight) {
    int count = catchments.size[i];
    if (key.length < count) {
      key = new double[catchments.client[i].length];
      client = new int[key.length];
    }
    int[] candidate = catchments.client[i];
    double[] rate = catchments.rate[i];
    int kept = 0;
    for (int e = 0; e < count; e++) {
      // Always written, and kept by its sign bit: a branch here would often be mispredicted.
      double loss = surcharge - (offers[candidate[e]] - rate[e]) + 0.0;
      key[kept] = weight * loss;
      client[kept] = candidate[e];
      kept += (int) (Double.doubleToRawLongBits(loss) >>> 63);
    }
    double earned = 0;
    double units = 0;
    for (int position = 0; position < kept; position++) {
      earned -= key[position] * amount[client[position]];
      units += amount[client[position]];
    }
    size = kept;
    total = earned;
    load = units;
  }

  int size() {
    return size;
  }

  double total() {
    return total;
  }

  double load() {
    return load;
  }

  int chosen() {
    return chosen;
  }

  /**
   * As {@link StageSubproblem#best}. With a limit of minus infinity, one client may always be
   * split.
   */
  double best(int base, int least, int most, double price, double limit) {
    chosen = least;
    double unlimited = price * least - total;
    boolean splitOnly = limit == Double.NEGATIVE_INFINITY;
    if (load <= room(base + least) || (unlimited >= limit && !splitOnly)) {
      return unlimited;
    }
    if (!sorted && !splitOnly && limit < Double.POSITIVE_INFINITY) {
      double rented = price * least - atMost(base + least, Math.min(lastMargin, price / capacity));
      if (rented >= limit) {
        return rented;
      }
    }
    sort();
    // With a split client the value is convex in k, and lowest at or just above this k.
    int below = (int) Math.max(least, Math.min(most, worthwhileLoad(price) / capacity - base));
    int above = below + 1;
    double best = Double.POSITIVE_INFINITY;
    while (true) {
      double down = below >= least ? price * below - split(base + below) : Double.POSITIVE_INFINITY;
      double up = above <= most ? price * above - split(base + above) : Double.POSITIVE_INFINITY;
      double bound = Math.min(down, up);
      if (bound >= best) {
        return best;
      }
      int k = down <= up ? below-- : above++;
      double value = bound >= limit ? bound : price * k - whole(base + k);
      if (value < best) {
        best = value;
        chosen = k;
      }
      if (value <= bound) {
        return best;
      }
    }
  }

  void forEachTaken(int i, int copies, Taken visitor) {
    double room = room(copies);
    int fitting = load <= room ? size : fitting(room);
    int at = packingOf(copies);
    if (at >= 0 && packings[at].isSolved()) {
      packings[at].forEachTaken(position -> visitor.accept(i, client[position], 1));
      return;
    }
    for (int position = 0; position < fitting; position++) {
      visitor.accept(i, client[position], 1);
    }
    if (fitting < size) {
      visitor.accept(i, client[fitting], (room - loadBefore[fitting]) / amount[client[fitting]]);
    }
  }

  /** As {@link StageSubproblem#atLeast}. No further copy pays at a rent within its price. */
  double atLeast(int base, double price) {
    return load <= room(base) ? -total : -atMost(base, Math.min(lastMargin, price / capacity));
  }

  /** Bounds the earnings without sorting, by renting out the room at a price per unit. */
  private double atMost(int copies, double rent) {
    double earned = rent * room(copies);
    for (int position = 0; position < size; position++) {
      earned += Math.max(0, -key[position] - rent) * amount[client[position]];
    }
    return earned;
  }

  /** The margin of the first client that these copies have no room for; 0 if all fit. */
  double rent(int copies) {
    int fitting = fitting(room(copies));
    return fitting < size ? -key[fitting] : 0;
  }

  private double room(int copies) {
    return Math.max(0, capacity * (copies + 2 * Network.LOAD_SLACK) - reserved);
  }

  private void sort() {
    if (sorted) {
      return;
    }
    sorted = true;
    KeySort.sort(key, client, size);
    if (loadBefore.length <= size) {
      loadBefore = new double[key.length + 1];
      profitBefore = new double[key.length + 1];
    }
    for (int position = 0; position < size; position++) {
      double units = amount[client[position]];
      loadBefore[position + 1] = loadBefore[position] + units;
      profitBefore[position + 1] = profitBefore[position] - key[position] * units;
    }
  }

  /** The load of the clients whose margin pays for the capacity that they use. */
  private double worthwhileLoad(double price) {
    int found = Arrays.binarySearch(key, 0, size, -price / capacity);
    return reserved + loadBefore[found >= 0 ? found : -found - 1];
  }

  /** How many of the best clients fit. */
  private int fitting(double room) {
    sort();
    int found = Arrays.binarySearch(loadBefore, 0, size + 1, room);
    return found >= 0 ? found : -found - 2;
  }

  private double split(int copies) {
    double room = room(copies);
    int fitting = fitting(room);
    lastMargin = fitting < size && copies == 1 ? -key[fitting] : lastMargin;
    return fitting == size
        ? total
        : profitBefore[fitting] - key[fitting] * (room - loadBefore[fitting]);
  }

  private double whole(int copies) {
    if (precision == Precision.SPLIT) {
      return split(copies);
    }
    int at = packingOf(copies);
    if (at < 0) {
      double room = room(copies);
      int fitting = fitting(room);
      if (fitting == size || packed == PACKINGS) {
        return split(copies);
      }
      at = packed++;
      if (packings[at] == null) {
        packings[at] = new ZeroOneKnapsack(precision == Precision.EXACT);
      }
      packings[at].pack(copies, key, loadBefore, size, fitting, room);
    }
    ZeroOneKnapsack packing = packings[at];
    return packing.isSolved() ? profitBefore[packing.fitting()] + packing.gain() : split(copies);
  }

  private int packingOf(int copies) {
    for (int at = 0; at < packed; at++) {
      if (packings[at].copies() == copies) {
        return at;
      }
    }
    return -1;
  }
}
