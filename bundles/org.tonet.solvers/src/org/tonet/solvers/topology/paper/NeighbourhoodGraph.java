package org.tonet.solvers.topology.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;
import org.tonet.solvers.Link;

/**
 * Where a design starts, the relative neighbourhood graph: the links whose ends have no third node
 * nearer to both. Ties go by the order of the candidates, so the graph holds a minimum spanning
 * tree whatever the lengths are. It costs O(candidates × nodes / 64).
 */
final class NeighbourhoodGraph {
  private NeighbourhoodGraph() {}

  /** Where the budget or the degrees do not allow it all, a tree and its shortest other links. */
  static Draft of(Site site) {
    Draft tree = spanningForest(site, site.maxDegree());
    Set<Link> links =
        new LinkedHashSet<>(tree.links().stream().sorted(Draft.SHORTEST_FIRST).toList());
    BitSet[] nearer = new BitSet[site.nodeCount()];
    Arrays.setAll(nearer, node -> new BitSet());
    for (Link link : site.candidates()) {
      if (!nearer[link.from()].intersects(nearer[link.to()])) {
        links.add(link);
      }
      nearer[link.from()].set(link.to());
      nearer[link.to()].set(link.from());
    }
    return site.asManyAsFit(links);
  }

  /** Kruskal's algorithm, which passes over links at full nodes. It may exceed the budget. */
  static Draft spanningForest(Site site, int maxDegree) {
    UnionFind<Integer> parts =
        new UnionFind<>(IntStream.range(0, site.nodeCount()).boxed().collect(Collectors.toSet()));
    int[] degrees = new int[site.nodeCount()];
    List<Link> forest = new ArrayList<>();
    for (Link link : site.candidates()) {
      if (parts.numberOfSets() > 1
          && Math.max(degrees[link.from()], degrees[link.to()]) < maxDegree
          && !parts.inSameSet(link.from(), link.to())) {
        degrees[link.from()]++;
        degrees[link.to()]++;
        parts.union(link.from(), link.to());
        forest.add(link);
      }
    }
    return new Draft(forest);
  }
}
