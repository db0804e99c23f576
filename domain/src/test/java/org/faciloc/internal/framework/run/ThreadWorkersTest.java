package org.faciloc.internal.framework.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.Phaser;
import java.util.function.IntConsumer;
import org.junit.jupiter.api.Test;

class ThreadWorkersTest {
  @Test
  void nestedTasksEachRunOnce() {
    int[] runs = new int[400];
    try (ThreadWorkers workers = new ThreadWorkers(3)) {
      workers.forEach(20, outer -> workers.forEach(20, inner -> runs[20 * outer + inner]++));
    }
    assertThat(runs).containsOnly(1);
  }

  @Test
  void aFailureOnAnyThreadReachesTheCaller() {
    try (ThreadWorkers workers = new ThreadWorkers(3)) {
      assertThatThrownBy(
              () -> workers.forEach(50, task -> Integer.parseInt(task == 37 ? "x" : "1")))
          .isInstanceOf(NumberFormatException.class);
    }
  }

  @Test
  void aStopDoesNotHideAFaultInAnotherTask() {
    for (int stopping = 0; stopping < 2; stopping++) {
      int stopped = stopping;
      Phaser bothStarted = new Phaser(2);
      IntConsumer task =
          k -> {
            bothStarted.arriveAndAwaitAdvance();
            throw k == stopped ? new StoppedException() : new ArithmeticException();
          };
      try (ThreadWorkers workers = new ThreadWorkers(2)) {
        assertThatThrownBy(() -> workers.forEach(2, task)).isInstanceOf(ArithmeticException.class);
      }
    }
  }
}
