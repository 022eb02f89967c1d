package org.tonet.solvers.ortools;

import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.tonet.solvers.Effort;

/**
 * Stops a native search once its effort is over. OR-Tools drops a stop that arrives before the
 * search starts, so the stop is repeated until the search returns.
 */
final class Watchdog {
  private static final long PERIOD_MILLIS = 10;
  private static final ScheduledExecutorService TIMER =
      Executors.newSingleThreadScheduledExecutor(
          job -> {
            Thread thread = new Thread(job, "tonet-watchdog");
            thread.setDaemon(true);
            return thread;
          });

  private final Effort effort;
  private final Runnable stop;
  private boolean searching = true;

  private Watchdog(Effort effort, Runnable stop) {
    this.effort = effort;
    this.stop = stop;
  }

  /** Searches on the caller's thread. No stop comes after the return: the solver may be freed. */
  static <T> T watch(Effort effort, Supplier<T> search, Runnable stop) {
    Watchdog watchdog = new Watchdog(effort, stop);
    Future<?> polling =
        TIMER.scheduleWithFixedDelay(
            watchdog::poll, PERIOD_MILLIS, PERIOD_MILLIS, TimeUnit.MILLISECONDS);
    try {
      return search.get();
    } finally {
      polling.cancel(false);
      watchdog.dismiss();
    }
  }

  private synchronized void poll() {
    if (searching && effort.isOver()) {
      stop.run();
    }
  }

  private synchronized void dismiss() {
    searching = false;
  }
}
