package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import org.tonet.solvers.Effort;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.ShortestPaths;

/** Searches shortest paths on demand: slower than matrices, but in linear memory. */
final class SearchTransit implements Transit {
  private final Adjacency graph;
  private final ShortestPaths paths;
  private final boolean[] closed;
  private final int[] distances;
  private final int[] opened;
  private final int[] layerStart;
  private int openCount;
  private int layers;
  private long work;

  SearchTransit(Adjacency graph) {
    this.graph = graph;
    paths = new ShortestPaths(graph);
    closed = new boolean[graph.nodeCount()];
    distances = new int[closed.length];
    opened = new int[closed.length];
    layerStart = new int[closed.length + 2];
  }

  @Override
  public void clear() {
    Arrays.fill(closed, true);
    openCount = 0;
    layers = 0;
  }

  @Override
  public void open(int[] nodes, int from, int to, Effort effort) {
    layerStart[layers++] = openCount;
    for (int i = from; i < to; i++) {
      closed[nodes[i]] = false;
      opened[openCount++] = nodes[i];
    }
  }

  @Override
  public void close() {
    layers--;
    while (openCount > layerStart[layers]) {
      closed[opened[--openCount]] = true;
    }
  }

  @Override
  public int[] distancesFrom(int source) {
    Arrays.fill(distances, ShortestPaths.FAR);
    int reached = paths.search(source, closed);
    for (int rank = 0; rank < reached; rank++) {
      int node = paths.reached(rank);
      int[] neighbours = graph.neighbours(node);
      // One more link reaches the closed nodes too.
      for (int i = 0; i < neighbours.length; i++) {
        distances[neighbours[i]] =
            Math.min(distances[neighbours[i]], paths.distance(node) + graph.steps(node)[i]);
      }
    }
    distances[source] = 0;
    work += 50L * reached + distances.length / 8;
    return distances;
  }

  @Override
  public long work() {
    return work;
  }
}
