package org.tonet.solvers.critical.exact;

import org.tonet.solvers.Effort;

/**
 * Which pairs are in reach when only some nodes may lie inside a path; any node may end one. Nodes
 * are opened to transit in layers, which are taken back in reverse. For one thread.
 */
interface Transit {
  /** Closes every node. */
  void clear();

  /** Opens {@code nodes[from .. to)} as one layer. It may stop short once the effort is over. */
  void open(int[] nodes, int from, int to, Effort effort);

  /** Closes the latest layer. */
  void close();

  /** The distances from a node, valid until the next call. */
  int[] distancesFrom(int node);

  long work();
}
