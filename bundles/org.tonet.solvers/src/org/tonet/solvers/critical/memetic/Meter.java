package org.tonet.solvers.critical.memetic;

import org.tonet.solvers.Effort;

/** Charges an effort in batches, so that a hot loop can count and ask at every step. */
final class Meter {
  private static final long BATCH = Effort.MILLISECOND / 20;

  private final Effort effort;
  private final long nanos;
  private final long work;
  private long spent;
  private long charged;
  private boolean over;

  Meter(Effort effort) {
    this.effort = effort;
    nanos = effort.remainingNanos();
    work = effort.remainingWork();
    over = effort.isOver();
  }

  void spend(long units) {
    spent += units;
  }

  long spent() {
    return spent;
  }

  /** Once true, it stays true. */
  boolean isOver() {
    if (spent - charged >= BATCH) {
      settle();
    }
    return over;
  }

  /** Whether the clock or the monitor ends the search, and not just the count of work. */
  boolean isInterrupted() {
    return effort.monitor().isCancelled() || effort.remainingNanos() == 0;
  }

  /** About how much work there was room for at the start. */
  long allowance() {
    return Math.min(nanos, work);
  }

  /** Charges the work that is still open. */
  void settle() {
    effort.spend(spent - charged);
    charged = spent;
    over |= effort.isOver();
  }

  /** The used part of the time or of the work, whichever is greater. */
  double progress() {
    return Math.max(used(nanos, effort.remainingNanos()), used(work, effort.remainingWork()));
  }

  private static double used(long whole, long left) {
    return whole == 0 ? 1 : (double) (whole - left) / whole;
  }
}
