package org.tonet.solvers.graph;

import java.util.Arrays;

/**
 * Steps of the Floyd–Warshall algorithm on a symmetric matrix of {@link Adjacency#steps}. Entries
 * up to the limit are exact; greater ones only say "out of reach".
 */
public final class DistanceMatrix {
  private DistanceMatrix() {}

  /** The distances over single links. */
  public static int[][] ofLinks(Adjacency graph) {
    int[][] matrix = new int[graph.nodeCount()][graph.nodeCount()];
    for (int node = 0; node < matrix.length; node++) {
      Arrays.fill(matrix[node], ShortestPaths.FAR);
      matrix[node][node] = 0;
      for (int i = 0; i < graph.neighbours(node).length; i++) {
        matrix[node][graph.neighbours(node)[i]] = graph.steps(node)[i];
      }
    }
    return matrix;
  }

  /** Copies, and returns the work. */
  public static long copy(int[][] source, int[][] target) {
    for (int node = 0; node < source.length; node++) {
      System.arraycopy(source[node], 0, target[node], 0, source.length);
    }
    return source.length * rowWork(source) / 2;
  }

  /** Lets paths pass through a node, and returns the work. */
  public static long pivot(int[][] matrix, int via, int limit) {
    int[] viaRow = matrix[via];
    long rows = 1;
    for (int node = 0; node < matrix.length; node++) {
      if (viaRow[node] <= limit && node != via) {
        shorten(matrix[node], viaRow, viaRow[node]);
        rows++;
      }
    }
    return rows * rowWork(matrix);
  }

  /** Lowers a row to the distances that lead over a node so far away. */
  public static void shorten(int[] row, int[] viaRow, int toVia) {
    // A minimum without a branch, in the form that the JIT compiler of Java 17 vectorises.
    for (int node = 0; node < row.length; node++) {
      int change = toVia + viaRow[node] - row[node];
      row[node] += change & change >> 31;
    }
  }

  /** The work of one {@link #shorten}. */
  public static long rowWork(int[][] matrix) {
    return 10L + matrix.length / 12;
  }
}
