package org.tonet.solvers.critical.exact;

import org.tonet.solvers.PairWeights;

/**
 * {@link ComponentFailure} for at most 64 nodes and equal weights, with each node set in one word.
 * The topology searches spend most of their time here, and it is several times faster.
 */
final class BitSetFailure implements PartialFailure {
  private final Instance instance;
  private final PairWeights weights;
  private final long[] adjacent;
  private final long protectedNodes;
  private final Heaviest heaviest;

  private long undecided;
  private long touched;
  private int growingSize;
  private long finishedValue;
  private final long[] saved;
  private int savedSize;

  private final long[] treeEdge = new long[Long.SIZE];
  private final int[] treeSize = new int[Long.SIZE];
  private int next;
  private long work;

  BitSetFailure(Instance instance) {
    this.instance = instance;
    weights = instance.weights;
    adjacent = new long[instance.graph.nodeCount()];
    long safe = 0;
    for (int node = 0; node < adjacent.length; node++) {
      for (int neighbour : instance.graph.neighbours(node)) {
        adjacent[node] |= 1L << neighbour;
      }
      safe |= instance.isProtected[node] ? 1L << node : 0;
    }
    protectedNodes = safe;
    heaviest = new Heaviest(instance.failures);
    saved = new long[4 * instance.failures];
  }

  @Override
  public void clear() {
    undecided = adjacent.length == 0 ? 0 : -1L >>> -adjacent.length;
    touched = 0;
    growingSize = 0;
    finishedValue = 0;
    savedSize = 0;
  }

  @Override
  public void keep(int node) {
    if ((touched & 1L << node) == 0) {
      finishedValue += weights.baseOf(growingSize);
      growingSize = 0;
    }
    growingSize++;
    touched |= adjacent[node];
    undecided &= ~(1L << node);
  }

  @Override
  public void fail(int node) {
    saved[savedSize++] = undecided;
    saved[savedSize++] = touched;
    saved[savedSize++] = growingSize;
    saved[savedSize++] = finishedValue;
    undecided &= ~(1L << node);
  }

  @Override
  public void undoFailure() {
    finishedValue = saved[--savedSize];
    growingSize = (int) saved[--savedSize];
    touched = saved[--savedSize];
    undecided = saved[--savedSize];
  }

  @Override
  public long bound(int failuresLeft, long cutoff) {
    work += 40 + 3L * Long.bitCount(undecided);
    long frontier = touched & undecided;
    if (frontier == 0) {
      next = firstUndecided();
      return finishedValue + weights.baseOf(growingSize);
    }
    int joined = growingSize + growForest(frontier);
    heaviest.start(failuresLeft);
    int largest = 0;
    for (long roots = frontier; roots != 0; roots &= roots - 1) {
      int root = Long.numberOfTrailingZeros(roots);
      heaviest.add(treeSize[root]);
      largest = Math.max(largest, treeSize[root] << 6 | root);
    }
    long safe = frontier & protectedNodes;
    next = safe == 0 ? largest & 63 : Long.numberOfTrailingZeros(safe);
    return finishedValue + weights.baseOf(joined - heaviest.sum());
  }

  /** Lets the trees take one node each in turn, and returns how many nodes they hold. */
  private int growForest(long frontier) {
    long free = undecided & ~frontier;
    for (long roots = frontier; roots != 0; roots &= roots - 1) {
      int root = Long.numberOfTrailingZeros(roots);
      treeEdge[root] = adjacent[root];
      treeSize[root] = 1;
    }
    for (long growing = frontier; growing != 0; ) {
      for (long roots = growing; roots != 0; roots &= roots - 1) {
        int root = Long.numberOfTrailingZeros(roots);
        long choice = treeEdge[root] & free;
        if (choice == 0) {
          growing &= ~(1L << root);
        } else {
          free ^= choice & -choice;
          treeEdge[root] |= adjacent[Long.numberOfTrailingZeros(choice)];
          treeSize[root]++;
        }
      }
    }
    return Long.bitCount(undecided & ~free);
  }

  private int firstUndecided() {
    for (int node : instance.byDegree) {
      if ((undecided & 1L << node) != 0) {
        return node;
      }
    }
    return NONE;
  }

  @Override
  public int next() {
    return next;
  }

  @Override
  public long value(long cutoff) {
    work += 20 + Long.bitCount(undecided);
    long component = flood(touched & undecided);
    long value = finishedValue + weights.baseOf((long) growingSize + Long.bitCount(component));
    for (long rest = undecided & ~component; rest != 0 && value < cutoff; rest &= ~component) {
      component = flood(rest & -rest);
      value += weights.baseOf(Long.bitCount(component));
    }
    return value;
  }

  private long flood(long start) {
    long reached = start;
    for (long layer = start; layer != 0; reached |= layer) {
      long around = 0;
      for (; layer != 0; layer &= layer - 1) {
        around |= adjacent[Long.numberOfTrailingZeros(layer)];
      }
      layer = around & undecided & ~reached;
    }
    return reached;
  }

  @Override
  public long work() {
    return work;
  }
}
