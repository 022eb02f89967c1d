package org.tonet.solvers.topology.paper;

import java.util.Arrays;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;
import org.tonet.solvers.topology.Requirement;
import org.tonet.solvers.topology.TopologyProblem;

/** Cheap proofs that no design exists. Where they fail, none may exist all the same. */
record Infeasibility(Site site) {
  /** Whether the budget or the degrees are too small even without the reach. */
  boolean followsFromCounting() {
    int nodes = site.nodeCount();
    Draft tree = NeighbourhoodGraph.spanningForest(site, TopologyProblem.ANY_DEGREE);
    if (tree.links().size() < nodes - 1 || tree.length() > site.budget()) {
      return true;
    }
    return nodes > 2
        && (site.maxDegree() < 2
            || (site.requirement() == Requirement.TWO_CONNECTED && !affordsTwoLinksPerNode()));
  }

  private boolean affordsTwoLinksPerNode() {
    int[] degrees = new int[site.nodeCount()];
    long ends = 0;
    for (Link link : site.candidates()) {
      ends += ++degrees[link.from()] <= 2 ? link.length() : 0;
      ends += ++degrees[link.to()] <= 2 ? link.length() : 0;
    }
    return Arrays.stream(degrees).allMatch(degree -> degree >= 2) && ends / 2 <= site.budget();
  }

  /** Whether all candidates together are seen to miss the requirement. */
  boolean followsFromAllCandidates(Effort effort) {
    Stretches stretches = new Stretches(site, new Draft(site.candidates()), effort);
    return site.requirement().failuresToSurvive(site.nodeCount()).stream()
        .anyMatch(failed -> stretches.farthest(failed, false).isPresent());
  }
}
