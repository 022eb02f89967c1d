package org.tonet.solvers;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.tonet.solvers.topology.TopologyProblem;

/** Seeded problems on random points in a square of side 100. */
public final class RandomProblems {
  private RandomProblems() {}

  /** All links between random points, the short ones tending to come first. */
  public static List<Link> allLinks(Random random, int nodes) {
    double[] x = random.doubles(nodes, 0, 100).toArray();
    double[] y = random.doubles(nodes, 0, 100).toArray();
    List<Link> sorted = new ArrayList<>();
    for (int a = 0; a < nodes; a++) {
      for (int b = a + 1; b < nodes; b++) {
        sorted.add(new Link(a, b, Math.round(Math.hypot(x[a] - x[b], y[a] - y[b]))));
      }
    }
    sorted.sort((p, q) -> Long.compare(p.length(), q.length()));
    Collections.shuffle(sorted.subList(0, Math.min(sorted.size(), 3 * nodes)), random);
    return sorted;
  }

  /** Often not connected. With a reach, it usually binds. */
  public static Network network(Random random, int nodes, boolean withReach) {
    List<Link> all = allLinks(random, nodes);
    int count = Math.min(all.size(), nodes + random.nextInt(nodes + 1));
    return network(random, nodes, all.subList(0, count), withReach);
  }

  private static Network network(Random random, int nodes, List<Link> links, boolean withReach) {
    long reach = withReach ? 70 + random.nextInt(130) : Network.UNLIMITED;
    return new Network(nodes, links, reach, random.nextInt(12));
  }

  /** Has protected nodes one time in three, and demands one time in three. */
  public static Threat threat(Random random, int nodes, int failures) {
    Set<Integer> protectedNodes = new HashSet<>();
    if (random.nextInt(3) == 0) {
      random.ints(Math.min(3, nodes - failures), 0, nodes).forEach(protectedNodes::add);
    }
    PairWeights weights = PairWeights.COUNT;
    if (random.nextInt(3) == 0 && nodes > 1) {
      List<Demand> demands = new ArrayList<>();
      for (int i = 0; i < 2 * nodes; i++) {
        int from = random.nextInt(nodes);
        int to = (from + 1 + random.nextInt(nodes - 1)) % nodes;
        demands.add(new Demand(from, to, random.nextInt(20)));
      }
      weights = new PairWeights(random.nextInt(3), demands);
    }
    return new Threat(failures, protectedNodes, weights);
  }

  /** A problem with at most so many candidates, and a degree limit one time in four. */
  public static TopologyProblem topology(
      Random random, TopologyProblem.Task task, int nodes, int candidateCount) {
    List<Link> all = allLinks(random, nodes);
    int existing = Math.min(all.size(), nodes - 1 + random.nextInt(nodes));
    Network network = network(random, nodes, all.subList(0, existing), random.nextInt(3) > 0);
    int first = task == TopologyProblem.Task.UPGRADE ? existing : 0;
    List<Link> candidates = all.subList(first, Math.min(all.size(), first + candidateCount));
    double share = (first == 0 ? 0.35 : 0.05) + 0.5 * random.nextDouble();
    return new TopologyProblem(
        task,
        network,
        threat(random, nodes, 1 + random.nextInt(Math.min(3, nodes))),
        candidates,
        (long) (share * Link.totalLength(candidates)),
        random.nextInt(4) == 0 ? 3 + random.nextInt(2) : TopologyProblem.ANY_DEGREE);
  }
}
