package org.tonet.solvers.topology.paper;

import org.tonet.solvers.Effort;
import org.tonet.solvers.Solver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.exact.ExactCriticalSolver;
import org.tonet.solvers.critical.milp.Backend;
import org.tonet.solvers.critical.milp.CompactMilpSolver;
import org.tonet.solvers.critical.milp.RowGenerationSolver;

/**
 * The critical-node solvers inside the topology search.
 *
 * @param compact is asked about networks without a reach
 * @param exact is asked about networks under their reach
 * @param work what a whole search with them may cost, without a time limit
 */
record Oracles(
    Solver<CriticalProblem, CriticalSolution> compact,
    Solver<CriticalProblem, CriticalSolution> exact,
    long work) {
  static final Oracles FAST =
      new Oracles(new ExactCriticalSolver(), new ExactCriticalSolver(), 100 * Effort.SECOND);

  static Oracles milp(Backend backend) {
    return new Oracles(
        new CompactMilpSolver(backend), new RowGenerationSolver(backend), 3600 * Effort.SECOND);
  }
}
