package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import org.tonet.solvers.graph.Adjacency;

/**
 * What each survivor would cut off from the bulk of its component by failing. One depth-first
 * search finds it for all (Hopcroft and Tarjan, Efficient Algorithms for Graph Manipulation).
 * Between refreshes the figures age, so they only choose the moves that deserve a real trial.
 */
final class CutNodes {
  private static final long NODE_WORK = 35;
  private static final long LINK_WORK = 10;

  private final Adjacency graph;
  private final Fragments fragments;
  private final Meter meter;
  private final int[] cutOff;
  private final long[] pairsCutOff;
  private final int[] largestPiece;
  private final int[] order;
  // A node's place in the order, counted from 1.
  private final int[] rank;
  private final int[] low;
  private final int[] nextLink;
  private final int[] stack;
  private int visited;

  CutNodes(Adjacency graph, Fragments fragments, Meter meter) {
    this.graph = graph;
    this.fragments = fragments;
    this.meter = meter;
    int nodes = graph.nodeCount();
    cutOff = new int[nodes];
    pairsCutOff = new long[nodes];
    largestPiece = new int[nodes];
    order = new int[nodes];
    rank = new int[nodes];
    low = new int[nodes];
    nextLink = new int[nodes];
    stack = new int[nodes];
  }

  static long pairs(long nodes) {
    return (nodes * (nodes - 1)) >> 1;
  }

  /** The nodes outside the largest piece that the node's failure leaves of its component. */
  int cutOff(int node) {
    return cutOff[node];
  }

  /** The pairs that stay connected among those. */
  long pairsCutOff(int node) {
    return pairsCutOff[node];
  }

  void note(int node, int nodes, long pairs) {
    cutOff[node] = nodes;
    pairsCutOff[node] = pairs;
  }

  /** The work of one refresh. */
  long work() {
    return NODE_WORK * graph.nodeCount() + LINK_WORK * graph.linkCount();
  }

  /** Recomputes all figures, and splits the groups into their components. */
  void refresh() {
    Arrays.fill(rank, 0);
    visited = 0;
    for (int root = 0; root < rank.length; root++) {
      if (rank[root] == 0 && fragments.groupOf(root) != Fragments.FAILED) {
        int first = visited;
        search(root);
        closeComponent(first);
      }
    }
    fragments.commit();
    meter.spend(work());
  }

  private void search(int root) {
    int depth = 0;
    stack[0] = root;
    enter(root);
    while (depth >= 0) {
      int node = stack[depth];
      int child = nextChild(node);
      if (child >= 0) {
        stack[++depth] = child;
        enter(child);
      } else if (--depth >= 0) {
        leave(node, stack[depth]);
      }
    }
  }

  private void enter(int node) {
    order[visited++] = node;
    rank[node] = visited;
    low[node] = visited;
    nextLink[node] = 0;
    largestPiece[node] = 0;
    note(node, 0, 0);
  }

  private int nextChild(int node) {
    int[] neighbours = graph.neighbours(node);
    for (int i = nextLink[node]; i < neighbours.length; i++) {
      int next = neighbours[i];
      if (rank[next] != 0) {
        low[node] = Math.min(low[node], rank[next]);
      } else if (fragments.groupOf(next) != Fragments.FAILED) {
        nextLink[node] = i + 1;
        return next;
      }
    }
    return -1;
  }

  private void leave(int node, int parent) {
    low[parent] = Math.min(low[parent], low[node]);
    if (low[node] >= rank[parent]) {
      int piece = visited - rank[node] + 1;
      cutOff[parent] += piece;
      pairsCutOff[parent] += pairs(piece);
      largestPiece[parent] = Math.max(largestPiece[parent], piece);
    }
  }

  private void closeComponent(int first) {
    int size = visited - first;
    for (int i = first; i < visited; i++) {
      int node = order[i];
      int above = size - 1 - cutOff[node];
      if (above < largestPiece[node]) {
        cutOff[node] += above - largestPiece[node];
        pairsCutOff[node] += pairs(above) - pairs(largestPiece[node]);
      }
    }
    if (size < fragments.size(fragments.groupOf(order[first]))) {
      fragments.regroup(order, first, visited);
    }
  }
}
