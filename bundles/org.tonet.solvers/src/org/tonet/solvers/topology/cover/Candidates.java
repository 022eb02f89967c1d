package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.topology.TopologyProblem;

/** The links that the search may build, numbered from the shortest on. Shared and never changed. */
final class Candidates {
  /** All pairs of 283 nodes. Steps and cuts slow down with every candidate. */
  private static final int MOST = 40_000;

  // Rows and pockets pack a node into 12 bits.
  private static final int MOST_NODES = 4096;

  final int[] from;
  final int[] to;
  final long[] length;

  /** How many links each node may still get. */
  final int[] freeDegree;

  /** Whether every link that some allowed topology could use is here, as a proof demands. */
  final boolean isComplete;

  private final Network base;
  private final List<Link> links;
  private final Map<Link, Integer> numbers = new HashMap<>();

  Candidates(TopologyProblem problem) {
    base = problem.base();
    if (base.nodeCount() > MOST_NODES) {
      throw new IllegalArgumentException(
          base.nodeCount() + " nodes; a topology search takes " + MOST_NODES);
    }
    freeDegree = new int[base.nodeCount()];
    Arrays.fill(freeDegree, problem.maxDegree());
    for (Link link : base.links()) {
      freeDegree[link.from()]--;
      freeDegree[link.to()]--;
    }
    List<Link> usable =
        problem.candidates().stream()
            .filter(link -> link.length() <= Math.min(problem.budget(), base.reach()))
            .filter(link -> freeDegree[link.from()] > 0 && freeDegree[link.to()] > 0)
            .sorted(Comparator.comparingLong(Link::length))
            .toList();
    isComplete = usable.size() <= MOST;
    links = isComplete ? usable : thinOut(usable, problem.network());
    from = links.stream().mapToInt(Link::from).toArray();
    to = links.stream().mapToInt(Link::to).toArray();
    length = links.stream().mapToLong(Link::length).toArray();
    IntStream.range(0, links.size()).forEach(i -> numbers.put(links.get(i), i));
  }

  /**
   * Keeps each node's nearest links, and ever fewer of its longer ones. The network's own stay too,
   * so that a design can always fall back on them.
   */
  private static List<Link> thinOut(List<Link> sorted, Network network) {
    Set<Link> own = new HashSet<>(network.links());
    int nodes = network.nodeCount();
    int nearest = Math.max(8, MOST / nodes / 2);
    int[] rank = new int[nodes];
    List<Link> kept = new ArrayList<>();
    for (Link link : sorted) {
      int first = ++rank[link.from()];
      int second = ++rank[link.to()];
      if (Math.min(first, second) <= nearest
          || Integer.bitCount(first) == 1
          || own.contains(link)) {
        kept.add(link);
      }
    }
    return kept;
  }

  int count() {
    return from.length;
  }

  int nodeCount() {
    return freeDegree.length;
  }

  boolean touches(int link, int node) {
    return from[link] == node || to[link] == node;
  }

  boolean keepsDegrees(int[] chosen) {
    int[] free = freeDegree.clone();
    return Arrays.stream(chosen).allMatch(link -> --free[from[link]] >= 0 && --free[to[link]] >= 0);
  }

  List<Link> links(int[] chosen) {
    return Arrays.stream(chosen).mapToObj(links::get).toList();
  }

  /** The numbers of those of the links that are candidates. */
  int[] numbers(List<Link> some) {
    return some.stream().map(numbers::get).filter(Objects::nonNull).mapToInt(i -> i).toArray();
  }

  /** The network with the chosen links built. */
  Network network(int[] chosen) {
    return base.plus(links(chosen));
  }

  long length(int[] chosen) {
    return Arrays.stream(chosen).mapToLong(link -> length[link]).sum();
  }
}
