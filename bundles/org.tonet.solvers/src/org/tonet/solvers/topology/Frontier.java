package org.tonet.solvers.topology;

import java.util.List;
import org.tonet.solvers.Status;

/**
 * The least fibre found for each level of resilience.
 *
 * @param points in rising order of both length and value, from the cheapest topology on
 * @param status optimal when every point is, and no level within the budget is missing
 */
public record Frontier(List<Point> points, Status status) {
  public Frontier {
    points = List.copyOf(points);
  }

  /**
   * One level.
   *
   * @param lengthBound no topology reaches this value on less fibre
   */
  public record Point(Topology topology, long lengthBound) {
    public Status status() {
      return lengthBound == topology.length() ? Status.OPTIMAL : Status.FEASIBLE;
    }
  }
}
