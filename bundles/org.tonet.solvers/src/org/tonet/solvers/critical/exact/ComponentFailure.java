package org.tonet.solvers.critical.exact;

import org.tonet.solvers.critical.OutageEvaluator;

/**
 * A partial failure of a network without a reach. With r failures left, all but the r largest trees
 * of the {@link Forest} join the growing component.
 */
final class ComponentFailure extends ListFailure {
  private final Forest forest;
  private final DemandBound demands;
  private final Heaviest heaviest;
  private final LastFailures lastFailures;
  private final OutageEvaluator evaluator;

  ComponentFailure(Instance instance) {
    super(instance);
    forest = new Forest(instance, decisions);
    demands = new DemandBound(instance, decisions, forest);
    heaviest = new Heaviest(instance.failures);
    lastFailures = new LastFailures(instance.graph, instance.weights);
    evaluator = new OutageEvaluator(instance.network, instance.weights);
  }

  @Override
  public long bound(int failuresLeft, long cutoff) {
    work += passWork() + demands.work();
    forest.grow();
    long joined = forest.fullSize() - heaviest.sumOf(failuresLeft, forest.size, forest.treeCount);
    long served = demands.bound(failuresLeft, (from, to) -> true);
    next = forest.branch(instance.weights.base() > 0 ? forest.size : demands.touching);
    return decisions.finishedValue() + instance.weights.baseOf(joined) + served;
  }

  @Override
  public long value(long cutoff) {
    long value = evaluator.value(decisions.failed);
    work += evaluator.work();
    return value;
  }

  @Override
  public boolean tryLastFailures(LastFailures.Receiver receiver) {
    if (!instance.weights.isUniform()) {
      return false;
    }
    work += 2 * passWork();
    lastFailures.find(decisions.failed);
    for (int node = 0; node < decisions.failed.length; node++) {
      if (decisions.isUndecided(node) && !instance.isProtected[node]) {
        receiver.accept(node, lastFailures.valueWithout(node));
      }
    }
    return true;
  }
}
