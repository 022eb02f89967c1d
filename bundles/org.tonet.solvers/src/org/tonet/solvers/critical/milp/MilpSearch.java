package org.tonet.solvers.critical.milp;

import java.util.BitSet;
import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.ortools.Mip;

/**
 * Solves a formulation again and again until the list of worst failures is proved. A solution that
 * violates no row is the worst failure left, and a no-good cut then excludes it.
 */
record MilpSearch(Formulation formulation, Backend backend) {
  private static final long WORK = 300 * Effort.SECOND;

  CriticalSolution solve(CriticalProblem problem, Effort effort) {
    Ranking ranking = new Ranking(problem, effort);
    ranking.addBusiestNodes();
    if (problem.threat().failures() == 0) {
      ranking.boundUnseen(Long.MAX_VALUE);
    } else if (problem.network().nodeCount() <= PairModel.MAX_NODES) {
      search(problem, ranking, effort.unlessTimed(WORK));
    }
    return ranking.solution();
  }

  private void search(CriticalProblem problem, Ranking ranking, Effort effort) {
    Adjacency graph = new Adjacency(problem.network());
    PairModel model = new PairModel(problem.network(), problem.threat());
    formulation.addInitialRows(model, graph);
    while (!ranking.isProved() && !model.isTooLarge() && !effort.isOver()) {
      Answer answer = run(model, effort);
      BitSet ones = answer.ones();
      if (ones != null) {
        List<Integer> failed = model.failedNodes(ones);
        ranking.add(failed);
        if (answer.isComplete() && !formulation.addViolatedRows(model, graph, ones)) {
          model.exclude(failed);
        }
      }
      ranking.boundUnseen(answer.bound());
      if (!answer.isComplete()) {
        return;
      }
    }
  }

  private Answer run(PairModel model, Effort effort) {
    return switch (backend) {
      case CP_SAT -> CpSatRun.solve(model, effort);
      case SCIP -> MipRun.solve(model, Mip.newScip(), effort);
      case HIGHS -> MipRun.solve(model, Mip.newHighs(), effort);
    };
  }
}
