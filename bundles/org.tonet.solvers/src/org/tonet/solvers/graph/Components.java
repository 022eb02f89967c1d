package org.tonet.solvers.graph;

import java.util.Arrays;

/** Labels the connected components that a failure leaves, in O(nodes + links). For one thread. */
public final class Components {
  /** The label of a failed node. */
  public static final int NONE = -1;

  private final Adjacency graph;
  private final int[] label;
  private final int[] size;
  private final int[] queue;
  private int count;

  public Components(Adjacency graph) {
    this.graph = graph;
    label = new int[graph.nodeCount()];
    size = new int[label.length];
    queue = new int[label.length];
  }

  /** Labels the components from 0 on, in the order of their first nodes. */
  public void find(boolean[] failed) {
    Arrays.fill(label, NONE);
    count = 0;
    for (int start = 0; start < label.length; start++) {
      if (!failed[start] && label[start] == NONE) {
        size[count] = flood(start, failed);
        count++;
      }
    }
  }

  private int flood(int start, boolean[] failed) {
    int tail = 0;
    queue[tail++] = start;
    label[start] = count;
    for (int head = 0; head < tail; head++) {
      for (int next : graph.neighbours(queue[head])) {
        if (label[next] == NONE && !failed[next]) {
          label[next] = count;
          queue[tail++] = next;
        }
      }
    }
    return tail;
  }

  public int count() {
    return count;
  }

  public int labelOf(int node) {
    return label[node];
  }

  public int size(int component) {
    return size[component];
  }
}
