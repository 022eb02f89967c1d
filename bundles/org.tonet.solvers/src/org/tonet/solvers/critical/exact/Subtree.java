package org.tonet.solvers.critical.exact;

/** A part of the search tree that is still open. */
final class Subtree {
  static final Subtree ROOT = new Subtree(new int[0], 0);

  /** The decisions that lead here, in the code of the {@link SubtreeSearch} that made them. */
  final int[] decisions;

  /** No failure in here leaves less. */
  final long bound;

  Subtree(int[] decisions, long bound) {
    this.decisions = decisions;
    this.bound = bound;
  }
}
