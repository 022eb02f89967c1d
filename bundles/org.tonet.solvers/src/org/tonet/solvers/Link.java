package org.tonet.solvers;

/**
 * An undirected fibre link. The smaller node comes first, so equal links are equal records.
 *
 * @param length in whole units of the network's precision
 */
public record Link(int from, int to, long length) {
  public Link {
    if (from < 0 || to < 0 || from == to || length < 0) {
      throw new IllegalArgumentException(
          "Not a link: " + from + " -- " + to + " of length " + length);
    }
    int smaller = Math.min(from, to);
    to = Math.max(from, to);
    from = smaller;
  }

  /** The summed length of the links. */
  public static long totalLength(Iterable<Link> links) {
    long total = 0;
    for (Link link : links) {
      total = Math.addExact(total, link.length);
    }
    return total;
  }
}
