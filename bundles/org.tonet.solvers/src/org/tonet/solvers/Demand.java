package org.tonet.solvers;

/** The weight of one unordered node pair. The smaller node comes first. */
public record Demand(int from, int to, long weight) {
  public Demand {
    if (from < 0 || to < 0 || from == to || weight < 0) {
      throw new IllegalArgumentException(
          "Not a demand: " + from + " -- " + to + " of weight " + weight);
    }
    int smaller = Math.min(from, to);
    to = Math.max(from, to);
    from = smaller;
  }
}
