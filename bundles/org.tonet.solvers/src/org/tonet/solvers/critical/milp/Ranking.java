package org.tonet.solvers.critical.milp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Status;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.OutageEvaluator;
import org.tonet.solvers.graph.Adjacency;

/** The worst failures seen so far, each with its exact value, and a bound on those not seen. */
final class Ranking {
  private final CriticalProblem problem;
  private final Effort effort;
  private final OutageEvaluator evaluator;
  private final List<Failure> worst = new ArrayList<>();
  private long unseenBound;

  Ranking(CriticalProblem problem, Effort effort) {
    this.problem = problem;
    this.effort = effort;
    evaluator = new OutageEvaluator(problem.network(), problem.threat().weights());
  }

  /** Adds the nodes of highest degree: the answer of a search that gets nowhere. */
  void addBusiestNodes() {
    Adjacency graph = new Adjacency(problem.network());
    add(
        IntStream.range(0, graph.nodeCount())
            .boxed()
            .filter(node -> !problem.threat().protectedNodes().contains(node))
            .sorted(Comparator.comparingInt(node -> -graph.neighbours(node).length))
            .limit(problem.threat().failures())
            .toList());
  }

  void add(List<Integer> nodes) {
    Failure failure = new Failure(nodes, evaluator.value(nodes));
    effort.spend(evaluator.work());
    if (worst.isEmpty() || failure.value() < worst.get(0).value()) {
      effort.monitor().improved(failure.value());
    }
    if (!worst.contains(failure)) {
      worst.add(failure);
      worst.sort(Comparator.comparingLong(Failure::value));
    }
    if (worst.size() > problem.count()) {
      worst.remove(worst.size() - 1);
    }
  }

  /** Notes that every failure not added so far leaves at least this much. */
  void boundUnseen(long bound) {
    if (bound > unseenBound) {
      unseenBound = bound;
      effort.monitor().bounded(bound());
    }
  }

  boolean isProved() {
    return worst.size() == problem.count()
        ? unseenBound >= worst.get(worst.size() - 1).value()
        : unseenBound == Long.MAX_VALUE;
  }

  CriticalSolution solution() {
    return new CriticalSolution(worst, bound(), isProved() ? Status.OPTIMAL : Status.FEASIBLE);
  }

  private long bound() {
    return Math.min(unseenBound, worst.get(0).value());
  }
}
