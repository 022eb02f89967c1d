package org.tonet.report.map.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jgrapht.Graph;
import org.jgrapht.alg.util.UnionFind;

/** Connected components in a repeatable order. */
public final class Components {
  private Components() {}

  /** The largest first. Ties, and the nodes of each, keep the order of the graph. */
  public static <E> List<List<String>> of(Graph<String, E> graph) {
    UnionFind<String> sets = new UnionFind<>(graph.vertexSet());
    graph
        .edgeSet()
        .forEach(link -> sets.union(graph.getEdgeSource(link), graph.getEdgeTarget(link)));
    Map<String, List<String>> byRoot = new LinkedHashMap<>();
    for (String node : graph.vertexSet()) {
      byRoot.computeIfAbsent(sets.find(node), root -> new ArrayList<>()).add(node);
    }
    return byRoot.values().stream()
        .sorted(Comparator.comparingInt(component -> -component.size()))
        .toList();
  }
}
