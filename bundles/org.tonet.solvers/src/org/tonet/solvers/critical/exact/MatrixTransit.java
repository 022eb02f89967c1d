package org.tonet.solvers.critical.exact;

import java.util.ArrayList;
import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.DistanceMatrix;

/** Holds one distance matrix per layer; opening a node is one pivot, O(nodes²). */
final class MatrixTransit implements Transit {
  private final List<int[][]> matrices = new ArrayList<>();
  private final int limit;
  private int layer;
  private long work;

  MatrixTransit(Adjacency graph) {
    matrices.add(DistanceMatrix.ofLinks(graph));
    limit = graph.limit();
  }

  @Override
  public void clear() {
    layer = 0;
  }

  @Override
  public void open(int[] nodes, int from, int to, Effort effort) {
    int[][] below = matrices.get(layer++);
    if (layer == matrices.size()) {
      matrices.add(new int[below.length][below.length]);
    }
    int[][] matrix = matrices.get(layer);
    work += DistanceMatrix.copy(below, matrix);
    for (int i = from; i < to && !effort.isOver(); i++) {
      work += DistanceMatrix.pivot(matrix, nodes[i], limit);
    }
  }

  @Override
  public void close() {
    layer--;
  }

  @Override
  public int[] distancesFrom(int node) {
    return matrices.get(layer)[node];
  }

  @Override
  public long work() {
    return work;
  }
}
