package org.tonet.solvers.critical.exact;

/**
 * A node of the search tree: some nodes have failed, some are kept, the rest are undecided. Kept
 * nodes form finished components and one that is still growing; its undecided neighbours are the
 * frontier. A node outside the frontier is decided only when the frontier is empty.
 */
interface PartialFailure {
  /** What {@link #next} returns when every node is decided. */
  int NONE = -1;

  /** Makes every node undecided. */
  void clear();

  void keep(int node);

  void fail(int node);

  /** Takes back the latest failure and every decision since. */
  void undoFailure();

  /**
   * A lower bound on the value after so many more failures. It may be a weak one once it is plain
   * that the cutoff will be missed.
   */
  long bound(int failuresLeft, long cutoff);

  /** The node to decide next, as the latest {@link #bound} chose it. */
  int next();

  /** The value if nothing more fails. Exact below the cutoff; else only not below it. */
  long value(long cutoff);

  /** Values every choice of the last failure at once, or returns false where there is no way. */
  default boolean tryLastFailures(LastFailures.Receiver receiver) {
    return false;
  }

  /** The work done so far, in the units of an effort. */
  long work();
}
