package org.tonet.solvers;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * A transparent optical network on the nodes {@code 0 .. nodeCount - 1}. Two nodes are in reach
 * when some path's links, plus {@code delta} per intermediate node, sum to at most {@code reach}.
 * All lengths are whole units of one precision.
 *
 * @param reach the transparent reach, or {@link #UNLIMITED}
 */
public record Network(int nodeCount, List<Link> links, long reach, long delta) {
  /** The reach of a network in which every path will do. */
  public static final long UNLIMITED = Long.MAX_VALUE;

  /** The greatest limited reach plus delta: the searches add two such distances in an int. */
  public static final long MAX_REACH = 1_000_000_000;

  public Network {
    links = List.copyOf(links);
    if (nodeCount < 0 || reach < 0 || delta < 0) {
      throw new IllegalArgumentException(
          "Negative size: " + nodeCount + " nodes, reach " + reach + ", delta " + delta);
    }
    if (reach != UNLIMITED && reach > MAX_REACH - delta) {
      throw new IllegalArgumentException(
          "Reach " + reach + " plus delta " + delta + " exceeds " + MAX_REACH);
    }
    for (Link link : links) {
      if (link.to() >= nodeCount) {
        throw new IllegalArgumentException(link + " ends outside the " + nodeCount + " nodes");
      }
    }
  }

  public boolean hasReach() {
    return reach != UNLIMITED;
  }

  /** The same nodes and the links that light can cross, with no limit on a path's length. */
  public Network withoutReach() {
    return new Network(
        nodeCount, links.stream().filter(link -> link.length() <= reach).toList(), UNLIMITED, 0);
  }

  public Network withLinks(List<Link> replacement) {
    return new Network(nodeCount, replacement, reach, delta);
  }

  public Network plus(Collection<Link> added) {
    List<Link> all = new ArrayList<>(links);
    all.addAll(added);
    return withLinks(all);
  }
}
