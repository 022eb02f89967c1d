package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.SplittableRandom;

/** A set of nodes with constant-time changes and random access. */
final class NodeSet {
  private final int[] members;
  private final int[] position;
  private int size;

  NodeSet(int nodeCount) {
    members = new int[nodeCount];
    position = new int[nodeCount];
  }

  void add(int node) {
    position[node] = size;
    members[size++] = node;
  }

  void remove(int node) {
    int last = members[--size];
    members[position[node]] = last;
    position[last] = position[node];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return members[index];
  }

  /** Equal for equal sets, and almost never for others. */
  long fingerprint() {
    long sum = 0;
    for (int i = 0; i < size; i++) {
      sum ^= scramble(members[i]);
    }
    return sum;
  }

  int[] toArray() {
    return Arrays.copyOf(members, size);
  }

  /** A number that looks random, but depends on the key alone. */
  static long scramble(long key) {
    return new SplittableRandom(key).nextLong();
  }
}
