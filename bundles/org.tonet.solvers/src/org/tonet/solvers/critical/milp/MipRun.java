package org.tonet.solvers.critical.milp;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolver.ResultStatus;
import com.google.ortools.linearsolver.MPVariable;
import java.util.BitSet;
import org.tonet.solvers.Effort;
import org.tonet.solvers.ortools.Mip;

/** Solves a model by branch and cut. As in the paper, the pair variables are continuous. */
final class MipRun {
  private static final double TOLERANCE = 1e-6;

  private MipRun() {}

  /** Takes an empty solver, and deletes it. */
  static Answer solve(PairModel model, MPSolver solver, Effort effort) {
    try {
      MPVariable[] variables = translate(model, solver);
      ResultStatus status = Mip.solve(solver, effort);
      if (!Mip.hasSolution(status)) {
        return status == ResultStatus.INFEASIBLE ? Answer.INFEASIBLE : Answer.UNKNOWN;
      }
      BitSet ones = new BitSet();
      for (int i = 0; i < variables.length; i++) {
        ones.set(i, variables[i].solutionValue() > 0.5);
      }
      return status == ResultStatus.OPTIMAL
          ? new Answer(ones, Math.round(solver.objective().value()), true)
          : new Answer(ones, roundUp(solver.objective().bestBound()), false);
    } finally {
      solver.delete();
    }
  }

  private static long roundUp(double bound) {
    return (long) Math.ceil(Math.max(0, bound) * (1 - TOLERANCE) - TOLERANCE);
  }

  private static MPVariable[] translate(PairModel model, MPSolver solver) {
    MPVariable[] variables = new MPVariable[model.variableCount()];
    MPConstraint failures = solver.makeConstraint(model.failures(), model.failures());
    for (int i = 0; i < variables.length; i++) {
      boolean isNode = i < model.nodeCount();
      variables[i] = solver.makeVar(0, model.upperBound(i), isNode, "");
      if (isNode) {
        failures.setCoefficient(variables[i], 1);
      } else {
        solver.objective().setCoefficient(variables[i], (double) model.cost(i));
      }
    }
    solver.objective().setMinimization();
    for (PairModel.Row row : model.rows()) {
      MPConstraint constraint = solver.makeConstraint(row.least(), MPSolver.infinity());
      row.plus().forEach(i -> constraint.setCoefficient(variables[i], 1));
      row.minus().forEach(i -> constraint.setCoefficient(variables[i], -1));
    }
    return variables;
  }
}
