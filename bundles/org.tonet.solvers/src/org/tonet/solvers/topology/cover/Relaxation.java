package org.tonet.solvers.topology.cover;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.ortools.Glop;

/**
 * The least fibre that satisfies some cuts when links may be built in part: a linear program on
 * GLOP, whose rows and columns enter on demand. Only its dual values are used. The bound is summed
 * from them here, over all candidates, so it holds however far or how exactly GLOP got.
 */
final class Relaxation {
  /**
   * What the dual values show.
   *
   * @param bound no choice that satisfies the cuts is shorter
   * @param surcharge for each candidate, what building it adds to the bound at least
   * @param rows the inequalities that entered
   */
  record Prices(double bound, IntToDoubleFunction surcharge, List<Inequality> rows) {}

  private static final int PER_ROUND = 60;
  // Far more than the rounding error of the sums below.
  private static final double SAFETY = 1e-9;

  private final Candidates candidates;
  private final MPSolver solver;
  private final double unit;
  private final List<Inequality> rows = new ArrayList<>();
  private final List<MPConstraint> constraints = new ArrayList<>();
  private final List<Integer> columns = new ArrayList<>();
  private final List<MPVariable> variables = new ArrayList<>();
  private final boolean[] isColumn;

  private Relaxation(Candidates candidates, MPSolver solver, long budget) {
    this.candidates = candidates;
    this.solver = solver;
    unit = budget + 1.0;
    isColumn = new boolean[candidates.count()];
  }

  /** Stops early once the bound exceeds the budget. */
  static Prices solve(Candidates candidates, Collection<Cut> cuts, long budget, Effort effort) {
    MPSolver solver = Glop.newSolver();
    try {

      return new Relaxation(candidates, solver, budget).generate(cuts, budget, effort);
    } finally {
      solver.delete();
    }
  }

  private Prices generate(Collection<Cut> cuts, long budget, Effort effort) {
    Prices best = price(new double[0]);
    Prices latest = best;
    double[] amounts = new double[candidates.count()];
    while (best.bound() <= budget && !effort.isOver()) {
      int[] cheap = underpriced(latest);
      List<Inequality> violated = Inequality.violatedBy(amounts, cuts, PER_ROUND);
      if (cheap.length == 0 && violated.isEmpty()) {
        break;
      }
      Arrays.stream(cheap).forEach(this::addColumn);
      violated.forEach(this::addRow);
      if (!Glop.solve(solver, effort)) {
        break;
      }
      for (int i = 0; i < columns.size(); i++) {
        amounts[columns.get(i)] = variables.get(i).solutionValue();
      }
      latest =
          price(
              constraints.stream()
                  .mapToDouble(row -> Math.max(0, row.dualValue()) * unit)
                  .toArray());
      best = latest.bound() >= best.bound() ? latest : best;
      effort.spend(400L * cuts.size() + (long) rows.size() * candidates.count());
    }
    return new Prices(best.bound(), best.surcharge(), List.copyOf(rows));
  }

  private Prices price(double[] duals) {
    double[] surcharge = Arrays.stream(candidates.length).asDoubleStream().toArray();
    double gross = 0;
    for (int row = 0; row < duals.length; row++) {
      Inequality inequality = rows.get(row);
      gross += duals[row] * inequality.demand();
      for (int link = 0; duals[row] > 0 && link < surcharge.length; link++) {
        surcharge[link] -= duals[row] * inequality.coefficient(link);
      }
    }
    double refund = Arrays.stream(surcharge).filter(price -> price < 0).sum();
    return new Prices(
        gross + refund - SAFETY * (gross - refund), link -> surcharge[link], List.of());
  }

  private int[] underpriced(Prices prices) {
    return IntStream.range(0, isColumn.length)
        .filter(link -> !isColumn[link] && prices.surcharge().applyAsDouble(link) < -1e-6 * unit)
        .limit(PER_ROUND)
        .toArray();
  }

  private void addColumn(int link) {
    MPVariable variable = solver.makeNumVar(0, 1, "");
    solver.objective().setCoefficient(variable, candidates.length[link] / unit);
    for (int row = 0; row < rows.size(); row++) {
      setCoefficient(constraints.get(row), variable, rows.get(row).coefficient(link));
    }
    isColumn[link] = true;
    columns.add(link);
    variables.add(variable);
  }

  private void addRow(Inequality inequality) {
    MPConstraint constraint = solver.makeConstraint(inequality.demand(), MPSolver.infinity());
    // A way out that costs more than the budget keeps the program feasible.
    MPVariable excuse = solver.makeNumVar(0, MPSolver.infinity(), "");
    solver.objective().setCoefficient(excuse, 2);
    constraint.setCoefficient(excuse, 1);
    for (int i = 0; i < columns.size(); i++) {
      setCoefficient(constraint, variables.get(i), inequality.coefficient(columns.get(i)));
    }
    rows.add(inequality);
    constraints.add(constraint);
  }

  private static void setCoefficient(MPConstraint row, MPVariable variable, int coefficient) {
    if (coefficient != 0) {
      row.setCoefficient(variable, coefficient);
    }
  }
}
