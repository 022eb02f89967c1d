package org.tonet.cli;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Timer;
import java.util.TimerTask;
import org.tonet.studies.RunMonitor;

/** Watches one run. On a terminal it keeps a line with the time, the best value and the bound. */
final class Progress implements RunMonitor, AutoCloseable {
  private static final long REFRESH_MILLIS = 100;

  private final Console console;
  private final Interruption interruption;
  private final String title;
  private final long start = System.nanoTime();
  private final Timer clock = new Timer("tonet-progress", true);
  private volatile String best = "";
  private volatile String bound = "";
  private boolean closed;

  Progress(Console console, Interruption interruption, String title) {
    this.console = console;
    this.interruption = interruption;
    this.title = title;
    if (console.isTerminal()) {
      show();
      // Solvers may report thousands of times a second, and must not wait for a terminal.
      clock.schedule(new Refresh(), REFRESH_MILLIS, REFRESH_MILLIS);
    }
  }

  @Override
  public boolean isCancelled() {
    return interruption.isRequested();
  }

  @Override
  public void improved(BigDecimal value) {
    best = ", best " + value.toPlainString();
  }

  @Override
  public void bounded(BigDecimal value) {
    bound = ", bound " + value.toPlainString();
  }

  @Override
  public synchronized void close() {
    closed = true;
    clock.cancel();
    console.clearStatus();
  }

  private synchronized void show() {
    if (!closed) {
      long seconds = Duration.ofNanos(System.nanoTime() - start).toSeconds();
      console.showStatus(title + ": " + seconds + " s" + best + bound);
    }
  }

  private final class Refresh extends TimerTask {
    @Override
    public void run() {
      show();
    }
  }
}
