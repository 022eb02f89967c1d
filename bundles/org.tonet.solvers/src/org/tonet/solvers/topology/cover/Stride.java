package org.tonet.solvers.topology.cover;

import org.tonet.solvers.Effort;

/**
 * How much to ask for at once. Every success costs an exact search under the reach, so steps are
 * large while they succeed, and shrink to the smallest once they fail.
 */
final class Stride {
  private static final long LEAST_PATIENCE = 40 * Effort.MILLISECOND;
  private static final double LARGEST = 0.5;
  private static final double SMALLEST = 1.0 / 48;

  private double share;
  private long patience = LEAST_PATIENCE;

  Stride(double share) {
    this.share = share;
  }

  /** The next step into a gap: at least 1. */
  long into(long gap) {
    return share < SMALLEST ? 1 : Math.max(1, (long) (share * gap));
  }

  /** The work after which to give a step up. */
  long patience() {
    return patience;
  }

  void record(boolean succeeded, long work) {
    if (succeeded) {
      share = Math.min(LARGEST, 1.5 * share);
      patience = Math.max(LEAST_PATIENCE, 2 * work);
    } else {
      share = Math.max(SMALLEST / 2, share / 2.5);
    }
  }
}
