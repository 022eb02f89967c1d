package org.tonet.solvers.critical;

import java.util.Arrays;
import java.util.List;

/**
 * Nodes that fail together.
 *
 * @param nodes in ascending order
 * @param value the exact weight of the pairs that stay in reach
 */
public record Failure(List<Integer> nodes, long value) {
  public Failure {
    nodes = nodes.stream().sorted().toList();
  }

  public static Failure of(int[] nodes, long value) {
    return new Failure(Arrays.stream(nodes).boxed().toList(), value);
  }

  public int[] nodeArray() {
    return nodes.stream().mapToInt(Integer::intValue).toArray();
  }
}
