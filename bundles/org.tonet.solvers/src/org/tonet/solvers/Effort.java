package org.tonet.solvers;

import java.time.Duration;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/**
 * The running account of a solve: its deadline, its work and its monitor.
 *
 * <p>A unit of work is roughly a nanosecond of one core, but it is counted, never measured, so a
 * search that stops by work stops at the same step everywhere. A part charges its whole, yet looks
 * only at its own limit: parts that run side by side cannot disturb each other.
 */
public final class Effort {
  /** About a millisecond of work. */
  public static final long MILLISECOND = 1_000_000;

  /** About a second of work. */
  public static final long SECOND = 1000 * MILLISECOND;

  private static final long NEVER = Long.MAX_VALUE;
  private static final Duration LONGEST = Duration.ofDays(10_000);

  private final @Nullable Effort whole;
  private final Limits limits;
  private final Monitor monitor;
  private final long start = System.nanoTime();
  private final long nanos;
  private final long work;
  private final AtomicLong spent = new AtomicLong();

  private Effort(@Nullable Effort whole, Limits limits, Monitor monitor, long nanos, long work) {
    this.whole = whole;
    this.limits = limits;
    this.monitor = monitor;
    this.nanos = nanos;
    this.work = work;
  }

  /**
   * Starts the clock. The work is unlimited until a solver sets its own by {@link #unlessTimed}.
   */
  public static Effort of(Limits limits, Monitor monitor) {
    Duration time = limits.time();
    long nanos = time == null || time.compareTo(LONGEST) > 0 ? NEVER : time.toNanos();
    return new Effort(null, limits, monitor, nanos, NEVER);
  }

  public long seed() {
    return limits.seed();
  }

  public int threads() {
    return limits.threads();
  }

  public Monitor monitor() {
    return monitor;
  }

  /** Whether the clock ends this solve, so that it need not be repeatable. */
  public boolean isTimed() {
    return nanos != NEVER;
  }

  public void spend(long units) {
    for (Effort account = this; account != null; account = account.whole) {
      account.spent.addAndGet(units);
    }
  }

  public long spent() {
    return spent.get();
  }

  /** Whether to stop now. It reads the clock, so hot loops ask only every few microseconds. */
  public boolean isOver() {
    return remainingWork() == 0 || remainingNanos() == 0 || monitor.isCancelled();
  }

  /** The work left, or {@code Long.MAX_VALUE} without a limit. */
  public long remainingWork() {
    return work == NEVER ? NEVER : Math.max(0, work - spent.get());
  }

  /** The time left, or {@code Long.MAX_VALUE} without a limit. */
  public long remainingNanos() {
    return nanos == NEVER ? NEVER : Math.max(0, nanos - (System.nanoTime() - start));
  }

  /** A part that also ends after so much work. */
  public Effort atMost(long units) {
    return new Effort(this, limits, monitor, remainingNanos(), Math.min(units, remainingWork()));
  }

  /** A part that ends after so much work, unless the clock ends it. */
  public Effort unlessTimed(long units) {
    return atMost(isTimed() ? NEVER : units);
  }

  /** A part of so many nanoseconds when timed, and of so much work otherwise. */
  public Effort slice(long amount) {
    return isTimed()
        ? new Effort(this, limits, monitor, Math.min(amount, remainingNanos()), remainingWork())
        : atMost(amount);
  }

  /** A part with this fraction of the time and work that are left. */
  public Effort share(double fraction) {
    return new Effort(
        this, limits, monitor, scale(remainingNanos(), fraction), scale(remainingWork(), fraction));
  }

  /** The rest, for an inner solve whose values are not the ones to report. */
  public Effort quiet() {
    return new Effort(this, limits, () -> monitor.isCancelled(), remainingNanos(), remainingWork());
  }

  /** The rest, reporting to and stopped by another monitor. */
  public Effort watchedBy(Monitor other) {
    return new Effort(this, limits, other, remainingNanos(), remainingWork());
  }

  /** The rest, for a caller that keeps the other cores busy itself. */
  public Effort onOneThread() {
    return new Effort(this, limits.withThreads(1), monitor, remainingNanos(), remainingWork());
  }

  private static long scale(long amount, double fraction) {
    return amount == NEVER ? NEVER : (long) (amount * fraction);
  }
}
