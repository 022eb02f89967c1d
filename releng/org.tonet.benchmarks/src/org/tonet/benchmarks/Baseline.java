package org.tonet.benchmarks;

import org.tonet.solvers.Solver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.milp.Backend;
import org.tonet.solvers.critical.milp.CompactMilpSolver;
import org.tonet.solvers.critical.milp.RowGenerationSolver;

/** A published MILP method for critical nodes, and how many times faster the search must be. */
enum Baseline {
  COMPACT("without reach, against the compact MILP", 300),
  ROW_GENERATION("with reach, against row generation", 30);

  private final String title;
  private final int target;

  Baseline(String title, int target) {
    this.title = title;
    this.target = target;
  }

  String title() {
    return title;
  }

  int target() {
    return target;
  }

  Solver<CriticalProblem, CriticalSolution> on(Backend backend) {
    return this == COMPACT ? new CompactMilpSolver(backend) : new RowGenerationSolver(backend);
  }
}
