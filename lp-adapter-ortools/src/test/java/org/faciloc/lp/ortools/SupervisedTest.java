package org.faciloc.lp.ortools;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.faciloc.internal.lpcheck.RunningLimit;
import org.faciloc.lp.LpLimit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class SupervisedTest {
  private final RunningLimit spent = new RunningLimit(LpLimit.of(Duration.ZERO, () -> false));
  private final CompletableFuture<String> engine = new CompletableFuture<>();
  private final Supervised<String> call = new Supervised<>(engine::join);

  @Test
  void keepsTheAnswerOfAnEngineThatStopsWhenAsked() {
    assertThat(call.await(spent, () -> engine.complete("best so far"))).contains("best so far");
    assertThat(call.abandonIfRunning(() -> {})).isFalse();
  }

  @Test
  void waitsOutTheGraceForAnEngineThatIsSlowToStop() {
    LpLimit patient =
        LpLimit.of(Duration.ZERO, () -> false).withGrace(Duration.ofMinutes(1), Duration.ZERO);
    AtomicInteger asked = new AtomicInteger();
    Runnable stopLate =
        () -> {
          if (asked.incrementAndGet() == 50) {
            engine.complete("best so far");
          }
        };

    assertThat(call.await(new RunningLimit(patient), stopLate)).contains("best so far");
  }

  @Test
  void leavesADeafEngineBehindAndCleansUpOnlyWhenItEnds() {
    CompletableFuture<Boolean> cleaned = new CompletableFuture<>();

    assertThat(call.await(spent, () -> {})).isEmpty();
    assertThat(call.abandonIfRunning(() -> cleaned.complete(true))).isTrue();
    assertThat(cleaned).isNotDone();

    engine.complete("late");

    assertThat(cleaned.join()).isTrue();
  }
}
