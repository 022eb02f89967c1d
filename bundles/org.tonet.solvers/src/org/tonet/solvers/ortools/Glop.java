package org.tonet.solvers.ortools;

import com.google.ortools.linearsolver.MPSolver;
import org.tonet.ortools.OrTools;
import org.tonet.solvers.Effort;

/** Runs the simplex solver out of an effort, for a program that grows between solves. */
public final class Glop {
  private static final long WORK_PER_CELL = 15;
  private static final long WORK_PER_PIVOT_AND_ROW = 250;

  private Glop() {}

  /** The caller deletes it. */
  public static MPSolver newSolver() {
    OrTools.load();
    MPSolver solver =
        new MPSolver("tonet", MPSolver.OptimizationProblemType.GLOP_LINEAR_PROGRAMMING);
    // Presolving would throw the last basis away.
    solver.setSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
    return solver;
  }

  /** Solves until the effort is over, charges it, and says whether the solution is optimal. */
  public static boolean solve(MPSolver solver, Effort effort) {
    MPSolver.ResultStatus status = Watchdog.watch(effort, solver::solve, solver::interruptSolve);
    boolean isOptimal = status == MPSolver.ResultStatus.OPTIMAL;
    long pivots = isOptimal ? solver.iterations() : 0;
    effort.spend(
        solver.numConstraints()
            * (WORK_PER_CELL * solver.numVariables() + WORK_PER_PIVOT_AND_ROW * pivots));
    return isOptimal;
  }
}
