package org.tonet.solvers.critical.memetic;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicInteger;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Workers;
import org.tonet.solvers.critical.Failure;

/**
 * Exact values under the reach, by one search per node. That takes seconds on large networks, so it
 * uses all threads, can be interrupted, and knows what the latest count cost.
 */
final class ReachCounter {
  /** An estimate takes one source in so many. A prime, so as not to follow the rows of a grid. */
  private static final int STRIDE = 17;

  private static final int NODES_PER_THREAD = 128;

  private final Instance instance;
  private final Effort effort;
  private long nanos;
  private long work;

  ReachCounter(Instance instance, Effort effort) {
    this.instance = instance;
    this.effort = effort;
  }

  /** Counts to the end even when stopped, for a solver that has no other answer yet. */
  Failure insist(int[] nodes) {
    return count(nodes, false).orElseThrow();
  }

  /** Empty if the time ran out or the solve was cancelled. */
  Optional<Failure> attempt(int[] nodes) {
    return count(nodes, true);
  }

  /** A cheap figure that compares failures with each other. */
  long estimate(int[] nodes) {
    return sum(nodes, STRIDE, true).orElse(Long.MAX_VALUE);
  }

  /** The work of the latest count. */
  long work() {
    return work;
  }

  /** The part of the remaining effort that another count would take. */
  double share() {
    double ofTime = effort.isTimed() ? nanos / (effort.remainingNanos() + 1.0) : 0;
    return Math.max(ofTime, work / (effort.remainingWork() + 1.0));
  }

  private Optional<Failure> count(int[] nodes, boolean mayStop) {
    long start = System.nanoTime();
    long spent = effort.spent();
    OptionalLong twice = sum(nodes, 1, mayStop);
    nanos = System.nanoTime() - start;
    work = effort.spent() - spent;
    return twice.stream().mapToObj(sum -> Failure.of(nodes, sum / 2)).findAny();
  }

  private OptionalLong sum(int[] nodes, int stride, boolean mayStop) {
    boolean[] failed = instance.flags(nodes);
    AtomicInteger next = new AtomicInteger();
    int threads = Math.min(effort.threads(), 1 + failed.length / NODES_PER_THREAD);
    List<OptionalLong> parts =
        Workers.map(threads, threads, thread -> sumPart(failed, next, stride, mayStop));
    return parts.stream().allMatch(OptionalLong::isPresent)
        ? OptionalLong.of(parts.stream().mapToLong(OptionalLong::getAsLong).sum())
        : OptionalLong.empty();
  }

  private OptionalLong sumPart(boolean[] failed, AtomicInteger next, int stride, boolean mayStop) {
    Meter meter = new Meter(effort);
    ReachProbe probe = new ReachProbe(instance, meter);
    long sum = 0;
    for (int node = next.getAndAdd(stride); node < failed.length; node = next.getAndAdd(stride)) {
      sum += failed[node] ? 0 : probe.served(node, failed);
      // Not for want of work: the threads would race for the last of it.
      if (meter.isOver() && meter.isInterrupted() && mayStop) {
        return OptionalLong.empty();
      }
    }
    meter.settle();
    return OptionalLong.of(sum);
  }
}
