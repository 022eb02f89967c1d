package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.Demands;

/** A problem in the form that the searches read, shared by all threads. */
final class Instance {
  private final CriticalProblem problem;
  private final Adjacency graph;
  private final Demands demands;
  private final boolean[] canFail;
  private final int[] exposed;
  private final long totalWeight;

  Instance(CriticalProblem problem) {
    this.problem = problem;
    graph = new Adjacency(problem.network());
    demands = new Demands(graph.nodeCount(), weights());
    canFail = new boolean[graph.nodeCount()];
    totalWeight = weights().total(canFail.length);
    Arrays.fill(canFail, true);
    problem.threat().protectedNodes().forEach(node -> canFail[node] = false);
    exposed =
        IntStream.range(0, canFail.length)
            .filter(node -> canFail[node])
            .mapToLong(node -> ((long) -graph.neighbours(node).length << Integer.SIZE) | node)
            .sorted()
            .mapToInt(key -> (int) key)
            .toArray();
  }

  Adjacency graph() {
    return graph;
  }

  Demands demands() {
    return demands;
  }

  PairWeights weights() {
    return problem.threat().weights();
  }

  long totalWeight() {
    return totalWeight;
  }

  int nodeCount() {
    return canFail.length;
  }

  /** Nodes, links and demands together: what one pass over the problem touches. */
  long size() {
    return (long) nodeCount() + graph.linkCount() + weights().demands().size();
  }

  int failures() {
    return problem.threat().failures();
  }

  /** How many failure sets to list. */
  int count() {
    return problem.count();
  }

  boolean canFail(int node) {
    return canFail[node];
  }

  /** Whether any pair with this node may be worth something. */
  boolean hasWeight(int node) {
    return weights().base() > 0 || demands.partners(node).length > 0;
  }

  /** The nodes that can fail, those with most links first. Do not write to the array. */
  int[] exposed() {
    return exposed;
  }

  /** Whether there are several failure sets, and something for them to destroy. */
  boolean hasChoice() {
    return failures() > 0 && failures() < exposed.length && totalWeight > 0;
  }

  /** Fills distinct nodes up to a whole failure set, with the best linked of the others. */
  int[] completed(int... nodes) {
    boolean[] taken = flags(nodes);
    return IntStream.concat(Arrays.stream(nodes), Arrays.stream(exposed).filter(n -> !taken[n]))
        .limit(failures())
        .toArray();
  }

  boolean[] flags(int[] nodes) {
    boolean[] flags = new boolean[nodeCount()];
    for (int node : nodes) {
      flags[node] = true;
    }
    return flags;
  }
}
