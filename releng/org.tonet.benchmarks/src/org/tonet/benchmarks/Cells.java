package org.tonet.benchmarks;

import java.time.Duration;
import java.util.Locale;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Status;

/** Writes figures the same way in every table and locale. */
final class Cells {
  private Cells() {}

  static String decimal(double value, int places) {
    return String.format(Locale.ROOT, "%." + places + "f", value);
  }

  static String percent(double fraction) {
    return decimal(100 * fraction, 2) + "%";
  }

  static String status(Status status) {
    return status.name().toLowerCase(Locale.ROOT);
  }

  static String limits(Limits limits) {
    Duration time = limits.time();
    return (time == null ? "No time limit" : "At most " + time.toSeconds() + " s a solve")
        + ", "
        + limits.threads()
        + (limits.threads() == 1 ? " thread" : " threads")
        + ", seed "
        + limits.seed()
        + ".";
  }
}
