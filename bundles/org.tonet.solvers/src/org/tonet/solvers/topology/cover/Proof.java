package org.tonet.solvers.topology.cover;

import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.topology.Topology;

/**
 * One attempt to prove a goal impossible. The {@link Relaxation} bounds the fibre that the known
 * cuts need, and rules out each link that alone would lift that bound over the budget. The {@link
 * IntegerCover} on the other links then gets, solution by solution, the cuts that those miss. It
 * ends infeasible, or in a topology that meets the goal after all.
 */
final class Proof {
  private static final int ROWS_PER_ROUND = 100;
  // Larger integer programs take too long just to build, and do not end.
  private static final long MOST_COEFFICIENTS = 2_500_000;

  private final Candidates candidates;
  private final Examiner examiner;
  private final Goal goal;
  private final List<Cut> cuts;
  private final List<Cut> learnt = new ArrayList<>();
  // The proof holds for every level at which all its cuts bind, which may be below the goal's.
  private long lowestLevel;
  private double lengthBound;

  /** All the cuts must bind at the goal's level, and the candidates must be complete. */
  Proof(Candidates candidates, Examiner examiner, Goal goal, List<Cut> cuts) {
    this.candidates = candidates;
    this.examiner = examiner;
    this.goal = goal;
    this.cuts = new ArrayList<>(cuts);
  }

  /** Enters what it shows in the ledger. */
  void attempt(Ledger ledger, Effort effort) {
    Relaxation.Prices prices = Relaxation.solve(candidates, cuts, goal.budget(), effort);
    lengthBound = prices.bound();
    prices.rows().forEach(this::relyOn);
    // Links longer than the whole budget are not among the candidates, so nothing holds beyond it.
    ledger.refute(
        new Goal(lowestLevel, Math.min(ledger.budget(), (long) Math.ceil(lengthBound) - 1)));
    int[] links =
        IntStream.range(0, candidates.count())
            .filter(link -> candidates.length[link] <= goal.budget())
            .filter(
                link -> prices.bound() + prices.surcharge().applyAsDouble(link) <= goal.budget())
            .toArray();
    if (lengthBound <= goal.budget()
        && !effort.isOver()
        && (long) links.length * prices.rows().size() < MOST_COEFFICIENTS) {
      IntegerCover program = new IntegerCover(candidates, links, goal.budget());
      List<Inequality> rows = prices.rows();
      do {
        rows = round(program, rows, ledger, effort);
      } while (!rows.isEmpty());
    }
  }

  /** The relaxation's bound on the length. */
  double lengthBound() {
    return lengthBound;
  }

  /** The cuts that the attempt found beyond the given ones. */
  List<Cut> learnt() {
    return learnt;
  }

  /** Solves with these rows added, and returns the next ones; none when the attempt is over. */
  private List<Inequality> round(
      IntegerCover program, List<Inequality> rows, Ledger ledger, Effort effort) {
    for (Inequality row : rows) {
      if (effort.isOver()) {
        return List.of();
      }
      program.require(row);
      relyOn(row);
    }
    CpSolverStatus status = program.solve(effort);
    if (status == CpSolverStatus.INFEASIBLE) {
      ledger.refute(new Goal(lowestLevel, goal.budget()));
    }
    boolean solved = status == CpSolverStatus.FEASIBLE || status == CpSolverStatus.OPTIMAL;
    return solved ? missedBy(program.chosen(), ledger, effort) : List.of();
  }

  private List<Inequality> missedBy(int[] chosen, Ledger ledger, Effort effort) {
    double[] amounts = new double[candidates.count()];
    Arrays.stream(chosen).forEach(link -> amounts[link] = 1);
    List<Inequality> missed = Inequality.violatedBy(amounts, cuts, ROWS_PER_ROUND);
    if (!missed.isEmpty()) {
      return missed;
    }
    Examiner.Verdict verdict = examiner.examine(chosen, goal.level(), effort);
    Topology topology = verdict.topology();
    if (topology != null) {
      ledger.add(topology);
    }
    cuts.addAll(verdict.missed());
    learnt.addAll(verdict.missed());
    return Inequality.violatedBy(amounts, verdict.missed(), ROWS_PER_ROUND);
  }

  private void relyOn(Inequality row) {
    lowestLevel = Math.max(lowestLevel, row.cut().ceiling() + 1);
  }
}
