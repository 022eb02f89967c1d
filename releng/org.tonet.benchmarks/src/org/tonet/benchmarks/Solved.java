package org.tonet.benchmarks;

import org.tonet.solvers.Limits;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Network;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Threat;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.check.TopologyCheck;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.exact.ExactCriticalSolver;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TopologySolution;

/** A checked solution, and the time that its solver alone took. */
record Solved<S>(S solution, double seconds) {
  static Solved<CriticalSolution> critical(
      Solver<CriticalProblem, CriticalSolution> solver, CriticalProblem problem, Limits limits) {
    Solved<CriticalSolution> solved = time(solver, problem, limits);
    CriticalCheck.verify(problem, solved.solution);
    return solved;
  }

  /** The check cannot tell that no failure is worse, so a fresh exact search does. */
  static Solved<TopologySolution> topology(
      Solver<TopologyProblem, TopologySolution> solver, TopologyProblem problem, Limits limits) {
    Solved<TopologySolution> solved = time(solver, problem, limits);
    TopologyCheck.verify(problem, solved.solution);
    Topology topology = solved.solution.topology();
    if (topology != null) {
      Network built = problem.base().plus(topology.links());
      requireEqual(exactValue(built, problem.threat()), topology.value(), "a topology's value");
    }
    return solved;
  }

  static long exactValue(Network network, Threat threat) {
    CriticalProblem problem = new CriticalProblem(network, threat);
    return critical(new ExactCriticalSolver(), problem, Limits.repeatable(1))
        .solution
        .worst()
        .value();
  }

  static void requireEqual(long expected, long actual, String what) {
    if (expected != actual) {
      throw new IllegalStateException(what + " is " + actual + ", but must be " + expected);
    }
  }

  /** Leaves the check to the caller. */
  static <P, S> Solved<S> time(Solver<P, S> solver, P problem, Limits limits) {
    long start = System.nanoTime();
    S solution = solver.solve(problem, limits, Monitor.NONE);
    return new Solved<>(solution, (System.nanoTime() - start) / 1e9);
  }
}
