package org.tonet.solvers.topology;

import java.util.List;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.Threat;

/**
 * Which links, within a budget, leave the most after the worst failure?
 *
 * @param network the network as it stands
 * @param candidates every link that may be built, one per node pair. An upgrade's candidates do not
 *     repeat the network's links; a design's do, where those may be built again
 * @param budget the greatest summed length of the built links
 * @param maxDegree no built link may take a node above this degree; or {@link #ANY_DEGREE}
 */
public record TopologyProblem(
    Task task, Network network, Threat threat, List<Link> candidates, long budget, int maxDegree) {
  /** The greatest degree of a problem that limits none. */
  public static final int ANY_DEGREE = Integer.MAX_VALUE;

  /** What becomes of the network's own links. */
  public enum Task {
    /** They stay, free of charge. */
    UPGRADE,
    /**
     * They go. The new topology must be transparent (every pair in reach) and, if the network is
     * 2-connected (transparent after any one node fails), 2-connected too.
     */
    DESIGN
  }

  public TopologyProblem {
    threat.requireFits(network);
    candidates = List.copyOf(candidates);
    if (budget < 0 || maxDegree < 0) {
      throw new IllegalArgumentException("Negative budget " + budget + " or degree " + maxDegree);
    }
  }

  /** The network with the links that are there before anything is built. */
  public Network base() {
    return task == Task.UPGRADE ? network : network.withLinks(List.of());
  }
}
