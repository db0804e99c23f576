package org.faciloc.internal.framework.selection;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A 0/1 knapsack by Pisinger's expanding core: start from the greedy filling, and branch outwards
 * from the first item that does not fit, adding later items and removing earlier ones.
 */
public final class ZeroOneKnapsack {
  private static final int MOST_STEPS = 400;
  private static final int MOST_CHANGES = 24;
  private static final int FIRST_STEPS = 60;

  /** Its arrays can grow large, so the many knapsacks of a thread share one. */
  private static final ThreadLocal<CoreProgram> PROGRAM = ThreadLocal.withInitial(CoreProgram::new);

  private static final double[] EMPTY = {};

  private final int[] path = new int[MOST_CHANGES];
  private int[] changed = new int[MOST_CHANGES];
  private double[] key = EMPTY;
  private double[] loadBefore = EMPTY;
  private int size;
  private int copies;
  private int fitting;
  private int changes;
  private int steps;
  private double gain;
  private final boolean persists;
  private final int mostSteps;
  private boolean solved;

  /**
   * Creates a knapsack that, if it persists, turns to a {@link CoreProgram} where the search is
   * slow.
   */
  public ZeroOneKnapsack(boolean persists) {
    this.persists = persists;
    mostSteps = persists ? FIRST_STEPS : MOST_STEPS;
  }

  /**
   * Packs items that are sorted by {@code key}, their negated profit per unit.
   *
   * @param fittingItems how many fit greedily; fewer than all
   */
  public void pack(
      int copyCount, double[] keys, double[] loads, int count, int fittingItems, double room) {
    copies = copyCount;
    key = keys;
    loadBefore = loads;
    size = count;
    fitting = fittingItems;
    gain = 0;
    changes = 0;
    steps = 0;
    branch(fitting - 1, fitting, 0, room - loadBefore[fitting], 0);
    solved = steps <= mostSteps;
    if (!solved && persists) {
      CoreProgram program = PROGRAM.get();
      solved = program.solve(key, loadBefore, size, fitting, room - loadBefore[fitting], gain);
      steps += (int) program.steps();
      if (program.gain() > gain) {
        int[] found = program.changes();
        gain = program.gain();
        changes = found.length;
        changed = Arrays.copyOf(found, Math.max(MOST_CHANGES, changes));
      }
    }
  }

  /** The work of the last packing. */
  public int steps() {
    return steps;
  }

  private void branch(int earlier, int later, double profit, double spare, int depth) {
    if (spare >= 0 && profit > gain) {
      gain = profit;
      changes = depth;
      System.arraycopy(path, 0, changed, 0, depth);
    }
    int direction = spare >= 0 ? 1 : -1;
    for (int at = spare >= 0 ? later : earlier; at >= 0 && at < size; at += direction) {
      if (profit - key[at] * spare <= gain || ++steps > mostSteps) {
        return;
      }
      if (depth == MOST_CHANGES) {
        steps = mostSteps + 1;
        return;
      }
      path[depth] = at;
      double units = direction * (loadBefore[at + 1] - loadBefore[at]);
      branch(
          spare >= 0 ? earlier : at - 1,
          spare >= 0 ? at + 1 : later,
          profit - key[at] * units,
          spare - units,
          depth + 1);
    }
  }

  /** Whether the search ended within its steps, so that the packing is the best one. */
  public boolean isSolved() {
    return solved;
  }

  /** The number that it was packed under. */
  public int copies() {
    return copies;
  }

  /** How many items fit greedily. */
  public int fitting() {
    return fitting;
  }

  /** What the packing earns beyond the greedy filling. */
  public double gain() {
    return gain;
  }

  /** Visits the positions of the items in the best packing found. */
  public void forEachTaken(IntConsumer visitor) {
    int end = fitting;
    // Removals were made from the back, so the stretches between them come in falling order.
    for (int change = 0; change < changes; change++) {
      int at = changed[change];
      if (at >= fitting) {
        visitor.accept(at);
      } else {
        visitRange(at + 1, end, visitor);
        end = at;
      }
    }
    visitRange(0, end, visitor);
  }

  private static void visitRange(int from, int to, IntConsumer visitor) {
    for (int at = from; at < to; at++) {
      visitor.accept(at);
    }
  }
}
