package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.Demands;

/**
 * Failed nodes, and the survivors in groups that no link joins. The value counts the pairs within
 * groups. A group may hold several components, since a failure looks only a short way for the
 * pieces that it cuts off. So the value is an upper bound, exact after {@link CutNodes#refresh}.
 * Changes since the last {@link #commit} can be undone.
 */
final class Fragments {
  /** The group of a failed node. */
  static final int FAILED = -1;

  private static final long MOVE_WORK = 12;
  private static final long NODE_WORK = 12;
  private static final long LINK_WORK = 3;

  private final Adjacency graph;
  private final Demands demands;
  private final boolean hasDemands;
  private final long base;
  private final Meter meter;
  private final int[] group;
  private final int[] size;
  private final NodeSet failed;
  private final int[] queue;
  private final long[] seenBy;
  private long searches;
  private int[] journal = new int[64];
  private int journalSize;
  private int nextGroup;
  private long value;

  /** Starts with every node failed. */
  Fragments(Instance instance, Meter meter) {
    this.meter = meter;
    graph = instance.graph();
    demands = instance.demands();
    hasDemands = !instance.weights().isUniform();
    base = instance.weights().base();
    int nodes = instance.nodeCount();
    group = new int[nodes];
    size = new int[2 * nodes + 1];
    failed = new NodeSet(nodes);
    queue = new int[nodes];
    seenBy = new long[nodes];
    Arrays.fill(group, FAILED);
    for (int node = 0; node < nodes; node++) {
      failed.add(node);
    }
    meter.spend(NODE_WORK * nodes);
  }

  /** What a failure leaves, with an exact value. */
  static Fragments after(Instance instance, int[] nodes, Meter meter) {
    Fragments fragments = new Fragments(instance, meter);
    boolean[] failed = instance.flags(nodes);
    for (int node = 0; node < failed.length; node++) {
      if (!failed[node]) {
        fragments.restore(node);
        fragments.commit();
      }
    }
    return fragments;
  }

  long value() {
    return value;
  }

  NodeSet failed() {
    return failed;
  }

  int groupOf(int node) {
    return group[node];
  }

  int size(int id) {
    return size[id];
  }

  /** All groups are numbered below this. */
  int groupLimit() {
    return size.length;
  }

  int emptyGroup() {
    while (size[nextGroup] != 0) {
      nextGroup = nextGroup + 1 == size.length ? 0 : nextGroup + 1;
    }
    return nextGroup;
  }

  /** Fails a survivor, and splits off the pieces of at most so many nodes that hung on it. */
  void fail(int node, int largestPiece) {
    int former = group[node];
    move(node, FAILED);
    long firstSearch = searches + 1;
    for (int next : graph.neighbours(node)) {
      if (group[next] == former && seenBy[next] < firstSearch) {
        int count = explore(next, Math.min(largestPiece, size[former] - 1), firstSearch);
        regroup(queue, 0, count);
      }
    }
    meter.spend(LINK_WORK * graph.neighbours(node).length);
  }

  /** Gives a stretch of the nodes a group of their own. No link may leave it. */
  void regroup(int[] nodes, int from, int to) {
    if (from < to) {
      int id = emptyGroup();
      for (int i = from; i < to; i++) {
        move(nodes[i], id);
      }
    }
  }

  /** Brings a failed node back. All that it joins moves to the largest group next to it. */
  void restore(int node) {
    int target = largestGroupAround(node);
    move(node, target);
    int tail = 0;
    queue[tail++] = node;
    for (int head = 0; head < tail; head++) {
      int[] neighbours = graph.neighbours(queue[head]);
      for (int next : neighbours) {
        if (group[next] != target && group[next] != FAILED) {
          move(next, target);
          queue[tail++] = next;
        }
      }
      meter.spend(NODE_WORK + LINK_WORK * neighbours.length);
    }
  }

  void commit() {
    journalSize = 0;
  }

  void undo() {
    while (journalSize > 0) {
      journalSize -= 2;
      assign(journal[journalSize], journal[journalSize + 1]);
    }
  }

  private int largestGroupAround(int node) {
    int largest = emptyGroup();
    for (int next : graph.neighbours(node)) {
      if (group[next] != FAILED && size[group[next]] > size[largest]) {
        largest = group[next];
      }
    }
    return largest;
  }

  /** Queues the component of the start, or returns 0 if it is larger than the limit. */
  private int explore(int start, int limit, long firstSearch) {
    long search = ++searches;
    int tail = 0;
    queue[tail++] = start;
    seenBy[start] = search;
    for (int head = 0; head < tail; head++) {
      int[] neighbours = graph.neighbours(queue[head]);
      meter.spend(NODE_WORK);
      for (int next : neighbours) {
        meter.spend(LINK_WORK);
        if (group[next] != FAILED && seenBy[next] != search) {
          // An earlier search that can still be met has run into the limit.
          if (tail >= limit || seenBy[next] >= firstSearch) {
            return 0;
          }
          seenBy[next] = search;
          queue[tail++] = next;
        }
      }
    }
    return tail;
  }

  private void move(int node, int to) {
    if (journalSize == journal.length) {
      journal = Arrays.copyOf(journal, 2 * journalSize);
    }
    journal[journalSize++] = node;
    journal[journalSize++] = group[node];
    assign(node, to);
  }

  private void assign(int node, int to) {
    int from = group[node];
    if (from == FAILED) {
      failed.remove(node);
    } else {
      value -= base * --size[from];
    }
    if (to == FAILED) {
      failed.add(node);
    } else {
      value += base * size[to]++;
    }
    if (hasDemands) {
      value += demandWithin(node, to) - demandWithin(node, from);
    }
    group[node] = to;
    meter.spend(MOVE_WORK);
  }

  private long demandWithin(int node, int id) {
    if (id == FAILED) {
      return 0;
    }
    int[] partners = demands.partners(node);
    long[] weights = demands.weights(node);
    long sum = 0;
    for (int i = 0; i < partners.length; i++) {
      sum += group[partners[i]] == id ? weights[i] : 0;
    }
    meter.spend(2L * partners.length);
    return sum;
  }
}
