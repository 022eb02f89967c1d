package org.tonet.solvers.critical.exact;

import java.util.Arrays;

/**
 * A partial failure of a network with a reach. A pair is surely in reach, unless a failure hits one
 * of its two trees, if the way down to the roots of the {@link Forest} and on through kept nodes is
 * short enough. Distances are looked at only where connectivity alone would end the branch.
 */
final class ReachFailure extends ListFailure {
  private final Forest forest;
  private final DemandBound demands;
  private final Heaviest heaviest;
  private final KeptDistances distances;
  private final int limit;
  private final long base;

  // The growing component and its trees, with each member's anchor and its steps to it.
  private final int[] anchors;
  private final int[] depths;
  private final int[] trees;
  private final long[] farTouching;
  private final long[] nearTouching;

  ReachFailure(Instance instance) {
    super(instance);
    forest = new Forest(instance, decisions);
    demands = new DemandBound(instance, decisions, forest);
    heaviest = new Heaviest(instance.failures);
    distances = new KeptDistances(instance, decisions);
    limit = instance.graph.limit();
    base = instance.weights.base();
    int nodes = instance.graph.nodeCount();
    anchors = new int[nodes];
    depths = new int[nodes];
    trees = new int[nodes];
    farTouching = new long[nodes + 1];
    nearTouching = new long[nodes];
  }

  @Override
  public void clear() {
    super.clear();
    distances.startLevel();
  }

  @Override
  public void fail(int node) {
    super.fail(node);
    distances.startLevel();
  }

  @Override
  public long bound(int failuresLeft, long cutoff) {
    work += passWork();
    forest.grow();
    long joined = forest.fullSize() - heaviest.sumOf(failuresLeft, forest.size, forest.treeCount);
    next = forest.branch(forest.size);
    if (instance.weights.isUniform()
        && decisions.finishedValue() + instance.weights.baseOf(joined) < cutoff) {
      return 0;
    }
    int[][] matrix = distances.current();
    work += demands.work();
    long served = demands.bound(failuresLeft, (from, to) -> isNear(matrix, from, to));
    if (base == 0) {
      next = forest.branch(demands.touching);
      return served;
    }
    return served + base * (finishedPairs(matrix) + growingPairs(matrix, failuresLeft, joined));
  }

  private boolean isNear(int[][] matrix, int from, int to) {
    return matrix[forest.anchor(from)][forest.anchor(to)] + forest.depth[from]
        <= limit - forest.depth[to];
  }

  private long finishedPairs(int[][] matrix) {
    long pairs = 0;
    int[] kept = decisions.kept;
    for (int i = decisions.growingStart() - 1; i > 0; i--) {
      int[] row = matrix[kept[i]];
      for (int j = decisions.componentOf[kept[i]]; j < i; j++) {
        pairs += row[kept[j]] <= limit ? 1 : 0;
      }
      work += i;
    }
    return pairs;
  }

  /**
   * The better of two counts: the pairs of the nodes that must join, less all far pairs; and all
   * near pairs, less those that touch the busiest trees.
   */
  private long growingPairs(int[][] matrix, int failuresLeft, long joined) {
    int members = listMembers();
    Arrays.fill(farTouching, 0, forest.treeCount + 1, 0);
    long far = 0;
    for (int i = 1; i < members; i++) {
      far += countFar(matrix[anchors[i]], i);
    }
    work += (long) members * members / 3;
    for (int tree = 0; tree < forest.treeCount; tree++) {
      long size = forest.size[tree];
      nearTouching[tree] = size * (members - size) + size * (size - 1) / 2 - farTouching[tree + 1];
    }
    next = forest.branch(nearTouching);
    long lost = heaviest.sumOf(failuresLeft, nearTouching, forest.treeCount);
    long all = (long) members * (members - 1) / 2;
    return Math.max(0, Math.max(joined * (joined - 1) / 2, all - lost) - far);
  }

  private int listMembers() {
    int count = 0;
    for (int i = decisions.growingStart(); i < decisions.keptCount; i++) {
      list(count++, decisions.kept[i]);
    }
    for (int i = 0; i < forest.nodeCount; i++) {
      list(count++, forest.nodes[i]);
    }
    return count;
  }

  private void list(int member, int node) {
    anchors[member] = forest.anchor(node);
    depths[member] = forest.depth[node];
    // Slot 0 collects what touches kept nodes.
    trees[member] = forest.treeOf[node] + 1;
  }

  /** Counts the members before this one that are far from it. */
  private int countFar(int[] row, int member) {
    int room = limit - depths[member];
    int own = trees[member];
    int far = 0;
    for (int other = 0; other < member; other++) {
      if (row[anchors[other]] + depths[other] > room) {
        far++;
        farTouching[trees[other]] += trees[other] == own ? 0 : 1;
      }
    }
    farTouching[own] += far;
    return far;
  }

  /** Keeps one frontier after another, since most leaves reach the cutoff long before the end. */
  @Override
  public long value(long cutoff) {
    for (long bound = bound(0, cutoff); bound < cutoff; bound = bound(0, cutoff)) {
      if (next == NONE) {
        return bound(0, 0);
      }
      if (forest.treeCount == 0) {
        keep(next);
      }
      for (int tree = 0; tree < forest.treeCount; tree++) {
        keep(forest.root[tree]);
      }
    }
    return cutoff;
  }

  @Override
  public long work() {
    return work + distances.work();
  }
}
