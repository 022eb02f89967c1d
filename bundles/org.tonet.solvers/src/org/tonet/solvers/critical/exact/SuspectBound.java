package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import org.tonet.solvers.Effort;
import org.tonet.solvers.graph.Demands;

/**
 * The weight that stays in reach over paths that avoid all {@link Suspects}, less what ends at the
 * heaviest nodes of each group. It is exact once all failures are certain, and costs O(nodes²).
 */
final class SuspectBound {
  private final Instance instance;
  private final int[] order;
  private final Transit transit;
  private final Demands demands;
  private final Heaviest heaviest;
  private final boolean[] failed;
  private final int[] failedNodes;
  private final long[] nearPairs;
  private final long[] nearDemand;
  private int failedCount;
  private long work;

  SuspectBound(Instance instance, int[] order, Transit transit) {
    this.instance = instance;
    this.order = order;
    this.transit = transit;
    int nodes = instance.graph.nodeCount();
    demands = new Demands(nodes, instance.weights);
    heaviest = new Heaviest(instance.failures);
    failed = new boolean[nodes];
    failedNodes = new int[instance.failures];
    nearPairs = new long[nodes];
    nearDemand = new long[nodes];
  }

  /** Means nothing if the effort is over by its end. */
  long of(Suspects suspects, Effort effort) {
    Arrays.fill(failed, false);
    failedCount = 0;
    suspects.forEachCertain(
        position -> {
          failed[order[position]] = true;
          failedNodes[failedCount++] = order[position];
        });
    long pairs = 0;
    long demand = 0;
    for (int node = 0; node < failed.length && (node % 16 > 0 || !effort.isOver()); node++) {
      if (!failed[node]) {
        measure(node);
        pairs += nearPairs[node];
        demand += nearDemand[node];
      }
    }
    work +=
        (long) failed.length * (20 + failed.length / 6) + 4L * instance.weights.demands().size();
    return instance.weights.base() * pairBound(suspects, pairs / 2)
        + Math.max(0, demand / 2 - heaviestOf(suspects, nearDemand));
  }

  /** The certain failures of the latest bound. */
  int[] failedNodes() {
    return Arrays.copyOf(failedNodes, failedCount);
  }

  long work() {
    return work;
  }

  // The second count takes no pair of two failures off twice, and is exact when no pair is far.
  private long pairBound(Suspects suspects, long near) {
    long alive = (long) failed.length - failedCount;
    long survivors = (long) failed.length - instance.failures;
    long far = alive * (alive - 1) / 2 - near;
    long best =
        Math.max(near - heaviestOf(suspects, nearPairs), survivors * (survivors - 1) / 2 - far);
    return Math.max(0, best);
  }

  private long heaviestOf(Suspects suspects, long[] weight) {
    long sum = 0;
    for (int group = 0; group < suspects.groups(); group++) {
      if (!suspects.isCertain(group)) {
        heaviest.start(suspects.failures(group));
        for (int position = suspects.from(group); position < suspects.to(group); position++) {
          heaviest.add(weight[order[position]]);
        }
        sum += heaviest.sum();
      }
    }
    return sum;
  }

  private void measure(int node) {
    int[] distances = transit.distancesFrom(node);
    int limit = instance.graph.limit();
    int near = distances.length - 1 - countAbove(distances, limit);
    for (int i = 0; i < failedCount; i++) {
      near -= distances[failedNodes[i]] <= limit ? 1 : 0;
    }
    nearPairs[node] = near;
    nearDemand[node] = 0;
    int[] partners = demands.partners(node);
    for (int i = 0; i < partners.length; i++) {
      if (distances[partners[i]] <= limit && !failed[partners[i]]) {
        nearDemand[node] += demands.weights(node)[i];
      }
    }
  }

  private static int countAbove(int[] distances, int limit) {
    int count = 0;
    for (int distance : distances) {
      count += (limit - distance) >>> 31;
    }
    return count;
  }
}
