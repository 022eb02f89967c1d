package org.tonet.solvers.critical;

import java.util.Arrays;
import org.tonet.solvers.Demand;
import org.tonet.solvers.Threat;
import org.tonet.solvers.graph.Adjacency;

/**
 * A lower bound on the value that costs O((nodes + links + demands) log nodes), for networks on
 * which the exact search gets nowhere. It cuts the network into disjoint pieces, each within half
 * the reach of its centre. A failure spoils one piece at most, so all but the heaviest stay whole.
 */
final class PiecesBound {
  private static final int NO_PIECE = -1;

  private final Adjacency graph;
  private final Threat threat;
  private final int[] pieceOf;
  private final int[] depth;
  private final int[] queue;

  PiecesBound(Adjacency graph, Threat threat) {
    this.graph = graph;
    this.threat = threat;
    pieceOf = new int[graph.nodeCount()];
    depth = new int[pieceOf.length];
    queue = new int[pieceOf.length];
  }

  /** The best bound over a range of piece sizes. */
  long bound() {
    long best = 0;
    for (int size = 2; size <= pieceOf.length; size += size / 2) {
      best = Math.max(best, boundFor(size));
    }
    return best;
  }

  private long boundFor(int size) {
    Arrays.fill(pieceOf, NO_PIECE);
    long[] values = new long[pieceOf.length];
    for (int centre = 0; centre < pieceOf.length; centre++) {
      if (pieceOf[centre] == NO_PIECE) {
        values[centre] = threat.weights().baseOf(grow(centre, size));
      }
    }
    for (Demand demand : threat.weights().demands()) {
      if (pieceOf[demand.from()] == pieceOf[demand.to()]) {
        values[pieceOf[demand.from()]] += demand.weight();
      }
    }
    Arrays.sort(values);
    return Arrays.stream(values, 0, values.length - threat.failures()).sum();
  }

  private int grow(int centre, int size) {
    int count = 0;
    queue[count++] = centre;
    pieceOf[centre] = centre;
    depth[centre] = 0;
    for (int head = 0; head < count; head++) {
      int[] neighbours = graph.neighbours(queue[head]);
      for (int i = 0; i < neighbours.length && count < size; i++) {
        int steps = depth[queue[head]] + graph.steps(queue[head])[i];
        if (pieceOf[neighbours[i]] == NO_PIECE && steps <= graph.limit() / 2) {
          pieceOf[neighbours[i]] = centre;
          depth[neighbours[i]] = steps;
          queue[count++] = neighbours[i];
        }
      }
    }
    return count;
  }
}
