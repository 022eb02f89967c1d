package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.critical.Failure;

/**
 * The worst failures known, with exact values. Any thread may add to it, and the outcome does not
 * depend on their order.
 */
final class Ranking {
  /** By value, and by nodes among equals. */
  static final Comparator<Failure> ORDER =
      Comparator.comparingLong(Failure::value).thenComparing(Failure::nodeArray, Arrays::compare);

  private final int capacity;
  private final Monitor monitor;
  private final NavigableSet<Failure> failures = new TreeSet<>(ORDER);

  Ranking(int capacity, Monitor monitor) {
    this.capacity = capacity;
    this.monitor = monitor;
  }

  synchronized void add(Failure failure) {
    if (failures.isEmpty() || failure.value() < failures.first().value()) {
      monitor.improved(failure.value());
    }
    failures.add(failure);
    if (failures.size() > capacity) {
      failures.pollLast();
    }
  }

  /** Whether a failure of this value would make it better. */
  synchronized boolean admits(long value) {
    return failures.size() < capacity || value < failures.last().value();
  }

  /** Whether it is full of failures that leave nothing. */
  synchronized boolean isPerfect() {
    return !admits(0);
  }

  synchronized List<Failure> failures() {
    return List.copyOf(failures);
  }
}
