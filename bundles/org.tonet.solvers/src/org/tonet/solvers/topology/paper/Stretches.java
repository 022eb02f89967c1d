package org.tonet.solvers.topology.paper;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.ShortestPaths;

/**
 * The optical distances in one draft, also those beyond the reach. Finding a farthest pair costs a
 * shortest-path search per node.
 */
final class Stretches {
  private static final long WORK_PER_VISIT = 25;

  /** Two nodes and their distance, in steps, once some nodes have failed. */
  record Stretch(List<Integer> failed, int from, int to, int distance) {}

  private final Site site;
  private final Network network;
  private final ShortestPaths paths;
  private final Effort effort;

  Stretches(Site site, Draft draft, Effort effort) {
    this.site = site;
    this.effort = effort;
    network = site.network(draft);
    long horizon = network.hasReach() ? Network.MAX_REACH - network.delta() : Network.UNLIMITED;
    List<Link> usable = network.withoutReach().links();
    paths =
        new ShortestPaths(
            new Adjacency(new Network(network.nodeCount(), usable, horizon, network.delta())));
  }

  /** The farthest pair out of reach. It may be missed once the effort is over. */
  Optional<Stretch> farthest(List<Integer> failed, boolean connectedOnly) {
    boolean[] flags = site.flags(failed);
    Stretch farthest = new Stretch(failed, 0, 0, Adjacency.limitOf(network));
    for (int from = 0; from < flags.length && !effort.isOver(); from++) {
      if (!flags[from]) {
        farthest = fartherFrom(from, farthest, flags, connectedOnly);
        // Whether the survivors are connected shows from any one of them.
        if (!network.hasReach() || farthest.distance == ShortestPaths.FAR) {
          break;
        }
      }
    }
    return farthest.from == farthest.to ? Optional.empty() : Optional.of(farthest);
  }

  private Stretch fartherFrom(int from, Stretch known, boolean[] failed, boolean connectedOnly) {
    int[] distances = distancesFrom(from, failed);
    Stretch farthest = known;
    for (int to = from + 1; to < failed.length; to++) {
      boolean counts = connectedOnly ? distances[to] != ShortestPaths.FAR : !failed[to];
      if (counts && distances[to] > farthest.distance) {
        farthest = new Stretch(known.failed, from, to, distances[to]);
      }
    }
    return farthest;
  }

  /** The first of the links that alone brings the pair into reach. */
  Optional<Link> firstShortcut(Stretch stretch, List<Link> links) {
    boolean[] failed = site.flags(stretch.failed);
    int[] near = distancesFrom(stretch.from, failed);
    int[] far = distancesFrom(stretch.to, failed);
    return links.stream()
        .filter(
            link ->
                Math.min(near[link.from()] + far[link.to()], near[link.to()] + far[link.from()])
                    <= Adjacency.limitOf(network) - Adjacency.stepOf(network, link))
        .findFirst();
  }

  /** One of the links on the shortest path in reach that the pair would have with them all. */
  Optional<Link> stepTowards(Stretch stretch, List<Link> links) {
    ShortestPaths withAll = new ShortestPaths(new Adjacency(network.plus(links)));
    withAll.search(stretch.from, site.flags(stretch.failed));
    effort.spend(WORK_PER_VISIT * (network.nodeCount() + links.size()));
    if (withAll.distance(stretch.to) == ShortestPaths.FAR) {
      return Optional.empty();
    }
    Set<Set<Integer>> hops = new HashSet<>();
    for (int node = stretch.to; node != stretch.from; node = withAll.previous(node)) {
      hops.add(Set.of(node, withAll.previous(node)));
    }
    return links.stream().filter(link -> hops.contains(Set.of(link.from(), link.to()))).findFirst();
  }

  private int[] distancesFrom(int source, boolean[] failed) {
    paths.search(source, failed);
    effort.spend(WORK_PER_VISIT * (network.nodeCount() + network.links().size()));
    int[] distances = new int[failed.length];
    Arrays.setAll(distances, paths::distance);
    return distances;
  }
}
