package org.tonet.solvers.topology;

import java.util.ArrayList;
import java.util.List;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.critical.OutageEvaluator;

/** What a topology must be, whatever its value. */
public enum Requirement {
  /** Any upgrade will do. */
  NONE,
  /** Every pair is in reach. */
  TRANSPARENT,
  /** Every pair is in reach, also after any one other node fails. */
  TWO_CONNECTED;

  public static Requirement of(TopologyProblem problem) {
    if (problem.task() == TopologyProblem.Task.UPGRADE) {
      return NONE;
    }
    return TWO_CONNECTED.isMetBy(problem.network()) ? TWO_CONNECTED : TRANSPARENT;
  }

  /** The failures, the empty one first, after which all surviving pairs must be in reach. */
  public List<List<Integer>> failuresToSurvive(int nodeCount) {
    List<List<Integer>> failures = new ArrayList<>();
    if (this != NONE) {
      failures.add(List.of());
    }
    for (int node = 0; this == TWO_CONNECTED && node < nodeCount; node++) {
      failures.add(List.of(node));
    }
    return failures;
  }

  public boolean isMetBy(Network network) {
    OutageEvaluator evaluator = new OutageEvaluator(network, PairWeights.COUNT);
    int nodes = network.nodeCount();
    return failuresToSurvive(nodes).stream()
        .allMatch(
            failed -> evaluator.value(failed) == PairWeights.COUNT.baseOf(nodes - failed.size()));
  }
}
