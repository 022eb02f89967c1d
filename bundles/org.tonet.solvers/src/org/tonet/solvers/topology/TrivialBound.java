package org.tonet.solvers.topology;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonet.solvers.Demand;
import org.tonet.solvers.Threat;

/** A value that no topology exceeds, whatever its budget. */
public final class TrivialBound {
  private TrivialBound() {}

  /** What is left if the nodes with the most traffic fail and all others stay in reach. */
  public static long of(int nodeCount, Threat threat) {
    List<Demand> demands = threat.weights().demands();
    long[] traffic = new long[nodeCount];
    for (Demand demand : demands) {
      traffic[demand.from()] += demand.weight();
      traffic[demand.to()] += demand.weight();
    }
    Set<Integer> failed =
        IntStream.range(0, nodeCount)
            .boxed()
            .filter(node -> !threat.protectedNodes().contains(node))
            .sorted(Comparator.comparingLong(node -> -traffic[node]))
            .limit(threat.failures())
            .collect(Collectors.toSet());
    return threat.weights().baseOf(nodeCount - threat.failures())
        + demands.stream()
            .filter(demand -> !failed.contains(demand.from()) && !failed.contains(demand.to()))
            .mapToLong(Demand::weight)
            .sum();
  }
}
