package org.tonet.solvers.topology;

import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Status;

/**
 * The best topology found.
 *
 * @param topology null when the status is infeasible or unknown
 * @param bound no allowed topology has a greater value; meaningless when infeasible
 */
public record TopologySolution(@Nullable Topology topology, long bound, Status status) {
  public static final TopologySolution INFEASIBLE =
      new TopologySolution(null, 0, Status.INFEASIBLE);

  /** Derives the status from the topology and the bound. */
  public static TopologySolution of(@Nullable Topology topology, long bound) {
    if (topology == null) {
      return new TopologySolution(null, bound, Status.UNKNOWN);
    }
    return new TopologySolution(
        topology, bound, topology.value() == bound ? Status.OPTIMAL : Status.FEASIBLE);
  }
}
