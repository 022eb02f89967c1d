package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.Threat;
import org.tonet.solvers.graph.Adjacency;

/**
 * A quick guess at failures that cut too many nodes off. From a seed it grows a pocket, always by
 * the neighbour that brings the fewest new neighbours, and reports it once the failures suffice for
 * all of them. It finds most weak spots of a poor topology in a small part of the exact search's
 * time, and costs O(nodes × failures × degree) per seed. For one thread.
 */
final class Pockets {
  // A pocket with so many neighbours more than can fail rarely narrows again.
  private static final int SPARE_NEIGHBOURS = 3;

  private final Threat threat;
  private final SplittableRandom random;
  private final boolean[] isProtected;
  // 1 for a node that is neither in the pocket nor a neighbour of it.
  private final int[] untouched;
  private final int[] border;
  private int borderSize;
  private long work;

  Pockets(int nodeCount, Threat threat, SplittableRandom random) {
    this.threat = threat;
    this.random = random;
    isProtected = new boolean[nodeCount];
    threat.protectedNodes().forEach(node -> isProtected[node] = true);
    untouched = new int[nodeCount];
    border = new int[nodeCount];
  }

  /** A failure around a pocket at the seed that leaves less than the level; else an empty list. */
  List<Integer> grow(Adjacency graph, int seed, long level) {
    PairWeights weights = threat.weights();
    int survivors = untouched.length - threat.failures();
    Arrays.fill(untouched, 1);
    untouched[seed] = 0;
    border[0] = seed;
    borderSize = 1;
    for (int size = 1; size < survivors && isNarrow(); size++) {
      absorb(graph, narrowest(graph));
      if (borderSize <= threat.failures()
          && weights.baseOf(size) + weights.baseOf((long) survivors - size) < level) {
        return failure();
      }
    }
    return List.of();
  }

  /** The work done since the last call. */
  long takeWork() {
    long done = work;
    work = 0;
    return done;
  }

  private boolean isNarrow() {
    return borderSize > 0 && borderSize <= threat.failures() + SPARE_NEIGHBOURS;
  }

  /** The place in the border of a protected node, or else of one with the fewest new neighbours. */
  private int narrowest(Adjacency graph) {
    int best = Integer.MAX_VALUE;
    int salt = random.nextInt();
    for (int place = 0; place < borderSize; place++) {
      int fresh = 1;
      for (int neighbour : graph.neighbours(border[place])) {
        fresh += untouched[neighbour];
      }
      int tieBreak = (salt * (2 * place + 1)) >>> 26;
      best =
          Math.min(best, (isProtected[border[place]] ? 0 : fresh) << 18 | tieBreak << 12 | place);
    }
    work += 15 + 5L * borderSize;
    return best & 0xFFF;
  }

  private void absorb(Adjacency graph, int place) {
    int node = border[place];
    border[place] = border[--borderSize];
    for (int neighbour : graph.neighbours(node)) {
      if (untouched[neighbour] == 1) {
        untouched[neighbour] = 0;
        border[borderSize++] = neighbour;
      }
    }
  }

  /** The border, filled up with other nodes outside the pocket. */
  private List<Integer> failure() {
    List<Integer> nodes = new ArrayList<>();
    for (int place = 0; place < borderSize; place++) {
      nodes.add(border[place]);
    }
    for (int node = 0; node < untouched.length && nodes.size() < threat.failures(); node++) {
      if (untouched[node] == 1 && !isProtected[node]) {
        nodes.add(node);
      }
    }
    boolean canFail =
        nodes.size() == threat.failures() && nodes.stream().noneMatch(node -> isProtected[node]);
    return canFail ? nodes : List.of();
  }
}
