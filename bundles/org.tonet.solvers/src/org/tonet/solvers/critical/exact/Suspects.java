package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Disjoint groups of nodes, each with the number of failures that it holds. A group is a range of
 * the {@link Scatter} order; all nodes outside the groups are kept.
 */
final class Suspects {
  private static final int FIELDS = 3;

  private final int[] code;

  /** From the start, end and failures of each group in turn. */
  Suspects(int... code) {
    this.code = code;
  }

  int[] code() {
    return code;
  }

  int groups() {
    return code.length / FIELDS;
  }

  int from(int group) {
    return code[FIELDS * group];
  }

  int to(int group) {
    return code[FIELDS * group + 1];
  }

  int failures(int group) {
    return code[FIELDS * group + 2];
  }

  /** Whether every node of the group fails. */
  boolean isCertain(int group) {
    return to(group) - from(group) == failures(group);
  }

  /** Hands over the positions of the nodes that fail for certain. */
  void forEachCertain(IntConsumer use) {
    for (int group = 0; group < groups(); group++) {
      for (int position = from(group); isCertain(group) && position < to(group); position++) {
        use.accept(position);
      }
    }
  }

  /** The largest group that is not certain, or -1. */
  int largestOpen() {
    int largest = -1;
    for (int group = 0; group < groups(); group++) {
      if (!isCertain(group)
          && (largest < 0 || to(group) - from(group) > to(largest) - from(largest))) {
        largest = group;
      }
    }
    return largest;
  }

  /** Halves a group, with so many of its failures in the first half. A half with none goes. */
  Suspects split(int group, int inFirst) {
    int middle = Scatter.middle(from(group), to(group));
    int inSecond = failures(group) - inFirst;
    int[] next = Arrays.copyOf(code, code.length + (inFirst > 0 && inSecond > 0 ? FIELDS : 0));
    if (inSecond > 0) {
      put(next, inFirst > 0 ? groups() : group, middle, to(group), inSecond);
    }
    if (inFirst > 0) {
      put(next, group, from(group), middle, inFirst);
    }
    return new Suspects(next);
  }

  private static void put(int[] code, int group, int from, int to, int failures) {
    code[FIELDS * group] = from;
    code[FIELDS * group + 1] = to;
    code[FIELDS * group + 2] = failures;
  }
}
