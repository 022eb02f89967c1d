package org.tonet.solvers.critical.memetic;

/** The groups next to one failed node, and what its return would cost. */
final class Surroundings {
  /** A merger that absorbs at most so many nodes is cheap to make and undo. */
  static final int SMALL_MERGER = 16;

  private static final long SURVEY_WORK = 25;
  private static final long LINK_WORK = 4;

  private final Instance instance;
  private final Fragments fragments;
  private final Meter meter;
  private final int[] groups;
  private final int[] links;
  private final int[] survivors;
  private int node;
  private int groupCount;
  private int survivorCount;
  private int joinedNodes;
  private long innerPairs;
  private int largest;

  Surroundings(Instance instance, Fragments fragments, Meter meter) {
    this.instance = instance;
    this.fragments = fragments;
    this.meter = meter;
    groups = new int[instance.nodeCount()];
    links = new int[fragments.groupLimit()];
    survivors = new int[2 * instance.graph().linkCount()];
  }

  /** Looks around a failed node. The other methods speak of the latest one. */
  void survey(int failedNode) {
    for (int i = 0; i < groupCount; i++) {
      links[groups[i]] = 0;
    }
    node = failedNode;
    groupCount = 0;
    survivorCount = 0;
    joinedNodes = 0;
    innerPairs = 0;
    largest = 0;
    int[] neighbours = instance.graph().neighbours(node);
    for (int next : neighbours) {
      int group = fragments.groupOf(next);
      if (group != Fragments.FAILED) {
        survivors[survivorCount++] = next;
        if (links[group]++ == 0) {
          groups[groupCount++] = group;
          int size = fragments.size(group);
          joinedNodes += size;
          innerPairs += CutNodes.pairs(size);
          largest = Math.max(largest, size);
        }
      }
    }
    meter.spend(SURVEY_WORK + LINK_WORK * (neighbours.length + groupCount));
  }

  int survivorCount() {
    return survivorCount;
  }

  /** One of the surviving neighbours. */
  int survivor(int index) {
    return survivors[index];
  }

  int linksTo(int group) {
    return links[group];
  }

  /** The nodes in all of its groups but the largest. */
  int absorbedNodes() {
    return joinedNodes - largest;
  }

  /** The pairs that the node's return joins. */
  long joinedPairs() {
    return CutNodes.pairs(joinedNodes + 1) - innerPairs;
  }

  /** The same, if it were first cut off from one of its groups, of this size. */
  long joinedPairsWithout(int size) {
    return joinedPairs() - (long) size * (joinedNodes + 1 - size);
  }

  /** What the node's return adds to the value. There must be no open change to the fragments. */
  long cost() {
    if (instance.weights().isUniform()) {
      return instance.weights().base() * joinedPairs();
    }
    long before = fragments.value();
    fragments.restore(node);
    long cost = fragments.value() - before;
    fragments.undo();
    return cost;
  }

  /** Notes that, once back, the node holds these groups together. */
  void noteIn(CutNodes cuts) {
    cuts.note(node, absorbedNodes(), innerPairs - CutNodes.pairs(largest));
  }
}
