package org.tonet.studies.kind;

import java.time.Duration;
import java.util.function.Supplier;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Solver;

/** Calls the solvers of one run under its limits, and times them. */
public final class Solving {
  private static final double ASIDE_SHARE = 0.25;
  private static final long ASIDE_WORK = 30 * Effort.SECOND;

  private final Limits limits;
  private final Monitor monitor;
  private Duration elapsed = Duration.ZERO;

  public Solving(Limits limits, Monitor monitor) {
    this.limits = limits;
    this.monitor = monitor;
  }

  /** The time in solvers alone: neither preparation nor checks. */
  public Duration elapsed() {
    return elapsed;
  }

  <P, S> S solve(Solver<P, S> solver, P problem) {
    return timed(() -> solver.solve(problem, rest()));
  }

  /** Solves a side question, on a part of the run's time and without showing its progress. */
  <P, S> S solveAside(Solver<P, S> solver, P problem) {
    return timed(
        () -> solver.solve(problem, rest().share(ASIDE_SHARE).unlessTimed(ASIDE_WORK).quiet()));
  }

  <T> T timed(Supplier<T> computation) {
    long start = System.nanoTime();
    T outcome = computation.get();
    elapsed = elapsed.plusNanos(System.nanoTime() - start);
    return outcome;
  }

  private Effort rest() {
    Duration time = limits.time();
    if (time == null) {
      return Effort.of(limits, monitor);
    }
    Duration left = time.minus(elapsed);
    return Effort.of(limits.withTime(left.isNegative() ? Duration.ZERO : left), monitor);
  }
}
