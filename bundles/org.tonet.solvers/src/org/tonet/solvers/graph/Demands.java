package org.tonet.solvers.graph;

import org.tonet.solvers.Demand;
import org.tonet.solvers.PairWeights;

/** Each node's demands, listed at both ends. The arrays are shared: do not write to them. */
public final class Demands {
  private final int[][] partners;
  private final long[][] weights;

  public Demands(int nodeCount, PairWeights pairs) {
    int[] count = new int[nodeCount];
    for (Demand demand : pairs.demands()) {
      count[demand.from()]++;
      count[demand.to()]++;
    }
    partners = new int[nodeCount][];
    weights = new long[nodeCount][];
    for (int node = 0; node < nodeCount; node++) {
      partners[node] = new int[count[node]];
      weights[node] = new long[count[node]];
    }
    for (Demand demand : pairs.demands()) {
      put(demand.from(), --count[demand.from()], demand.to(), demand.weight());
      put(demand.to(), --count[demand.to()], demand.from(), demand.weight());
    }
  }

  private void put(int node, int slot, int partner, long weight) {
    partners[node][slot] = partner;
    weights[node][slot] = weight;
  }

  public int[] partners(int node) {
    return partners[node];
  }

  /** Parallel to {@link #partners}. */
  public long[] weights(int node) {
    return weights[node];
  }
}
