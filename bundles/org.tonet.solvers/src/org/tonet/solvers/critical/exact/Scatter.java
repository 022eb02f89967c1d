package org.tonet.solvers.critical.exact;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tonet.solvers.graph.Adjacency;

/**
 * Orders the unprotected nodes so that each half, each half of a half, and so on, is spread over
 * the whole network. Such a group can be avoided by short detours.
 */
final class Scatter {
  private Scatter() {}

  static int[] order(Adjacency graph, boolean[] isProtected) {
    int[] nodes = depthFirst(graph).filter(node -> !isProtected[node]).toArray();
    deal(nodes, 0, nodes.length, new SplittableRandom(0));
    return nodes;
  }

  /** Where the second half of {@code from .. to} starts. */
  static int middle(int from, int to) {
    return (from + to + 1) >>> 1;
  }

  // Neighbours in the list go to different halves. Which goes where is random, or else two whole
  // groups would lie side by side.
  private static void deal(int[] nodes, int from, int to, SplittableRandom random) {
    if (to - from < 3) {
      return;
    }
    int[] source = IntStream.range(from, to).map(i -> nodes[i]).toArray();
    int middle = middle(from, to);
    nodes[middle - 1] = source[source.length - 1];
    for (int pair = 0; pair < source.length / 2; pair++) {
      int first = random.nextInt(2);
      nodes[from + pair] = source[2 * pair + first];
      nodes[middle + pair] = source[2 * pair + 1 - first];
    }
    deal(nodes, from, middle, random);
    deal(nodes, middle, to, random);
  }

  private static IntStream depthFirst(Adjacency graph) {
    IntStream.Builder order = IntStream.builder();
    boolean[] seen = new boolean[graph.nodeCount()];
    Deque<Integer> stack = new ArrayDeque<>();
    IntStream.range(0, seen.length).forEach(stack::push);
    while (!stack.isEmpty()) {
      int node = stack.pop();
      if (!seen[node]) {
        seen[node] = true;
        order.add(node);
        IntStream.of(graph.neighbours(node)).forEach(stack::push);
      }
    }
    return order.build();
  }
}
