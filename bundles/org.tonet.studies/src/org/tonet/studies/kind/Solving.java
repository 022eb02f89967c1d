package org.tonet.studies.kind;

import java.time.Duration;
import java.util.function.Supplier;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Solver;

/** Calls the solvers of one run under its limits, and times them. */
public final class Solving {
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
    return timed(() -> solver.solve(problem, limits, monitor));
  }

  <T> T timed(Supplier<T> computation) {
    long start = System.nanoTime();
    T outcome = computation.get();
    elapsed = elapsed.plusNanos(System.nanoTime() - start);
    return outcome;
  }
}
