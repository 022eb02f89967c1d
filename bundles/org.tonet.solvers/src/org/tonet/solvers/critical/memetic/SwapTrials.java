package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A failure under the reach, and trials that swap one of its nodes for a survivor. Only sources in
 * reach of those two can notice. They are searched in random order, and a trial ends as soon as the
 * sample leaves little doubt. Most swaps are bad, and cost only a few searches.
 */
final class SwapTrials {
  private static final long UNKNOWN = -1;
  private static final int LEAST_SAMPLE = 6;
  private static final int PATIENCE = 8;
  private static final double ERRORS_TO_REFUSE = 1;
  private static final double ERRORS_TO_ACCEPT = 2.5;
  private static final long SORT_WORK = 30;

  private final Instance instance;
  private final ReachProbe probe;
  private final SplittableRandom random;
  private final Meter meter;
  private final boolean[] before;
  private final boolean[] after;
  private final NodeSet failed;
  private final long[] served;
  private final long[] servedAfter;
  private final boolean[] isAffected;
  // The sources that may notice, as random key << 32 | node.
  private final long[] affected;
  private int affectedCount;
  private int searched;
  // Fixed between swaps, so that trials sample the same sources and find their weights known.
  private long shuffle;

  SwapTrials(Instance instance, int[] nodes, SplittableRandom random, Meter meter) {
    this.instance = instance;
    this.random = random;
    this.meter = meter;
    probe = new ReachProbe(instance, meter);
    before = instance.flags(nodes);
    after = before.clone();
    failed = new NodeSet(before.length);
    Arrays.stream(nodes).forEach(failed::add);
    served = new long[before.length];
    Arrays.fill(served, UNKNOWN);
    servedAfter = new long[before.length];
    isAffected = new boolean[before.length];
    affected = new long[before.length];
    shuffle = random.nextLong();
  }

  NodeSet failed() {
    return failed;
  }

  /** The failed nodes as flags. Do not write to the array. */
  boolean[] flags() {
    return before;
  }

  /**
   * Swaps if the value seems to rise by no more than allowed. Returns the rise, which is exact if
   * the swap was made and a convincing sample takes in all sources that could notice.
   *
   * @param convincing the least sample on which to swap
   */
  double attempt(int restored, int struck, double allowed, int convincing) {
    after[restored] = false;
    after[struck] = true;
    affectedCount = 0;
    long own = gather(restored, after) - gather(struck, before);
    Arrays.sort(affected, 0, affectedCount);
    meter.spend(SORT_WORK * affectedCount);
    // Each pair counts at both of its ends.
    double rise = (own + sample(2 * allowed - own, convincing)) / 2;
    if (rise <= allowed) {
      keep(restored, struck);
    } else {
      after[restored] = true;
      after[struck] = false;
    }
    for (int i = 0; i < affectedCount; i++) {
      isAffected[(int) affected[i]] = false;
    }
    return rise;
  }

  private long gather(int centre, boolean[] flags) {
    long weight = probe.served(centre, flags);
    for (int i = 1; i < probe.reached(); i++) {
      int node = probe.paths().reached(i);
      if (!isAffected[node] && before[node] == after[node] && instance.hasWeight(node)) {
        isAffected[node] = true;
        long key = NodeSet.scramble(shuffle + node);
        affected[affectedCount++] = (key << Integer.SIZE) | node;
      }
    }
    return weight;
  }

  /** Estimates the summed change of the affected sources. */
  private double sample(double allowed, int convincing) {
    double sum = 0;
    double squares = 0;
    searched = 0;
    while (searched < Math.min(affectedCount, PATIENCE * convincing)) {
      double change = (double) changeAt((int) affected[searched++]);
      sum += change;
      squares += change * change;
      if (meter.isOver()) {
        return Double.POSITIVE_INFINITY;
      }
      double excess = sum / searched - allowed / affectedCount;
      int needed = excess > 0 ? LEAST_SAMPLE : convincing;
      // A bad swap that is taken does more harm than a good one that is missed.
      double errors = excess > 0 ? ERRORS_TO_REFUSE : ERRORS_TO_ACCEPT;
      if (searched >= needed && Math.abs(excess) >= errors * standardError(sum, squares)) {
        break;
      }
    }
    return searched == affectedCount ? sum : sum * affectedCount / searched;
  }

  private double standardError(double sum, double squares) {
    double mean = sum / searched;
    double variance = Math.max(0, squares / searched - mean * mean);
    double unseen = 1 - (double) searched / affectedCount;
    return Math.sqrt(variance * unseen / (searched - 1));
  }

  private long changeAt(int source) {
    if (served[source] == UNKNOWN) {
      served[source] = probe.served(source, before);
    }
    servedAfter[source] = probe.served(source, after);
    return servedAfter[source] - served[source];
  }

  private void keep(int restored, int struck) {
    before[restored] = false;
    before[struck] = true;
    failed.remove(restored);
    failed.add(struck);
    served[restored] = UNKNOWN;
    for (int i = 0; i < affectedCount; i++) {
      int source = (int) affected[i];
      served[source] = i < searched ? servedAfter[source] : UNKNOWN;
    }
    shuffle = random.nextLong();
  }
}
