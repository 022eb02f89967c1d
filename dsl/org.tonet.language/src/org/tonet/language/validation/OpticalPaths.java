package org.tonet.language.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import org.tonet.model.Link;
import org.tonet.model.query.FlatNetwork;

/**
 * Shortest optical paths by Dijkstra's algorithm, enough to warn of nodes that are out of reach.
 */
final class OpticalPaths {
  static final long NO_PATH = Long.MAX_VALUE;

  /** A node, and the optical length of a link or path that leads there. */
  record Hop(int node, long length) {}

  private final List<List<Hop>> neighbours = new ArrayList<>();
  private final long delta;

  OpticalPaths(FlatNetwork network) {
    delta = network.delta();
    network.nodes().forEach(node -> neighbours.add(new ArrayList<>()));
    for (Link link : network.links()) {
      int from = network.indexOf(link.getFrom());
      int to = network.indexOf(link.getTo());
      long length = network.length(link) + delta;
      neighbours.get(from).add(new Hop(to, length));
      neighbours.get(to).add(new Hop(from, length));
    }
  }

  /** The first of the nodes farthest from a source. One that no path leads to is the farthest. */
  Hop farthest(int source) {
    long[] lengths = lengths(source);
    int farthest = source;
    for (int node = 0; node < lengths.length; node++) {
      if (lengths[node] > lengths[farthest]) {
        farthest = node;
      }
    }
    return new Hop(farthest, lengths[farthest]);
  }

  private long[] lengths(int source) {
    long[] lengths = new long[neighbours.size()];
    Arrays.fill(lengths, NO_PATH);
    // Each link carries one delta, and a path has one fewer than it has links.
    lengths[source] = -delta;
    Queue<Hop> queue = new PriorityQueue<>(Comparator.comparingLong(Hop::length));
    queue.add(new Hop(source, -delta));
    while (!queue.isEmpty()) {
      Hop reached = queue.remove();
      if (reached.length() == lengths[reached.node()]) {
        for (Hop hop : neighbours.get(reached.node())) {
          long length = reached.length() + hop.length();
          if (length < lengths[hop.node()]) {
            lengths[hop.node()] = length;
            queue.add(new Hop(hop.node(), length));
          }
        }
      }
    }
    return lengths;
  }
}
