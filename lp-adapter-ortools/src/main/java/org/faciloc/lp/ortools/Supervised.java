package org.faciloc.lp.ortools;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.faciloc.internal.lpcheck.RunningLimit;

/**
 * A native call on a thread of its own, so that the caller can watch the limit. Engines look at
 * their clock and their interrupt flag only between steps, and a step can take many seconds.
 */
final class Supervised<T> {
  private static final long POLL_MILLIS = 10;
  private static final int POLLS_OF_GRACE = 25;

  /** As much as a native main thread has; SCIP recurses deeply. */
  private static final long STACK_BYTES = 16L << 20;

  private static final ExecutorService THREADS =
      new ThreadPoolExecutor(
          0, Integer.MAX_VALUE, 5, TimeUnit.SECONDS, new SynchronousQueue<>(), Supervised::daemon);

  private final CompletableFuture<T> result;

  Supervised(Supplier<T> call) {
    result = CompletableFuture.supplyAsync(call, THREADS);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(null, work, "faciloc-ortools", STACK_BYTES);
    thread.setDaemon(true);
    return thread;
  }

  /**
   * Waits for the result. Once the limit is hit, asks the call to stop and gives up on it soon
   * after the limit's grace.
   */
  Optional<T> await(RunningLimit limit, Runnable askToStop) {
    boolean interrupted = false;
    try {
      for (long polls = 0; polls < POLLS_OF_GRACE + limit.grace().toMillis() / POLL_MILLIS; ) {
        try {
          return Optional.of(result.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
          interrupted = true;
        } catch (TimeoutException stillRunning) {
          if (limit.isHit()) {
            // Asked again and again, because an engine clears its flag as it starts.
            askToStop.run();
            polls++;
          }
        }
      }
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("OR-Tools failed: " + e.getCause(), e);
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  /** Runs native clean-up without waiting for it. */
  static void inBackground(Runnable cleanUp) {
    THREADS.execute(cleanUp);
  }

  /** If the call is still running, has it clean up after itself when it ends, and returns true. */
  @SuppressWarnings("FutureReturnValueIgnored") // Nobody is left to wait for the clean-up.
  boolean abandonIfRunning(Runnable cleanUp) {
    if (result.isDone()) {
      return false;
    }
    result.whenComplete((value, failure) -> cleanUp.run());
    return true;
  }
}
