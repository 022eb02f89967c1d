package org.tonet.solvers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.tonet.solvers.topology.TopologyProblem;

/** Answers by trying everything, from the definitions alone. */
public final class BruteForce {
  private static final long FAR = Long.MAX_VALUE / 4;

  private BruteForce() {}

  /** The value of every failure, in rising order. */
  public static List<Long> values(Network network, Threat threat) {
    List<Long> values = new ArrayList<>();
    subsets(
        network.nodeCount(),
        threat.failures(),
        new ArrayList<>(),
        failed -> {
          if (Collections.disjoint(failed, threat.protectedNodes())) {
            values.add(value(network, failed, threat.weights()));
          }
        });
    Collections.sort(values);
    return values;
  }

  public static long worst(Network network, Threat threat) {
    return values(network, threat).get(0);
  }

  /** For each value worth its price, the least length. Empty when no topology is allowed. */
  public static NavigableMap<Long, Long> frontier(TopologyProblem problem) {
    NavigableMap<Long, Long> least = new TreeMap<>();
    for (int size = 0; size <= problem.candidates().size(); size++) {
      subsets(
          problem.candidates().size(),
          size,
          new ArrayList<>(),
          chosen -> {
            List<Link> built = chosen.stream().map(problem.candidates()::get).toList();
            if (isAllowed(problem, built)) {
              long value = worst(problem.base().plus(built), problem.threat());
              least.merge(value, Link.totalLength(built), Math::min);
            }
          });
    }
    NavigableMap<Long, Long> frontier = new TreeMap<>();
    for (Map.Entry<Long, Long> point : least.descendingMap().entrySet()) {
      if (frontier.isEmpty() || point.getValue() < frontier.firstEntry().getValue()) {
        frontier.put(point.getKey(), point.getValue());
      }
    }
    return frontier;
  }

  public static long value(Network network, List<Integer> failed, PairWeights weights) {
    long[][] distance = distances(network, failed);
    long limit = network.hasReach() ? network.reach() + network.delta() : FAR - 1;
    long value = 0;
    for (int a = 0; a < distance.length; a++) {
      for (int b = 0; b < a; b++) {
        value += distance[a][b] <= limit ? weights.base() : 0;
      }
    }
    for (Demand demand : weights.demands()) {
      value += distance[demand.from()][demand.to()] <= limit ? demand.weight() : 0;
    }
    return value;
  }

  private static long[][] distances(Network network, List<Integer> failed) {
    int nodes = network.nodeCount();
    long[][] distance = new long[nodes][nodes];
    Arrays.stream(distance).forEach(row -> Arrays.fill(row, FAR));
    for (Link link : network.links()) {
      if (!failed.contains(link.from()) && !failed.contains(link.to())) {
        distance[link.from()][link.to()] = link.length() + network.delta();
        distance[link.to()][link.from()] = link.length() + network.delta();
      }
    }
    for (int via = 0; via < nodes; via++) {
      for (long[] row : distance) {
        for (int b = 0; b < nodes; b++) {
          row[b] = Math.min(row[b], row[via] + distance[via][b]);
        }
      }
    }
    return distance;
  }

  private static boolean isAllowed(TopologyProblem problem, List<Link> built) {
    if (Link.totalLength(built) > problem.budget()) {
      return false;
    }
    Network network = problem.base().plus(built);
    for (Link link : built) {
      if (Math.max(degree(network, link.from()), degree(network, link.to()))
          > problem.maxDegree()) {
        return false;
      }
    }
    return problem.task() == TopologyProblem.Task.UPGRADE
        || (survives(network, 0)
            && (isTwoConnected(network) || !isTwoConnected(problem.network())));
  }

  private static boolean isTwoConnected(Network network) {
    return survives(network, 0) && survives(network, 1);
  }

  private static boolean survives(Network network, int failures) {
    return worst(network, Threat.of(failures))
        == PairWeights.COUNT.baseOf(network.nodeCount() - failures);
  }

  private static long degree(Network network, int node) {
    return network.links().stream().filter(l -> l.from() == node || l.to() == node).count();
  }

  private static void subsets(
      int below, int size, List<Integer> chosen, Consumer<List<Integer>> use) {
    if (size == 0) {
      use.accept(chosen);
      return;
    }
    for (int next = size - 1; next < below; next++) {
      chosen.add(next);
      subsets(next, size - 1, chosen, use);
      chosen.remove(chosen.size() - 1);
    }
  }
}
