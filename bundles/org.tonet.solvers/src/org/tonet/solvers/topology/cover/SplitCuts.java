package org.tonet.solvers.topology.cover;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Demand;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.Threat;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.Components;

/**
 * Cuts from failures that split a topology. The components are joined into groups for as long as
 * the value stays below the level; those groups must then not be separable. For one thread.
 */
final class SplitCuts {
  private final Candidates candidates;
  private final Adjacency base;
  private final Threat threat;
  private final SplittableRandom random;

  SplitCuts(Candidates candidates, Threat threat, SplittableRandom random) {
    this.candidates = candidates;
    this.threat = threat;
    this.random = random;
    base = new Adjacency(candidates.network(new int[0]));
  }

  /** Null if the components are large enough to pass the trial, reach aside. */
  @Nullable Cut of(Adjacency graph, Trial trial) {
    Components components = new Components(graph);
    components.find(trial.failed(graph.nodeCount()));
    int[] groupOf = new int[graph.nodeCount()];
    Arrays.setAll(groupOf, components::labelOf);
    if (value(groupOf, trial.weights()) >= trial.level()) {
      return null;
    }
    int[] order = largestFirst(components);
    for (int host = 0; host < order.length; host++) {
      for (int guest = host + 1; guest < order.length && order[host] >= 0; guest++) {
        int[] joined = order[guest] < 0 ? groupOf : join(groupOf, order[host], order[guest]);
        if (value(joined, trial.weights()) < trial.level()) {
          groupOf = joined;
          order[guest] = -1;
        }
      }
    }
    return order.length == 0 ? linkCut(groupOf, trial) : strongestCut(groupOf, order[0], trial);
  }

  private Cut strongestCut(int[] groupOf, int largest, Trial trial) {
    long ceiling = value(groupOf, trial.weights());
    // With other neighbours failing, the demands at these failed nodes might survive.
    for (Demand demand : trial.weights().demands()) {
      int one = groupOf[demand.from()];
      int other = groupOf[demand.to()];
      if (Math.min(one, other) == Components.NONE && isOutside(Math.max(one, other), largest)) {
        ceiling += demand.weight();
      }
    }
    return trial.isRequirement() || ceiling >= trial.level()
        ? linkCut(groupOf, trial)
        : borderCut(groupOf, largest, ceiling);
  }

  private static boolean isOutside(int group, int largest) {
    return group == largest || group == Components.NONE;
  }

  private Cut borderCut(int[] groupOf, int largest, long ceiling) {
    short[] sides = new short[groupOf.length];
    // A group is named after its first node, so that equal cuts compare equal.
    int[] first = new int[groupOf.length];
    for (int node = sides.length - 1; node >= 0; node--) {
      if (groupOf[node] != Components.NONE) {
        first[groupOf[node]] = node;
      }
    }
    for (int node = 0; node < sides.length; node++) {
      sides[node] =
          isOutside(groupOf[node], largest) ? BorderCut.OUTSIDE : (short) first[groupOf[node]];
    }
    for (int node : threat.protectedNodes()) {
      sides[node] = sides[node] < 0 ? BorderCut.PROTECTED : sides[node];
    }
    return new BorderCut(candidates, sides, threat.failures() + 1 - markNeighbours(sides), ceiling);
  }

  private int markNeighbours(short[] sides) {
    int count = 0;
    for (int node = 0; node < sides.length; node++) {
      for (int neighbour : base.neighbours(node)) {
        if (sides[node] >= 0 && sides[neighbour] == BorderCut.OUTSIDE) {
          sides[neighbour] = BorderCut.NEIGHBOUR;
          count++;
        }
      }
    }
    return count;
  }

  private Cut linkCut(int[] groupOf, Trial trial) {
    BitSet links = new BitSet(candidates.count());
    for (int link = 0; link < candidates.count(); link++) {
      int one = groupOf[candidates.from[link]];
      int other = groupOf[candidates.to[link]];
      if (one != other && Math.min(one, other) != Components.NONE) {
        links.set(link);
      }
    }
    return trial.cut(links, value(groupOf, trial.weights()));
  }

  private static int[] join(int[] groupOf, int host, int guest) {
    int[] joined = new int[groupOf.length];
    Arrays.setAll(joined, node -> groupOf[node] == guest ? host : groupOf[node]);
    return joined;
  }

  /** The rest follow in random order, so that one failure gives different cuts. */
  private int[] largestFirst(Components components) {
    int[] order = new int[components.count()];
    for (int i = 0; i < order.length; i++) {
      int place = random.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    for (int i = 1; i < order.length; i++) {
      if (components.size(order[i]) > components.size(order[0])) {
        int larger = order[i];
        order[i] = order[0];
        order[0] = larger;
      }
    }
    return order;
  }

  private static long value(int[] groupOf, PairWeights weights) {
    int[] size = new int[groupOf.length];
    long pairs = 0;
    for (int group : groupOf) {
      pairs += group == Components.NONE ? 0 : size[group]++;
    }
    long value = weights.base() * pairs;
    for (Demand demand : weights.demands()) {
      int group = groupOf[demand.from()];
      value += group != Components.NONE && group == groupOf[demand.to()] ? demand.weight() : 0;
    }
    return value;
  }
}
