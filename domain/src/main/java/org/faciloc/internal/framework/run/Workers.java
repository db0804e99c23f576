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
}
