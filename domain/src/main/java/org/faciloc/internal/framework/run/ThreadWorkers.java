package org.faciloc.internal.framework.run;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Spreads tasks over the calling thread and whichever helper threads are idle. */
final class ThreadWorkers implements Workers, AutoCloseable {
  private final Semaphore idleHelpers;
  private final ExecutorService pool =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "faciloc-worker");
            thread.setDaemon(true);
            return thread;
          });

  ThreadWorkers(int threads) {
    idleHelpers = new Semaphore(threads - 1);
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    Batch batch = new Batch(count, task);
    for (int helpers = 1; helpers < count && idleHelpers.tryAcquire(); helpers++) {
      pool.execute(
          () -> {
            batch.work();
            idleHelpers.release();
          });
    }
    batch.work();
    batch.await();
  }

  @Override
  public void close() {
    pool.shutdown();
  }

  private static final class Batch {
    private final int count;
    private final IntConsumer task;
    private final AtomicInteger next = new AtomicInteger();
    private final Semaphore ended = new Semaphore(0);
    private volatile @Nullable Throwable failure;

    Batch(int count, IntConsumer task) {
      this.count = count;
      this.task = task;
    }

    void work() {
      for (int k = next.getAndIncrement(); k < count; k = next.getAndIncrement()) {
        try {
          if (failure == null) {
            task.accept(k);
          }
        } catch (RuntimeException | Error e) {
          keep(e);
        } finally {
          ended.release();
        }
      }
    }

    /** Allocates nothing, not even a lambda, as the fault may be that memory has run out. */
    private synchronized void keep(Throwable fault) {
      // Another task's stop must not hide a real fault.
      if (failure == null || failure instanceof StoppedException) {
        failure = fault;
      }
    }

    void await() {
      ended.acquireUninterruptibly(count);
      Throwable thrown = failure;
      if (thrown instanceof Error error) {
        throw error;
      }
      if (thrown instanceof RuntimeException exception) {
        throw exception;
      }
    }
  }
}
