package org.tonet.report.map;

import org.tonet.model.NodePair;

/** The names at the two ends of a link, in alphabetical order since links have no direction. */
public record Ends(String from, String to) {
  public Ends {
    if (from.compareTo(to) > 0) {
      String first = to;
      to = from;
      from = first;
    }
  }

  /** The ends of a pair whose nodes are both known. */
  public static Ends of(NodePair pair) {
    return new Ends(pair.getFrom().getName(), pair.getTo().getName());
  }

  public boolean touches(String node) {
    return from.equals(node) || to.equals(node);
  }
}
