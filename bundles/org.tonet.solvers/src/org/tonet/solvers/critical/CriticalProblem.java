package org.tonet.solvers.critical;

import org.tonet.solvers.Network;
import org.tonet.solvers.Threat;

/**
 * Which nodes hurt most when they fail together?
 *
 * @param count how many of the worst failure sets to list
 */
public record CriticalProblem(Network network, Threat threat, int count) {
  public CriticalProblem {
    threat.requireFits(network);
    if (count < 1) {
      throw new IllegalArgumentException("Cannot list " + count + " failure sets");
    }
  }

  /** Asks for the single worst failure. */
  public CriticalProblem(Network network, Threat threat) {
    this(network, threat, 1);
  }
}
