package org.tonet.solvers.critical.exact;

/** A partial failure of any size, held as {@link Decisions}. Subclasses add the bound. */
abstract class ListFailure implements PartialFailure {
  final Instance instance;
  final Decisions decisions;
  int next;
  long work;

  ListFailure(Instance instance) {
    this.instance = instance;
    decisions = new Decisions(instance);
  }

  @Override
  public void clear() {
    decisions.clear();
  }

  @Override
  public void keep(int node) {
    decisions.keep(node);
  }

  @Override
  public void fail(int node) {
    decisions.fail(node);
  }

  @Override
  public void undoFailure() {
    decisions.undoFailure();
  }

  @Override
  public int next() {
    return next;
  }

  @Override
  public long work() {
    return work;
  }

  /** The work of one pass over all nodes and links. */
  final long passWork() {
    return 5L * instance.graph.nodeCount() + 3L * instance.graph.linkCount();
  }
}
