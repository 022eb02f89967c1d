package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.graph.Adjacency;

/**
 * The value after one more failure, for every node at once, when all pairs weigh the same and there
 * is no reach. One depth-first search finds the subtrees that each node would cut off, in O(nodes +
 * links). Hopcroft and Tarjan: Efficient Algorithms for Graph Manipulation.
 */
final class LastFailures {
  /** Takes one node and the value after it fails. */
  interface Receiver {
    void accept(int node, long value);
  }

  private final Adjacency graph;
  private final PairWeights weights;
  private final int[] entered;
  private final int[] low;
  private final int[] size;
  private final int[] cutOff;
  private final int[] cursor;
  private final int[] path;
  private final int[] order;
  // The value of the subtrees that a node cuts off; in the end, the change that its failure makes.
  private final long[] change;
  private int visited;
  private long total;

  LastFailures(Adjacency graph, PairWeights weights) {
    this.graph = graph;
    this.weights = weights;
    int nodes = graph.nodeCount();
    entered = new int[nodes];
    low = new int[nodes];
    size = new int[nodes];
    cutOff = new int[nodes];
    cursor = new int[nodes];
    path = new int[nodes];
    order = new int[nodes];
    change = new long[nodes];
  }

  void find(boolean[] failed) {
    Arrays.fill(entered, 0);
    visited = 0;
    total = 0;
    for (int root = 0; root < entered.length; root++) {
      if (!failed[root] && entered[root] == 0) {
        int first = visited;
        explore(root, failed);
        long whole = weights.baseOf(size[root]);
        total += whole;
        for (int i = first; i < visited; i++) {
          change[order[i]] += weights.baseOf(size[root] - 1L - cutOff[order[i]]) - whole;
        }
      }
    }
  }

  long valueWithout(int node) {
    return total + change[node];
  }

  private void explore(int root, boolean[] failed) {
    int depth = 0;
    path[0] = root;
    enter(root);
    while (depth >= 0) {
      int node = path[depth];
      int child = nextChild(node, failed);
      if (child >= 0) {
        path[++depth] = child;
        enter(child);
      } else if (--depth >= 0) {
        leave(node, path[depth]);
      }
    }
  }

  private int nextChild(int node, boolean[] failed) {
    int[] neighbours = graph.neighbours(node);
    while (cursor[node] < neighbours.length) {
      int neighbour = neighbours[cursor[node]++];
      if (entered[neighbour] != 0) {
        low[node] = Math.min(low[node], entered[neighbour]);
      } else if (!failed[neighbour]) {
        return neighbour;
      }
    }
    return -1;
  }

  private void enter(int node) {
    order[visited++] = node;
    entered[node] = visited;
    low[node] = visited;
    size[node] = 1;
    cutOff[node] = 0;
    cursor[node] = 0;
    change[node] = 0;
  }

  private void leave(int child, int parent) {
    size[parent] += size[child];
    low[parent] = Math.min(low[parent], low[child]);
    if (low[child] >= entered[parent]) {
      cutOff[parent] += size[child];
      change[parent] += weights.baseOf(size[child]);
    }
  }
}
