package org.tonet.solvers.topology.paper;

import java.util.ArrayList;
import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.critical.OutageEvaluator;

/** Failures that were the worst of earlier drafts. Most bad drafts fall to one of them cheaply. */
final class KnownFailures {
  private static final int CAPACITY = 400;

  private final PairWeights weights;
  // The most recently useful first.
  private final List<List<Integer>> failures = new ArrayList<>();

  KnownFailures(PairWeights weights) {
    this.weights = weights;
  }

  void add(List<Integer> nodes) {
    failures.remove(nodes);
    failures.add(0, nodes);
    if (failures.size() > CAPACITY) {
      failures.remove(CAPACITY);
    }
  }

  /** Whether one of them is seen to leave less than the level before the effort is over. */
  boolean breakLevel(Network network, long level, Effort effort) {
    OutageEvaluator evaluator = new OutageEvaluator(network, weights);
    for (int i = 0; i < failures.size() && !effort.isOver(); i++) {
      long value = evaluator.value(failures.get(i));
      effort.spend(evaluator.work());
      if (value < level) {
        add(failures.get(i));
        return true;
      }
    }
    return false;
  }
}
