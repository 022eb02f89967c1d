package org.tonet.solvers.critical;

import java.util.List;
import org.tonet.solvers.Status;

/**
 * The worst failures found. Even a solver that is stopped at once returns one.
 *
 * @param failures distinct sets of exactly the threat's size, the worst first
 * @param bound no failure leaves less than this
 * @param status optimal when no failure outside the list is worse than one in it
 */
public record CriticalSolution(List<Failure> failures, long bound, Status status) {
  public CriticalSolution {
    failures = List.copyOf(failures);
    if (failures.isEmpty()) {
      throw new IllegalArgumentException("A solution lists at least one failure");
    }
  }

  public Failure worst() {
    return failures.get(0);
  }
}
