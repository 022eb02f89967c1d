package org.tonet.solvers.critical.memetic;

import java.util.List;
import java.util.SplittableRandom;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;

/**
 * A heuristic for critical nodes on networks too large for the exact search. It proves nothing, but
 * every value that it reports is exact.
 *
 * <p>Without a reach, it evolves a population of failures and improves each by annealing on the
 * components that it leaves. The frame follows Zhou, Hao and Glover, Memetic Search for Identifying
 * Critical Nodes in Sparse Graphs. With a reach, the outcome seeds a search that swaps nodes to
 * stretch paths.
 *
 * <p>Memory is linear in the network's size per thread. A move costs about a node's degree without
 * a reach, and a few shortest-path searches with one. An exact value under a reach costs one search
 * per node, and the first of these is finished even if the solver has been stopped.
 */
public final class MemeticCriticalSolver implements Solver<CriticalProblem, CriticalSolution> {
  private static final long WORK_PER_ELEMENT = 5 * Effort.MILLISECOND;
  private static final long MOST_WORK = 20 * Effort.SECOND;

  @Override
  public CriticalSolution solve(CriticalProblem problem, Effort whole) {
    Instance instance = new Instance(problem);
    Effort effort = whole.unlessTimed(Math.min(MOST_WORK, WORK_PER_ELEMENT * instance.size()));
    Ranking ranking = new Ranking(problem.count(), effort.monitor());
    SplittableRandom random = new SplittableRandom(effort.seed());
    if (problem.network().hasReach()) {
      new ReachSearch(instance, ranking, effort, random).run();
    } else {
      new Evolution(instance, ranking, effort).run(effort, random);
    }
    List<Failure> failures = ranking.failures();
    boolean leavesNothing = failures.get(failures.size() - 1).value() == 0;
    return new CriticalSolution(failures, 0, leavesNothing ? Status.OPTIMAL : Status.FEASIBLE);
  }
}
