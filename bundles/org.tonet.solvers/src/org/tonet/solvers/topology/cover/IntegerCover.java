package org.tonet.solvers.topology.cover;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.ortools.CpSat;

/**
 * The integer program: links within the budget and the degrees that satisfy some inequalities. It
 * runs on CP-SAT, whose proofs are in whole numbers.
 */
final class IntegerCover {
  private final int[] links;
  private final CpModel model = CpSat.newModel();
  private final BoolVar[] built;
  private final CpSolver solver = new CpSolver();

  /** Only the given links may be built. */
  IntegerCover(Candidates candidates, int[] links, long budget) {
    this.links = links;
    built = new BoolVar[links.length];
    Arrays.setAll(built, i -> model.newBoolVar(""));
    LinearExpr length = sum(link -> candidates.length[link]);
    model.addLessOrEqual(length, budget);
    // Any solution would do, but the objective makes the LP bound and the branching work.
    model.minimize(length);
    for (int i = 0; i < candidates.nodeCount(); i++) {
      int node = i;
      if (candidates.freeDegree[node] < candidates.nodeCount()) {
        model.addLessOrEqual(
            sum(link -> candidates.touches(link, node) ? 1 : 0),
            Math.max(0, candidates.freeDegree[node]));
      }
    }
    // Presolving and probing the dense rows took longer than the search.
    solver
        .getParameters()
        .setStopAfterFirstSolution(true)
        .setLinearizationLevel(2)
        .setCpModelPresolve(false)
        .setCpModelProbingLevel(0)
        .setSymmetryLevel(0);
  }

  void require(Inequality inequality) {
    model.addGreaterOrEqual(sum(inequality::coefficient), inequality.demand());
  }

  CpSolverStatus solve(Effort effort) {
    return CpSat.solve(solver, model, effort);
  }

  /** The links of the latest solution. */
  int[] chosen() {
    return IntStream.range(0, links.length)
        .filter(i -> solver.booleanValue(built[i]))
        .map(i -> links[i])
        .toArray();
  }

  private LinearExpr sum(IntToLongFunction coefficientOf) {
    LinearExprBuilder sum = LinearExpr.newBuilder();
    for (int i = 0; i < links.length; i++) {
      long coefficient = coefficientOf.applyAsLong(links[i]);
      if (coefficient != 0) {
        sum.addTerm(built[i], coefficient);
      }
    }
    return sum.build();
  }
}
