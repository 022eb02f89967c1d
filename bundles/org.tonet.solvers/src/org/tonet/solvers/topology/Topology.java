package org.tonet.solvers.topology;

import java.util.Comparator;
import java.util.List;
import org.tonet.solvers.Link;
import org.tonet.solvers.critical.Failure;

/**
 * A choice of links with its exact value.
 *
 * @param links the built ones, in the order of their ends
 * @param worst a failure that is proved the worst under the reach, once they are built
 */
public record Topology(List<Link> links, Failure worst) {
  public Topology {
    links =
        links.stream()
            .sorted(Comparator.comparingInt(Link::from).thenComparingInt(Link::to))
            .toList();
  }

  public long value() {
    return worst.value();
  }

  public long length() {
    return Link.totalLength(links);
  }

  /** Whether this leaves more, or as much on less fibre. */
  public boolean isBetterThan(Topology other) {
    return value() != other.value() ? value() > other.value() : length() < other.length();
  }
}
