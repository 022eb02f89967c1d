package org.tonet.report.map.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.jgrapht.Graph;
import org.jgrapht.Graphs;
import org.jgrapht.alg.shortestpath.DijkstraShortestPath;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.tonet.report.map.geometry.Point;

/**
 * Places connected nodes so that their distances on the page match those along the links.
 *
 * <p>It corrects one pair at a time, by ever smaller steps: Zheng, Pawar and Goodman, "Graph
 * Drawing by Stochastic Gradient Descent". As in its sparse form, the pairs are the links and each
 * node with a few pivots, so the cost is that of one shortest-path search per pivot.
 */
final class StressLayout {
  private static final int MOST_PIVOTS = 80;
  private static final int LEAST_PIVOTS = 8;
  private static final int TERM_BUDGET = 80_000;
  private static final int ROUNDS = 30;
  private static final double LAST_STEP = 0.02;

  private final Graph<String, DefaultWeightedEdge> graph;
  private final List<String> nodes;
  private final List<Term> terms = new ArrayList<>();
  private final Random random = new Random(1);
  private final double[] xs;
  private final double[] ys;

  /** Asks the node to keep a distance from the other, which does not move for it. */
  private record Term(int node, int other, double distance) {}

  private StressLayout(Graph<String, DefaultWeightedEdge> graph, List<String> nodes) {
    this.graph = graph;
    this.nodes = nodes;
    xs = random.doubles(nodes.size()).toArray();
    ys = random.doubles(nodes.size()).toArray();
  }

  /** Lays out one whole component, wider than high, in the unit of the links' weights. */
  static Map<String, Point> of(Graph<String, DefaultWeightedEdge> graph, List<String> component) {
    StressLayout layout = new StressLayout(graph, component);
    layout.addLinkTerms();
    layout.addPivotTerms();
    layout.descend();
    return layout.levelled();
  }

  private void addLinkTerms() {
    Map<String, Integer> indexes = new HashMap<>();
    nodes.forEach(node -> indexes.put(node, indexes.size()));
    for (String node : nodes) {
      for (DefaultWeightedEdge link : graph.edgesOf(node)) {
        String other = Graphs.getOppositeVertex(graph, link, node);
        terms.add(
            new Term(
                indexes.getOrDefault(node, 0),
                indexes.getOrDefault(other, 0),
                graph.getEdgeWeight(link)));
      }
    }
  }

  private void addPivotTerms() {
    int count = nodes.size();
    int pivots =
        Math.min(count, Math.max(LEAST_PIVOTS, Math.min(MOST_PIVOTS, TERM_BUDGET / count)));
    double[] nearest = new double[count];
    Arrays.fill(nearest, Double.POSITIVE_INFINITY);
    int pivot = 0;
    for (int round = 0; round < pivots; round++) {
      var paths = new DijkstraShortestPath<>(graph).getPaths(nodes.get(pivot));
      int farthest = 0;
      for (int node = 0; node < count; node++) {
        double distance = paths.getWeight(nodes.get(node));
        if (node != pivot) {
          terms.add(new Term(node, pivot, distance));
        }
        nearest[node] = Math.min(nearest[node], distance);
        farthest = nearest[node] > nearest[farthest] ? node : farthest;
      }
      pivot = farthest;
    }
  }

  private void descend() {
    double longest = terms.stream().mapToDouble(Term::distance).max().orElse(1);
    double step = longest * longest;
    double decay = StrictMath.pow(LAST_STEP / step, 1.0 / (ROUNDS - 1));
    for (int round = 0; round < ROUNDS; round++) {
      Collections.shuffle(terms, random);
      for (Term term : terms) {
        correct(term, Math.min(0.7, step / (term.distance() * term.distance())));
      }
      step *= decay;
    }
  }

  private void correct(Term term, double share) {
    double dx = xs[term.node()] - xs[term.other()];
    double dy = ys[term.node()] - ys[term.other()];
    double length = Math.max(1e-9, Math.sqrt(dx * dx + dy * dy));
    double pull = share * (length - term.distance()) / length;
    xs[term.node()] -= pull * dx;
    ys[term.node()] -= pull * dy;
  }

  /** Turns the longest axis of the drawing level, as screens are wide. */
  private Map<String, Point> levelled() {
    double meanX = Arrays.stream(xs).average().orElse(0);
    double meanY = Arrays.stream(ys).average().orElse(0);
    double wider = 0;
    double slant = 0;
    for (int i = 0; i < xs.length; i++) {
      double x = xs[i] - meanX;
      double y = ys[i] - meanY;
      wider += x * x - y * y;
      slant += 2 * x * y;
    }
    Point axis = Point.polar(1, StrictMath.atan2(slant, wider) / 2);
    Point across = new Point(-axis.y(), axis.x());
    Map<String, Point> points = new LinkedHashMap<>();
    for (int i = 0; i < xs.length; i++) {
      Point point = new Point(xs[i] - meanX, ys[i] - meanY);
      points.put(nodes.get(i), new Point(point.dot(axis), point.dot(across)));
    }
    return points;
  }
}
