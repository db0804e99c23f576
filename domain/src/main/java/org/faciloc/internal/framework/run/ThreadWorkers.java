package org.faciloc.internal.framework.run;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Spreads tasks over the calling thread and whichever helper threads are idle, or become so while
 * tasks are left.
 */
final class ThreadWorkers implements Workers, AutoCloseable {
  /** Waking a thread takes as long as a small batch, so one waits awake this many times first. */
  private static final int SPINS = 1500;

  private final List<Batch> offered = new ArrayList<>();
  private final int mostHelpers;
  private int helpers;
  private int sleeping;
  private boolean closed;
  private final AtomicInteger offers = new AtomicInteger();

  ThreadWorkers(int threads) {
    mostHelpers = threads - 1;
  }

  @Override
  public void forEach(int count, IntConsumer task) {
    if (count < 2 || mostHelpers == 0) {
      SERIAL.forEach(count, task);
      return;
    }
    Batch batch = new Batch(count, task);
    offer(batch);
    batch.work();
    withdraw(batch);
    batch.await();
  }

  private synchronized void offer(Batch batch) {
    for (; helpers < Math.min(mostHelpers, batch.count - 1); helpers++) {
      Thread thread = new Thread(this::help, "faciloc-worker");
      thread.setDaemon(true);
      thread.start();
    }
    offered.add(batch);
    offers.incrementAndGet();
    if (sleeping > 0) {
      notifyAll();
    }
  }

  private synchronized void withdraw(Batch batch) {
    offered.remove(batch);
  }

  private void help() {
    for (Batch batch = nextBatch(); batch != null; batch = nextBatch()) {
      int seen = offers.get();
      batch.work();
      for (int spin = 0; spin < SPINS && offers.get() == seen; spin++) {
        Thread.onSpinWait();
      }
    }
  }

  /** The oldest batch with tasks left, as its tasks are the longest; null once closed. */
  private synchronized @Nullable Batch nextBatch() {
    while (!closed) {
      for (int k = 0; k < offered.size(); k++) {
        if (offered.get(k).hasTasksLeft()) {
          return offered.get(k);
        }
      }
      sleeping++;
      try {
        wait();
      } catch (InterruptedException e) {
        return null;
      } finally {
        sleeping--;
      }
    }
    return null;
  }

  @Override
  public synchronized void close() {
    closed = true;
    notifyAll();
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

    boolean hasTasksLeft() {
      return next.get() < count;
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
      for (int spin = 0; spin < SPINS && ended.availablePermits() < count; spin++) {
        Thread.onSpinWait();
      }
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
