package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import org.tonet.solvers.graph.Adjacency;

/**
 * Disjoint trees of undecided nodes, one from each frontier node. A failure lies in one tree at
 * most, and every tree that none hits joins the growing component: all bounds rest on that. The
 * trees take one node each in turn, which keeps the largest small. Growing them costs O(nodes +
 * links).
 */
final class Forest {
  /** The tree of a node that lies in none. */
  static final int NO_TREE = -1;

  final int[] treeOf;
  final int[] root;
  final long[] size;

  /** The steps from a node to its tree's root, cut off just past the reach; 0 for a kept node. */
  final int[] depth;

  /** The nodes of all trees, the roots first. */
  final int[] nodes;

  int treeCount;
  int nodeCount;

  private final Instance instance;
  private final Adjacency graph;
  private final Decisions decisions;
  // Each tree is a queue: it grows from `head`, of whose neighbours `cursor` have been seen.
  private final int[] following;
  private final int[] head;
  private final int[] tail;
  private final int[] cursor;
  private final int[] growing;
  private final boolean[] free;

  Forest(Instance instance, Decisions decisions) {
    this.instance = instance;
    this.decisions = decisions;
    graph = instance.graph;
    int count = graph.nodeCount();
    treeOf = new int[count];
    root = new int[count];
    size = new long[count];
    depth = new int[count];
    nodes = new int[count];
    following = new int[count];
    head = new int[count];
    tail = new int[count];
    cursor = new int[count];
    growing = new int[count];
    free = new boolean[count];
  }

  void grow() {
    Arrays.fill(treeOf, NO_TREE);
    Arrays.fill(depth, 0);
    for (int node = 0; node < free.length; node++) {
      free[node] = decisions.isUndecided(node);
    }
    treeCount = 0;
    nodeCount = 0;
    for (int i = decisions.growingStart(); i < decisions.keptCount; i++) {
      for (int neighbour : graph.neighbours(decisions.kept[i])) {
        if (free[neighbour]) {
          plant(neighbour);
        }
      }
    }
    for (int count = treeCount; count > 0; ) {
      int still = 0;
      for (int i = 0; i < count; i++) {
        if (extend(growing[i])) {
          growing[still++] = growing[i];
        }
      }
      count = still;
    }
  }

  /** The root to decide next: a protected one, else that of the greatest weight. */
  int branch(long[] weight) {
    if (treeCount == 0) {
      return decisions.firstUndecided();
    }
    int best = 0;
    for (int tree = 0; tree < treeCount; tree++) {
      if (instance.isProtected[root[tree]]) {
        return root[tree];
      }
      best = weight[tree] > weight[best] ? tree : best;
    }
    return root[best];
  }

  /** The size of the growing component once all trees have joined it. */
  long fullSize() {
    return (long) decisions.keptCount - decisions.growingStart() + nodeCount;
  }

  /** The node through which a kept or forest node's paths run: itself, or its tree's root. */
  int anchor(int node) {
    return treeOf[node] == NO_TREE ? node : root[treeOf[node]];
  }

  private void plant(int node) {
    int tree = treeCount++;
    root[tree] = node;
    head[tree] = node;
    cursor[tree] = 0;
    size[tree] = 0;
    growing[tree] = tree;
    attach(node, tree);
  }

  private boolean extend(int tree) {
    for (int from = head[tree]; ; from = following[from]) {
      int[] neighbours = graph.neighbours(from);
      for (int i = cursor[tree]; i < neighbours.length; i++) {
        int node = neighbours[i];
        if (free[node]) {
          head[tree] = from;
          cursor[tree] = i + 1;
          depth[node] = Math.min(depth[from] + graph.steps(from)[i], graph.limit() + 1);
          following[tail[tree]] = node;
          attach(node, tree);
          return true;
        }
      }
      if (from == tail[tree]) {
        return false;
      }
      cursor[tree] = 0;
    }
  }

  private void attach(int node, int tree) {
    free[node] = false;
    treeOf[node] = tree;
    tail[tree] = node;
    size[tree]++;
    nodes[nodeCount++] = node;
  }
}
