package org.tonet.solvers.topology.cover;

import java.util.Arrays;
import java.util.BitSet;
import org.tonet.solvers.Demand;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Network;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.DistanceMatrix;

/**
 * A cut from a failure that stretches paths beyond the reach. Candidates are built on trial, the
 * shortest first, for as long as the value stays below the level; one of the others is then needed.
 * That also holds where only two links together would help. Each candidate costs O(far pairs), and
 * O(nodes²) if it is built.
 */
final class ReachCut {
  private final Candidates candidates;
  private final Trial trial;
  private final boolean[] failed;
  private final int limit;
  private final long delta;
  private final int[][] distance;

  // The pairs still out of reach.
  private int[] ones = new int[64];
  private int[] others = new int[64];
  private long[] weights = new long[64];
  private int farCount;
  private long value;
  private long work;

  ReachCut(Candidates candidates, Network network, Adjacency graph, Trial trial) {
    this.candidates = candidates;
    this.trial = trial;
    failed = trial.failed(graph.nodeCount());
    limit = graph.limit();
    delta = network.delta();
    distance = DistanceMatrix.ofLinks(graph);
    for (int node = 0; node < failed.length; node++) {
      work += failed[node] ? 0 : DistanceMatrix.pivot(distance, node, limit);
    }
    for (int one = 0; one < failed.length; one++) {
      for (int other = 0; other < one && trial.weights().base() > 0; other++) {
        weigh(one, other, trial.weights().base());
      }
    }
    for (Demand demand : trial.weights().demands()) {
      weigh(demand.from(), demand.to(), demand.weight());
    }
    work += 2L * failed.length * failed.length;
  }

  /** Whether the topology fails the trial, so that there is a cut. */
  boolean exists() {
    return value < trial.level();
  }

  long work() {
    return work;
  }

  /**
   * Once the cut has {@code enough} links, all longer ones join it untried: it is weaker then, but
   * still true.
   */
  Cut build(int enough, Effort effort) {
    BitSet links = new BitSet(candidates.count());
    int size = 0;
    for (int link = 0; link < candidates.count(); link++) {
      int from = candidates.from[link];
      int to = candidates.to[link];
      int step = (int) (candidates.length[link] + delta);
      boolean shortens = !failed[from] && !failed[to] && step < distance[from][to];
      if (shortens && (size >= enough || effort.isOver() || !tryToBuild(from, to, step))) {
        links.set(link);
        size++;
      }
    }
    return trial.cut(links, value);
  }

  private void weigh(int one, int other, long weight) {
    if (failed[one] || failed[other]) {
      return;
    }
    if (distance[one][other] <= limit) {
      value += weight;
      return;
    }
    if (farCount == ones.length) {
      ones = Arrays.copyOf(ones, 2 * farCount);
      others = Arrays.copyOf(others, 2 * farCount);
      weights = Arrays.copyOf(weights, 2 * farCount);
    }
    ones[farCount] = one;
    others[farCount] = other;
    weights[farCount++] = weight;
  }

  private boolean tryToBuild(int from, int to, int step) {
    int[] fromRow = distance[from];
    int[] toRow = distance[to];
    long gain = 0;
    for (int i = 0; i < farCount; i++) {
      int around =
          Math.min(fromRow[ones[i]] + toRow[others[i]], toRow[ones[i]] + fromRow[others[i]]);
      gain += around <= limit - step ? weights[i] : 0;
    }
    work += 40 + 2L * farCount;
    if (value + gain >= trial.level()) {
      return false;
    }
    build(fromRow.clone(), toRow.clone(), step);
    if (gain > 0) {
      value += gain;
      dropNearPairs();
    }
    return true;
  }

  private void build(int[] fromRow, int[] toRow, int step) {
    for (int node = 0; node < distance.length; node++) {
      int toFarEnd = Math.min(fromRow[node], toRow[node]) + step;
      if (toFarEnd <= limit && toFarEnd < Math.max(fromRow[node], toRow[node])) {
        DistanceMatrix.shorten(
            distance[node], fromRow[node] < toRow[node] ? toRow : fromRow, toFarEnd);
        work += DistanceMatrix.rowWork(distance);
      }
    }
    work += 3L * distance.length;
  }

  private void dropNearPairs() {
    int still = 0;
    for (int i = 0; i < farCount; i++) {
      if (distance[ones[i]][others[i]] > limit) {
        ones[still] = ones[i];
        others[still] = others[i];
        weights[still++] = weights[i];
      }
    }
    farCount = still;
  }
}
