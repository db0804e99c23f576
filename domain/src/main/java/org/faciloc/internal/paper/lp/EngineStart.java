package org.faciloc.internal.paper.lp;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.faciloc.internal.framework.run.Run;
import org.faciloc.lp.LpBackend;
import org.faciloc.lp.LpUnavailableException;

/**
 * Loads a back end's engine on another thread. Unpacking native code takes seconds and cannot be
 * interrupted, so a run that must stop leaves it to finish by itself.
 */
public final class EngineStart {
  private static final long POLL_MILLIS = 50;

  private EngineStart() {}

  /**
   * Waits until the back end is ready; false if the run must stop first.
   *
   * @throws LpUnavailableException if the engine cannot run
   */
  public static boolean await(LpBackend backend, Run run) {
    if (run.mustStop()) {
      return false;
    }
    FutureTask<Boolean> loading = new FutureTask<>(() -> backend.newModel().close(), true);
    Thread thread = new Thread(loading, "faciloc-engine-start");
    thread.setDaemon(true);
    thread.start();
    while (!hasEnded(loading)) {
      if (run.mustStop()) {
        return false;
      }
    }
    return true;
  }

  private static boolean hasEnded(FutureTask<Boolean> loading) {
    try {
      return loading.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
    } catch (TimeoutException stillLoading) {
      return false;
    } catch (InterruptedException cancelled) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof LpUnavailableException unavailable) {
        throw unavailable;
      }
      // Any other fault shows again, and is dealt with, when the LP is solved.
      return true;
    }
  }
}
