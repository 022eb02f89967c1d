package org.tonet.solvers.critical.exact;

import java.util.Arrays;

/** Which nodes have failed and which are kept, in the order decided, so that it can be undone. */
final class Decisions {
  /** The component of a node that is not kept. */
  static final int NO_COMPONENT = -1;

  final boolean[] failed;

  /** The kept nodes; those of one component stand together. */
  final int[] kept;

  /** For a kept node, where its component starts in {@link #kept}. */
  final int[] componentOf;

  int keptCount;
  int failedCount;

  private final Instance instance;
  private final int[] failedNodes;
  private final int[] keptBefore;

  Decisions(Instance instance) {
    this.instance = instance;
    failed = new boolean[instance.graph.nodeCount()];
    kept = new int[failed.length];
    componentOf = new int[failed.length];
    failedNodes = new int[instance.failures];
    keptBefore = new int[instance.failures];
  }

  void clear() {
    Arrays.fill(failed, false);
    Arrays.fill(componentOf, NO_COMPONENT);
    keptCount = 0;
    failedCount = 0;
  }

  void keep(int node) {
    int component = keptCount;
    for (int neighbour : instance.graph.neighbours(node)) {
      if (componentOf[neighbour] != NO_COMPONENT) {
        component = componentOf[neighbour];
      }
    }
    componentOf[node] = component;
    kept[keptCount++] = node;
  }

  void fail(int node) {
    failed[node] = true;
    failedNodes[failedCount] = node;
    keptBefore[failedCount++] = keptCount;
  }

  void undoFailure() {
    failed[failedNodes[--failedCount]] = false;
    while (keptCount > keptBefore[failedCount]) {
      componentOf[kept[--keptCount]] = NO_COMPONENT;
    }
  }

  boolean isUndecided(int node) {
    return !failed[node] && componentOf[node] == NO_COMPONENT;
  }

  /** The undecided node of the highest degree, if any. */
  int firstUndecided() {
    for (int node : instance.byDegree) {
      if (isUndecided(node)) {
        return node;
      }
    }
    return PartialFailure.NONE;
  }

  /** Where the growing component starts in {@link #kept}. */
  int growingStart() {
    return keptCount == 0 ? 0 : componentOf[kept[keptCount - 1]];
  }

  /** How many nodes were kept when the failure of this rank, from 0, was decided. */
  int keptBeforeFailure(int rank) {
    return keptBefore[rank];
  }

  /** What the finished components are worth, before demands and whatever the reach. */
  long finishedValue() {
    long value = 0;
    for (int end = growingStart(); end > 0; end = componentOf[kept[end - 1]]) {
      value += instance.weights.baseOf((long) end - componentOf[kept[end - 1]]);
    }
    return value;
  }
}
