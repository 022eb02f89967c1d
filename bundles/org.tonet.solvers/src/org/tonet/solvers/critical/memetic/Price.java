package org.tonet.solvers.critical.memetic;

/**
 * What annealing pays per failed node, steered so that their number hovers around a target. The
 * pace is set per run, not per move, so that runs of all lengths take the same course.
 */
final class Price {
  private static final double LEAST = 0.5;
  private static final double STIFFNESS = 0.3;

  // By how many powers of e the price, and its level, can move within one run.
  private static final double TRAVEL = 200;
  private static final double LEVEL_RISE = 15;
  private static final double LEVEL_FALL = 60;
  private static final double LARGEST_STEP = 0.05;

  private final double stiffness;
  private double price;
  private double level;
  private int target;

  /** Starts from a guess: the last failed node is worth a few times the value left per failure. */
  Price(long value, int failures) {
    stiffness = STIFFNESS / Math.sqrt(failures);
    price = Math.max(LEAST, 3.0 * value / failures);
    level = price;
  }

  void aimAt(int failures) {
    target = failures;
  }

  /** The price of going from one number of failed nodes to another. It rises with the excess. */
  double between(int from, int to) {
    return price * (to - from) * (1 + stiffness * (0.5 * (from + to) - target));
  }

  /**
   * The price without its spikes. One occurs when only a dear merger can lower the number, and a
   * temperature that followed it would melt all that was found.
   */
  double level() {
    return level;
  }

  /** Reacts to the number of failed nodes, after this fraction of the run has passed. */
  void steer(int failed, double elapsed) {
    price = Math.max(LEAST, price * (1 + step(TRAVEL, elapsed) * Integer.signum(failed - target)));
    level *= price > level ? 1 + step(LEVEL_RISE, elapsed) : 1 - step(LEVEL_FALL, elapsed);
  }

  private static double step(double pace, double elapsed) {
    return Math.min(LARGEST_STEP, pace * elapsed);
  }
}
