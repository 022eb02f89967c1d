package org.tonet.solvers.critical.memetic;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.tonet.solvers.critical.Failure;

/** The best distinct sets that one search has passed through, with the values that it saw. */
final class Shortlist {
  private static final class Entry {
    private final int[] nodes;
    private final long value;
    private final long fingerprint;

    Entry(NodeSet failed, long value) {
      this.value = value;
      nodes = failed.toArray();
      fingerprint = failed.fingerprint();
    }
  }

  private final int capacity;
  private final Map<Long, Entry> byFingerprint = new HashMap<>();
  private final NavigableSet<Entry> entries =
      new TreeSet<>(
          Comparator.<Entry>comparingLong(e -> e.value).thenComparingLong(e -> e.fingerprint));
  private long threshold = Long.MAX_VALUE;

  Shortlist(int capacity) {
    this.capacity = capacity;
  }

  void offer(NodeSet failed, long value) {
    if (value >= threshold) {
      return;
    }
    Entry known = byFingerprint.get(failed.fingerprint());
    if (known != null) {
      if (known.value <= value) {
        return;
      }
      drop(known);
    }
    Entry entry = new Entry(failed, value);
    entries.add(entry);
    byFingerprint.put(entry.fingerprint, entry);
    if (entries.size() > capacity) {
      drop(entries.last());
    }
    if (entries.size() == capacity) {
      threshold = entries.last().value;
    }
  }

  /** Offers the set with one node exchanged, and leaves the set as it was. */
  void offerSwapped(NodeSet failed, int out, int in, long value) {
    if (value < threshold) {
      failed.remove(out);
      failed.add(in);
      offer(failed, value);
      failed.remove(in);
      failed.add(out);
    }
  }

  /** The best first. */
  List<Failure> failures() {
    return entries.stream().map(entry -> Failure.of(entry.nodes, entry.value)).toList();
  }

  private void drop(Entry entry) {
    entries.remove(entry);
    byFingerprint.remove(entry.fingerprint);
  }
}
