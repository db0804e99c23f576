package org.faciloc.internal.framework.run;

import java.util.function.IntConsumer;

/**
 * The seam for independent work, such as a task per scenario. Tasks write only to their own slots
 * and callers combine those in order, so a result never depends on how the tasks were spread.
 */
@FunctionalInterface
public interface Workers {
  /** Runs every task on the calling thread. */
  Workers SERIAL =
      (count, task) -> {
        for (int k = 0; k < count; k++) {
          task.accept(k);
        }
      };

  /** Runs tasks 0 to count - 1 and returns when all have ended. A task may call this again. */
  void forEach(int count, IntConsumer task);

  /** Cuts the items 0 to count - 1 into ranges of at most a size, and runs a task for each. */
  default void forRanges(int count, int size, RangeTask task) {
    forEach(
        (count + size - 1) / size, k -> task.run(k * size, (int) Math.min(count, (k + 1L) * size)));
  }

  /** Work on the items from one up to, but not including, another. */
  @FunctionalInterface
  interface RangeTask {
    /** Does the work. */
    void run(int from, int to);
  }
}
