package org.tonet.solvers.topology.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tonet.solvers.Link;

/**
 * A choice of links to build.
 *
 * @param links the longest first
 */
record Draft(List<Link> links) {
  /** A total order, so that no result hangs on the order of the candidates. */
  static final Comparator<Link> SHORTEST_FIRST =
      Comparator.comparingLong(Link::length)
          .thenComparingInt(Link::from)
          .thenComparingInt(Link::to);

  static final Draft EMPTY = new Draft(List.of());

  Draft {
    links = links.stream().sorted(SHORTEST_FIRST.reversed()).toList();
  }

  Draft plus(Link link) {
    List<Link> more = new ArrayList<>(links);
    more.add(link);
    return new Draft(more);
  }

  Draft minus(Link link) {
    List<Link> fewer = new ArrayList<>(links);
    fewer.remove(link);
    return new Draft(fewer);
  }

  long length() {
    return Link.totalLength(links);
  }
}
