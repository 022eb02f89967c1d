package org.tonet.solvers.critical.exact;

import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.DistanceMatrix;

/**
 * The distances between all nodes over paths whose intermediate nodes are kept. Keeping a node is
 * one pivot of the Floyd–Warshall algorithm, O(nodes²). There is one matrix per failure, so undoing
 * one is free, and pivots wait until a bound needs them.
 */
final class KeptDistances {
  private static final int NOT_COPIED = -1;

  private final Decisions decisions;
  private final int limit;
  private final int[][] links;
  private final int[][][] matrices;
  // For each matrix, how many of the kept nodes it has pivoted on.
  private final int[] pivots;
  private long work;

  KeptDistances(Instance instance, Decisions decisions) {
    this.decisions = decisions;
    Adjacency graph = instance.graph;
    limit = graph.limit();
    links = DistanceMatrix.ofLinks(graph);
    matrices = new int[instance.failures + 1][links.length][links.length];
    pivots = new int[matrices.length];
  }

  /** To be called whenever a node has failed or the decisions were cleared. */
  void startLevel() {
    pivots[decisions.failedCount] = NOT_COPIED;
  }

  /** The matrix of the present decisions. The rows of failed nodes mean nothing. */
  int[][] current() {
    return update(decisions.failedCount, decisions.keptCount);
  }

  long work() {
    return work;
  }

  private int[][] update(int level, int keptCount) {
    int[][] matrix = matrices[level];
    if (pivots[level] == NOT_COPIED) {
      int shared = level == 0 ? 0 : decisions.keptBeforeFailure(level - 1);
      int[][] parent = level == 0 ? links : update(level - 1, shared);
      if (shared == keptCount) {
        return parent;
      }
      work += DistanceMatrix.copy(parent, matrix);
      pivots[level] = shared;
    }
    while (pivots[level] < keptCount) {
      work += DistanceMatrix.pivot(matrix, decisions.kept[pivots[level]++], limit);
    }
    return matrix;
  }
}
