package org.tonet.solvers.critical.milp;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.BitSet;
import org.tonet.solvers.Effort;
import org.tonet.solvers.ortools.CpSat;

/** Solves a model with CP-SAT, where the pair variables are binary too. */
final class CpSatRun {
  private CpSatRun() {}

  static Answer solve(PairModel model, Effort effort) {
    CpModel program = CpSat.newModel();
    IntVar[] variables = translate(model, program);
    CpSolver solver = new CpSolver();
    // The rows are clauses, which CP-SAT otherwise keeps out of its LP, and so finds no bound.
    solver.getParameters().setLinearizationLevel(2).addExtraSubsolvers("max_lp");
    CpSolverStatus status = CpSat.solve(solver, program, effort);
    if (status == CpSolverStatus.INFEASIBLE) {
      return Answer.INFEASIBLE;
    }
    if (status == CpSolverStatus.UNKNOWN) {
      return Answer.UNKNOWN;
    }
    BitSet ones = new BitSet();
    for (int i = 0; i < variables.length; i++) {
      ones.set(i, solver.value(variables[i]) == 1);
    }
    long bound = Math.round(solver.bestObjectiveBound());
    return new Answer(ones, bound, status == CpSolverStatus.OPTIMAL);
  }

  private static IntVar[] translate(PairModel model, CpModel program) {
    IntVar[] variables = new IntVar[model.variableCount()];
    LinearExprBuilder objective = LinearExpr.newBuilder();
    for (int i = 0; i < variables.length; i++) {
      variables[i] = program.newIntVar(0, model.upperBound(i), "");
      objective.addTerm(variables[i], model.cost(i));
    }
    program.minimize(objective);
    program.addEquality(
        LinearExpr.sum(Arrays.copyOf(variables, model.nodeCount())), model.failures());
    for (PairModel.Row row : model.rows()) {
      LinearExprBuilder sum = LinearExpr.newBuilder();
      row.plus().forEach(i -> sum.addTerm(variables[i], 1));
      row.minus().forEach(i -> sum.addTerm(variables[i], -1));
      program.addGreaterOrEqual(sum, row.least());
    }
    return variables;
  }
}
