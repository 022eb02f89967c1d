package org.tonet.solvers.critical.exact;

import java.util.ArrayList;
import java.util.List;
import org.tonet.solvers.critical.Failure;

/** The failures that a search has found so far, and the value that another must stay below. */
public final class Findings {
  private final List<Failure> failures = new ArrayList<>();
  private final int count;

  private final long enough;
  private long cutoff;

  private Findings(int count, long level, long enough) {
    this.count = count;
    this.enough = enough;
    cutoff = level;
  }

  /** Looks for so many of the worst failures. */
  public static Findings worst(int count) {
    return new Findings(count, Long.MAX_VALUE, 0);
  }

  /** Looks for the worst failure, but is content with any that leaves less than the level. */
  public static Findings worstUnlessBelow(long level) {
    return new Findings(1, Long.MAX_VALUE, level);
  }

  /** Is content with the first so many failures that leave less than the level. */
  public static Findings anyBelow(long level, int count) {
    return new Findings(count, level, level);
  }

  /** Empty findings with the same aim, for a part of the search. */
  Findings fork() {
    return new Findings(count, cutoff, enough);
  }

  /** Among failures of equal value, the earlier stays. */
  public void offer(Failure failure) {
    if (failure.value() >= cutoff || failures.contains(failure)) {
      return;
    }
    int place = failures.size();
    while (place > 0 && failures.get(place - 1).value() > failure.value()) {
      place--;
    }
    failures.add(place, failure);
    if (failures.size() > count) {
      failures.remove(count);
    }
    if (failures.size() == count) {
      long last = failures.get(count - 1).value();
      cutoff = last < enough ? 0 : last;
    }
  }

  long cutoff() {
    return cutoff;
  }

  /** The worst first. */
  public List<Failure> failures() {
    return List.copyOf(failures);
  }

  /** The least value found, or {@code Long.MAX_VALUE}. */
  long least() {
    return failures.isEmpty() ? Long.MAX_VALUE : failures.get(0).value();
  }
}
