package org.tonet.solvers.critical.exact;

import java.util.Arrays;
import org.tonet.solvers.Demand;

/**
 * The demand that survives whichever trees of a {@link Forest} are hit, in O(demands). It is the
 * better of two counts: all demand that the forest serves, less all that touches the busiest trees;
 * and the same for the demands that need one tree at most, of which none is taken off twice.
 */
final class DemandBound {
  /** Whether two kept or forest nodes that the forest connects are surely in reach. */
  interface Reach {
    boolean joins(int from, int to);
  }

  /** The demand that touches each tree, as of the latest bound. */
  final long[] touching;

  private final Demand[] demands;
  private final Decisions decisions;
  private final Forest forest;
  private final Heaviest heaviest;
  private final long[] owned;
  private long served;
  private long servedByOneTree;

  DemandBound(Instance instance, Decisions decisions, Forest forest) {
    this.decisions = decisions;
    this.forest = forest;
    demands = instance.weights.demands().toArray(Demand[]::new);
    heaviest = new Heaviest(instance.failures);
    touching = new long[instance.graph.nodeCount()];
    owned = new long[touching.length];
  }

  long bound(int failuresLeft, Reach reach) {
    if (demands.length == 0) {
      return 0;
    }
    int trees = forest.treeCount;
    Arrays.fill(touching, 0, trees, 0);
    Arrays.fill(owned, 0, trees, 0);
    served = 0;
    servedByOneTree = 0;
    int growing = decisions.growingStart();
    for (Demand demand : demands) {
      int component = componentOf(demand.from(), growing);
      if (component != Decisions.NO_COMPONENT
          && component == componentOf(demand.to(), growing)
          && reach.joins(demand.from(), demand.to())) {
        count(forest.treeOf[demand.from()], forest.treeOf[demand.to()], demand.weight());
      }
    }
    return Math.max(
        served - heaviest.sumOf(failuresLeft, touching, trees),
        servedByOneTree - heaviest.sumOf(failuresLeft, owned, trees));
  }

  long work() {
    return 4L * demands.length;
  }

  private int componentOf(int node, int growing) {
    return forest.treeOf[node] == Forest.NO_TREE ? decisions.componentOf[node] : growing;
  }

  private void count(int oneTree, int otherTree, long weight) {
    int first = Math.min(oneTree, otherTree);
    int second = Math.max(oneTree, otherTree);
    served += weight;
    if (first != Forest.NO_TREE && first != second) {
      touching[first] += weight;
      touching[second] += weight;
      return;
    }
    servedByOneTree += weight;
    if (second != Forest.NO_TREE) {
      touching[second] += weight;
      owned[second] += weight;
    }
  }
}
