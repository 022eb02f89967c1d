package org.tonet.solvers.graph;

import java.util.Arrays;

/**
 * The nodes in reach of one source: Dijkstra's algorithm, cut off at the reach. A search costs O(m
 * log m) for the m links that it touches, however large the rest is. For one thread.
 */
public final class ShortestPaths {
  /** The distance of a node out of reach. Two of these still add up within an int. */
  public static final int FAR = Integer.MAX_VALUE / 2;

  private final Adjacency graph;
  private final int[] distance;
  private final int[] previous;
  private final int[] reached;
  // A binary heap of distance << 32 | node. Outdated entries are skipped when they surface.
  private final long[] heap;
  private int heapSize;
  private int count;

  public ShortestPaths(Adjacency graph) {
    this.graph = graph;
    distance = new int[graph.nodeCount()];
    previous = new int[distance.length];
    reached = new int[distance.length];
    heap = new long[2 * graph.linkCount() + 1];
    Arrays.fill(distance, FAR);
  }

  /** Searches from a surviving node, and returns how many nodes it reaches, itself included. */
  public int search(int source, boolean[] failed) {
    for (int i = 0; i < count; i++) {
      distance[reached[i]] = FAR;
    }
    count = 0;
    distance[source] = 0;
    previous[source] = source;
    push(source);
    while (heapSize > 0) {
      long entry = pop();
      int node = (int) entry;
      if (entry >> 32 == distance[node]) {
        reached[count++] = node;
        relax(node, failed);
      }
    }
    return count;
  }

  /** The reached nodes, nearest first. */
  public int reached(int index) {
    return reached[index];
  }

  /** In {@link Adjacency#steps}, or {@link #FAR}. */
  public int distance(int node) {
    return distance[node];
  }

  /** The node before a reached one on its shortest path; the source precedes itself. */
  public int previous(int node) {
    return previous[node];
  }

  private void relax(int node, boolean[] failed) {
    int[] neighbours = graph.neighbours(node);
    int[] steps = graph.steps(node);
    for (int i = 0; i < neighbours.length; i++) {
      int next = neighbours[i];
      int through = distance[node] + steps[i];
      if (through < distance[next] && through <= graph.limit() && !failed[next]) {
        distance[next] = through;
        previous[next] = node;
        push((long) through << 32 | next);
      }
    }
  }

  private void push(long entry) {
    int slot = heapSize++;
    while (slot > 0 && heap[(slot - 1) >> 1] > entry) {
      heap[slot] = heap[(slot - 1) >> 1];
      slot = (slot - 1) >> 1;
    }
    heap[slot] = entry;
  }

  private long pop() {
    long top = heap[0];
    long last = heap[--heapSize];
    int slot = 0;
    for (int child = 1; child < heapSize; child = 2 * slot + 1) {
      if (child + 1 < heapSize && heap[child + 1] < heap[child]) {
        child++;
      }
      if (heap[child] >= last) {
        break;
      }
      heap[slot] = heap[child];
      slot = child;
    }
    heap[slot] = last;
    return top;
  }
}
