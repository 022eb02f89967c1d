package org.tonet.solvers.critical.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Queue;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Network;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.Workers;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;

/**
 * One branch and bound over failures, which can be paused and resumed.
 *
 * <p>It runs in waves. Each takes the open subtrees of the lowest bounds, visits them side by side
 * for a fixed quota of work, and only then merges what they found. So the cores stay evenly loaded,
 * the bound rises, and no result depends on the number of threads.
 */
public final class FailureSearch {
  private static final int WAVE = 32;
  private static final long FULL_QUOTA = 4 * Effort.MILLISECOND;
  // With more open subtrees than this, those of the highest bounds go first, as they end soonest.
  private static final int CROWD = 4000;

  private record Entry(Subtree subtree, long arrival) {}

  private final Instance instance;
  private final Findings findings;
  private final int mostThreads;
  private final Queue<SubtreeSearch> idle = new ConcurrentLinkedQueue<>();
  private final NavigableSet<Entry> open =
      new TreeSet<>(
          Comparator.comparingLong((Entry entry) -> entry.subtree.bound)
              .thenComparingLong(entry -> -entry.arrival));
  private long arrivals;
  private long quota = FULL_QUOTA / 16;

  public FailureSearch(Network network, Threat threat, Findings findings) {
    this.findings = findings;
    instance = new Instance(network, threat);
    long spare = Runtime.getRuntime().maxMemory() / 2;
    mostThreads = (int) Math.max(1, Math.min(WAVE, spare / (1 + instance.bytesPerThread())));
    open.add(new Entry(Subtree.ROOT, arrivals++));
  }

  /** Goes on until the findings are complete or the effort is over, and says which. */
  public boolean run(Effort effort) {
    while (!isComplete() && !effort.isOver()) {
      runWave(effort);
    }
    return isComplete();
  }

  private void runWave(Effort effort) {
    List<Subtree> wave = new ArrayList<>();
    while (wave.size() < WAVE && !isComplete()) {
      Entry entry = open.size() > CROWD ? open.pollLast() : open.pollFirst();
      wave.add(Objects.requireNonNull(entry).subtree);
    }
    long least = findings.least();
    long bound = bound(wave);
    for (SubtreeSearch.Visit visit :
        Workers.map(
            Math.min(effort.threads(), mostThreads),
            wave.size(),
            i -> visit(wave.get(i), effort))) {
      effort.spend(visit.work());
      visit.found().forEach(findings::offer);
      visit.open().forEach(subtree -> open.add(new Entry(subtree, arrivals++)));
    }
    // Small waves come first, so that a good failure is known before the long ones start.
    quota = Math.min(FULL_QUOTA, 2 * quota);
    if (findings.least() < least) {
      effort.monitor().improved(findings.least());
    }
    if (bound(List.of()) > bound) {
      effort.monitor().bounded(bound(List.of()));
    }
  }

  /** Whether no failure that was not found could enter the findings. */
  public boolean isComplete() {
    while (!open.isEmpty() && open.last().subtree.bound >= findings.cutoff()) {
      open.pollLast();
    }
    return open.isEmpty();
  }

  /** The state of a search for the worst failures, once it has found one. */
  public CriticalSolution solution() {
    List<Failure> failures = findings.failures();
    Status status = isComplete() ? Status.OPTIMAL : Status.FEASIBLE;
    return new CriticalSolution(failures, bound(List.of()), status);
  }

  private long bound(List<Subtree> taken) {
    long bound =
        Math.min(findings.least(), open.isEmpty() ? Long.MAX_VALUE : open.first().subtree.bound);
    for (Subtree subtree : taken) {
      bound = Math.min(bound, subtree.bound);
    }
    return bound;
  }

  // Work is charged after the wave, so only the clock or the monitor can end the effort in here.
  private SubtreeSearch.Visit visit(Subtree subtree, Effort effort) {
    if (effort.isOver()) {
      return new SubtreeSearch.Visit(List.of(), List.of(subtree), 0);
    }
    SubtreeSearch spare = idle.poll();
    SubtreeSearch search = spare == null ? instance.newSearch() : spare;
    SubtreeSearch.Visit visit = search.visit(subtree, findings.fork(), quota, effort);
    idle.add(search);
    return visit;
  }
}
