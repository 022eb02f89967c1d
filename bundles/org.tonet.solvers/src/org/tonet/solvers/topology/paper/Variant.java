package org.tonet.solvers.topology.paper;

/**
 * How the greedy search chooses a link. The letter says which failures it looks at: S the single
 * worst, A all that are equally the worst, up to ten, and M the ten worst. The digit says what a
 * link costs: 1 its length, 2 its length times the summed degrees of its ends.
 */
public enum Variant {
  S1,
  S2,
  A1,
  A2,
  M1,
  M2;

  private static final int MANY = 10;

  int failureCount() {
    return this == S1 || this == S2 ? 1 : MANY;
  }

  boolean heedsOnlyTheWorst() {
    return this != M1 && this != M2;
  }

  boolean weighsDegrees() {
    return this == S2 || this == A2 || this == M2;
  }
}
