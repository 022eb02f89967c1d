package org.tonet.solvers;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * When a solver stops, and what it may use.
 *
 * @param time the wall-clock limit. Without one, a count of work bounds the search, and the result
 *     depends on the problem and the seed alone, not on the machine or on {@code threads}
 */
public record Limits(@Nullable Duration time, long seed, int threads) {
  public Limits {
    if (threads < 1 || (time != null && time.isNegative())) {
      throw new IllegalArgumentException("Bad limits: time " + time + ", " + threads + " threads");
    }
  }

  /** Bounded by work, on all cores. */
  public static Limits repeatable(long seed) {
    return new Limits(null, seed, Runtime.getRuntime().availableProcessors());
  }

  public Limits withTime(Duration limit) {
    return new Limits(limit, seed, threads);
  }

  public Limits withThreads(int count) {
    return new Limits(time, seed, count);
  }
}
