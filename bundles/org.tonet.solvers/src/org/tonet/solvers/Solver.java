package org.tonet.solvers;

/**
 * One method for one problem. It keeps no state between calls, and when stopped returns the best
 * solution so far.
 *
 * @param <P> the problem
 * @param <S> its solution
 */
public interface Solver<P, S> {
  default S solve(P problem, Limits limits, Monitor monitor) {
    return solve(problem, Effort.of(limits, monitor));
  }

  /** Solves as a step of a larger computation, out of that computation's effort. */
  S solve(P problem, Effort effort);
}
