package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.Threat;
import org.tonet.solvers.graph.Adjacency;

/** What all threads of one search read and none writes. */
final class Instance {
  // Measured: group testing wins from about this many nodes per failure on.
  private static final int NODES_PER_FAILURE = 25;
  // The distance matrices of one thread: 160 MB at most.
  private static final long MOST_CELLS = 40_000_000;
  // A growth search under a reach cannot be interrupted for up to nodes³ steps.
  private static final long MOST_GROWTH_NODES = 500;

  final Network network;
  final Adjacency graph;
  final PairWeights weights;
  final int failures;
  final int exposed;
  final boolean[] isProtected;

  /** The nodes by falling degree: a hub makes the best start of a component. */
  final int[] byDegree;

  Instance(Network network, Threat threat) {
    this.network = canBind(network) || !network.hasReach() ? network : network.withoutReach();
    graph = new Adjacency(this.network);
    weights = threat.weights();
    failures = threat.failures();
    exposed = network.nodeCount() - threat.protectedNodes().size();
    isProtected = new boolean[network.nodeCount()];
    threat.protectedNodes().forEach(node -> isProtected[node] = true);
    byDegree = sortByDegree(graph);
  }

  /** The search that suits this network. */
  SubtreeSearch newSearch() {
    if (!network.hasReach()) {
      boolean small = graph.nodeCount() <= Long.SIZE && weights.isUniform();
      return new GrowthSearch(this, small ? new BitSetFailure(this) : new ComponentFailure(this));
    }
    if (growsUnderReach()) {
      return new GrowthSearch(this, new ReachFailure(this));
    }
    return new GroupSearch(
        this, groupCells() <= MOST_CELLS ? new MatrixTransit(graph) : new SearchTransit(graph));
  }

  /** At most this many bytes of matrices go to one thread. */
  long bytesPerThread() {
    return network.hasReach() ? Integer.BYTES * Math.min(groupCells(), MOST_CELLS) : 0;
  }

  private boolean growsUnderReach() {
    long nodes = graph.nodeCount();
    return nodes <= MOST_GROWTH_NODES
        && nodes <= Math.max(Long.SIZE, (long) NODES_PER_FAILURE * failures)
        && (failures + 2) * nodes * nodes <= MOST_CELLS;
  }

  // Each failure's group can be halved log(nodes) times, and each halving may add a matrix.
  private long groupCells() {
    double nodes = graph.nodeCount();
    return (long) ((2 + failures * Math.log(nodes + 1) / Math.log(2)) * nodes * nodes);
  }

  /** Whether a path might be too long: not if all links in a row are within the reach. */
  private static boolean canBind(Network network) {
    if (!network.hasReach()) {
      return false;
    }
    long longest = -network.delta();
    for (Link link : network.links()) {
      longest += link.length() > network.reach() ? 0 : link.length() + network.delta();
    }
    return longest > network.reach();
  }

  private static int[] sortByDegree(Adjacency graph) {
    long[] keys = new long[graph.nodeCount()];
    Arrays.setAll(keys, node -> (long) -graph.neighbours(node).length << 32 | node);
    Arrays.sort(keys);
    int[] nodes = new int[keys.length];
    Arrays.setAll(nodes, i -> (int) keys[i]);
    return nodes;
  }
}
