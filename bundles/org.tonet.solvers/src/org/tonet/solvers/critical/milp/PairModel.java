package org.tonet.solvers.critical.milp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tonet.solvers.Demand;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.Threat;

/**
 * What both formulations share. A variable per node says that it fails, and a variable per pair
 * that it stays in reach. Exactly the threat's number of nodes fail, a link keeps its ends in reach
 * unless one of them fails, and the weight in reach is minimised. The node variables come first.
 */
final class PairModel {
  /** The most nodes for which a model is built. */
  static final int MAX_NODES = 300;

  /** The most rows with which a model is solved. */
  static final int MAX_ROWS = 200_000;

  /** The variables in {@code plus}, less those in {@code minus}, sum to {@code least} or more. */
  record Row(List<Integer> plus, List<Integer> minus, int least) {}

  private final int nodeCount;
  private final Threat threat;
  private final long[] costs;
  private final List<Row> rows = new ArrayList<>();

  PairModel(Network network, Threat threat) {
    this.threat = threat;
    nodeCount = network.nodeCount();
    costs = new long[nodeCount + nodeCount * (nodeCount - 1) / 2];
    Arrays.fill(costs, nodeCount, costs.length, threat.weights().base());
    for (Demand demand : threat.weights().demands()) {
      costs[pair(demand.from(), demand.to())] += demand.weight();
    }
    for (Link link : network.withoutReach().links()) {
      addPath(List.of(link.from(), link.to()));
    }
  }

  /** The variable of two different nodes. */
  int pair(int one, int other) {
    int high = Math.max(one, other);
    return nodeCount + high * (high - 1) / 2 + Math.min(one, other);
  }

  /** The path's ends stay in reach unless one of its nodes fails. */
  void addPath(List<Integer> path) {
    List<Integer> variables = new ArrayList<>(path);
    variables.add(pair(path.get(0), path.get(path.size() - 1)));
    rows.add(new Row(variables, List.of(), 1));
  }

  /** Two nodes stay connected if both stay connected to a third. */
  void addTriangle(int from, int via, int to) {
    rows.add(new Row(List.of(pair(from, to)), List.of(pair(from, via), pair(via, to), via), -1));
  }

  /** These nodes do not all fail. */
  void exclude(List<Integer> nodes) {
    rows.add(new Row(List.of(), nodes, 1 - nodes.size()));
  }

  boolean isTooLarge() {
    return rows.size() > MAX_ROWS;
  }

  int nodeCount() {
    return nodeCount;
  }

  int failures() {
    return threat.failures();
  }

  int variableCount() {
    return costs.length;
  }

  long cost(int variable) {
    return costs[variable];
  }

  int upperBound(int variable) {
    return threat.protectedNodes().contains(variable) ? 0 : 1;
  }

  List<Row> rows() {
    return rows;
  }

  List<Integer> failedNodes(BitSet ones) {
    return IntStream.range(0, nodeCount).filter(ones::get).boxed().toList();
  }
}
