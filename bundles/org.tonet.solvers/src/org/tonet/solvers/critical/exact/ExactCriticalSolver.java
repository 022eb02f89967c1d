package org.tonet.solvers.critical.exact;

import java.util.ArrayList;
import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Solver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.OutageEvaluator;

/**
 * Finds the critical nodes exactly, by a combinatorial branch and bound.
 *
 * <p>A {@link GrowthSearch} branches on single nodes; a {@link GroupSearch} takes over on large
 * networks with a reach. For c failures either tree has at most (nodes choose c) leaves, and the
 * bounds leave very few of them. The solver has no limit of its own: it runs until the proof or the
 * end of the effort.
 *
 * <p>The problem is that of Barbosa, de Sousa and Agra: Design/Upgrade of a Transparent Optical
 * Network Topology Resilient to the Simultaneous Failure of its Critical Nodes. The method is ours.
 */
public final class ExactCriticalSolver implements Solver<CriticalProblem, CriticalSolution> {
  @Override
  public CriticalSolution solve(CriticalProblem problem, Effort effort) {
    Findings findings = Findings.worst(problem.count());
    FailureSearch search = start(problem, findings, effort);
    search.run(effort);
    if (findings.failures().isEmpty()) {
      findings.offer(anyFailure(problem));
    }
    return search.solution();
  }

  /**
   * A search that has not run yet. Under a reach its findings hold the worst cut, which is quick to
   * find and nearly always among the worst failures.
   */
  public static FailureSearch start(CriticalProblem problem, Findings findings, Effort effort) {
    if (problem.network().hasReach()) {
      CriticalProblem relaxed =
          new CriticalProblem(problem.network().withoutReach(), problem.threat());
      Effort brief = effort.share(0.1).atMost(Effort.SECOND / 4).quiet();
      findings.offer(
          evaluate(problem, new ExactCriticalSolver().solve(relaxed, brief).worst().nodes()));
      effort.monitor().improved(findings.least());
    }
    return new FailureSearch(problem.network(), problem.threat(), findings);
  }

  private static Failure anyFailure(CriticalProblem problem) {
    List<Integer> nodes = new ArrayList<>();
    for (int node = 0; nodes.size() < problem.threat().failures(); node++) {
      if (!problem.threat().protectedNodes().contains(node)) {
        nodes.add(node);
      }
    }
    return evaluate(problem, nodes);
  }

  private static Failure evaluate(CriticalProblem problem, List<Integer> nodes) {
    OutageEvaluator evaluator = new OutageEvaluator(problem.network(), problem.threat().weights());
    return new Failure(nodes, evaluator.value(nodes));
  }
}
