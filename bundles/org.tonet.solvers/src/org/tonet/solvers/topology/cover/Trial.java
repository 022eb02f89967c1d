package org.tonet.solvers.topology.cover;

import java.util.BitSet;
import java.util.List;
import org.tonet.solvers.PairWeights;

/**
 * A test that a topology may fail: once these nodes are lost, so much weight must stay in reach.
 *
 * @param isRequirement whether every allowed design must pass, whatever its value
 */
record Trial(List<Integer> nodes, PairWeights weights, long level, boolean isRequirement) {
  /** All pairs of the other nodes must stay in reach. */
  static Trial ofRequirement(List<Integer> nodes, int nodeCount) {
    long all = PairWeights.COUNT.baseOf((long) nodeCount - nodes.size());
    return new Trial(nodes, PairWeights.COUNT, all, true);
  }

  boolean[] failed(int nodeCount) {
    boolean[] failed = new boolean[nodeCount];
    nodes.forEach(node -> failed[node] = true);
    return failed;
  }

  /** The cut of these links, without which this test leaves at most so much. */
  Cut cut(BitSet links, long value) {
    return new LinkCut(links, isRequirement ? Cut.ALWAYS : value);
  }
}
