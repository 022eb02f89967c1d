package org.tonet.solvers.critical.exact;

/** Picks the few largest of some weights: the trees that the remaining failures would hit. */
final class Heaviest {
  private final long[] top;
  private int wanted;
  private int size;
  private long sum;

  Heaviest(int capacity) {
    top = new long[capacity + 1];
  }

  void start(int count) {
    wanted = count;
    size = 0;
    sum = 0;
  }

  void add(long weight) {
    int slot = size;
    while (slot > 0 && top[slot - 1] < weight) {
      top[slot] = top[slot - 1];
      slot--;
    }
    top[slot] = weight;
    sum += weight;
    if (size == wanted) {
      sum -= top[size];
    } else {
      size++;
    }
  }

  long sum() {
    return sum;
  }

  /** The sum of the {@code count} largest of the first {@code length} weights. */
  long sumOf(int count, long[] weights, int length) {
    start(count);
    for (int i = 0; i < length; i++) {
      add(weights[i]);
    }
    return sum;
  }
}
