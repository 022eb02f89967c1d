package org.tonet.solvers.topology.cover;

/** A question for the search and the proof alike: is this value to be had on so much fibre? */
record Goal(long level, long budget) {
  /** Whether a topology that meets this goal meets the other too. */
  boolean implies(Goal other) {
    return level >= other.level && budget <= other.budget;
  }
}
