package org.tonet.solvers.topology.cover;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.topology.Topology;

/** What is known: the topologies that no other beats, and the goals that are proved impossible. */
final class Ledger {
  /** Above all levels. */
  static final long NO_LEVEL = Long.MAX_VALUE;

  private final long budget;
  private final Monitor monitor;
  // Replaced as a whole, since searches read them far more often than they write.
  private volatile List<Topology> found = List.of();
  private volatile List<Goal> refuted;

  /** Starts from the fact that nothing within the budget exceeds the bound. */
  Ledger(long budget, long bound, Monitor monitor) {
    this.budget = budget;
    this.monitor = monitor;
    refuted = List.of(new Goal(bound + 1, budget));
  }

  /** A copy that reports to nobody. */
  Ledger copy() {
    Ledger copy = new Ledger(budget, bound(), Monitor.NONE);
    copy.addAll(this);
    return copy;
  }

  void addAll(Ledger other) {
    other.found.forEach(this::add);
    other.refuted.forEach(this::refute);
  }

  synchronized void add(Topology topology) {
    if (isMet(new Goal(topology.value(), topology.length()))) {
      return;
    }
    boolean isRecord = topology.value() > bestValue();
    Stream<Topology> unbeaten =
        found.stream()
            .filter(old -> old.value() > topology.value() || old.length() < topology.length());
    found =
        Stream.concat(unbeaten, Stream.of(topology))
            .sorted(Comparator.comparingLong(Topology::value))
            .toList();
    if (isRecord) {
      monitor.improved(topology.value());
    }
  }

  synchronized void refute(Goal goal) {
    if (isRefuted(goal)) {
      return;
    }
    long before = bound();
    refuted =
        Stream.concat(refuted.stream().filter(old -> !old.implies(goal)), Stream.of(goal)).toList();
    if (bound() < before && bound() >= 0) {
      monitor.bounded(bound());
    }
  }

  long budget() {
    return budget;
  }

  /** In rising order of value and of length. */
  List<Topology> found() {
    return found;
  }

  @Nullable Topology best() {
    List<Topology> known = found;
    return known.isEmpty() ? null : known.get(known.size() - 1);
  }

  /** Or -1 while there is no topology. */
  long bestValue() {
    Topology best = best();
    return best == null ? -1 : best.value();
  }

  @Nullable Topology cheapestAt(long level) {
    for (Topology topology : found) {
      if (topology.value() >= level) {
        return topology;
      }
    }
    return null;
  }

  /** To reach the level on less fibre than so far, or at all. */
  Goal goalAt(long level) {
    Topology cheapest = cheapestAt(level);
    return new Goal(level, cheapest == null ? budget : cheapest.length() - 1);
  }

  /** The first level from this one on whose least fibre is not proved, or {@link #NO_LEVEL}. */
  long firstOpenLevel(long from) {
    long level = from;
    while (level != NO_LEVEL && isRefuted(goalAt(level))) {
      level = levelAfter(level);
    }
    return level;
  }

  /** The first level that the cheapest topology at this one misses, or {@link #NO_LEVEL}. */
  long levelAfter(long level) {
    Topology cheapest = cheapestAt(level);
    return cheapest == null ? NO_LEVEL : cheapest.value() + 1;
  }

  /** No topology within the budget has a greater value; -1 if there is none at all. */
  long bound() {
    return refuted.stream()
            .filter(goal -> goal.budget() >= budget)
            .mapToLong(Goal::level)
            .min()
            .orElseThrow()
        - 1;
  }

  /** No topology reaches the level on less fibre. */
  long lengthBound(long level) {
    return refuted.stream()
            .filter(goal -> goal.level() <= level)
            .mapToLong(Goal::budget)
            .max()
            .orElse(-1)
        + 1;
  }

  boolean isRefuted(Goal goal) {
    for (Goal impossible : refuted) {
      if (goal.implies(impossible)) {
        return true;
      }
    }
    return goal.budget() < 0;
  }

  boolean isMet(Goal goal) {
    Topology cheapest = cheapestAt(goal.level());
    return cheapest != null && cheapest.length() <= goal.budget();
  }
}
