package org.tonet.solvers.topology.cover;

/**
 * What every good topology must build, learnt from a failure that broke a bad one: either one
 * decisive link, or links through {@link #need} different gates. A topology that does neither has a
 * value of at most the {@link #ceiling}, whatever else it builds, so a cut may enter a proof.
 */
sealed interface Cut permits LinkCut, BorderCut {
  /** The ceiling of a cut without which a design is not allowed at all. */
  long ALWAYS = -1;

  /** The gate of a link that does not help. */
  int NO_GATE = -2;

  /** The gate of a link that is enough alone. */
  int DECISIVE = -1;

  /** A node, {@link #DECISIVE} or {@link #NO_GATE}. */
  int gateOf(int link);

  /** The gates are numbered below this. */
  int gateCount();

  int need();

  long ceiling();

  /** Whether a topology must satisfy this cut to reach the level. */
  default boolean bindsAt(long level) {
    return ceiling() < level;
  }
}
