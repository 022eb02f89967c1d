package org.tonet.solvers.critical.milp;

import java.util.Arrays;
import java.util.Comparator;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Network;
import org.tonet.solvers.Solver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.graph.Adjacency;

/**
 * Critical nodes by connectivity alone, in one MILP: two nodes stay connected if a neighbour of one
 * stays connected to both. It has about a row per node pair and neighbour. Beyond 300 nodes or
 * 200,000 rows it returns the nodes of highest degree, unproved.
 *
 * <p>The model knows no reach. Where one may bind, its sets get their exact values under the reach,
 * but another set may be worse, so the bound is 0.
 *
 * <p>The model of Santos, de Sousa and Monteiro, as stated by Barbosa, de Sousa and Agra,
 * "Design/Upgrade of a Transparent Optical Network Topology Resilient to the Simultaneous Failure
 * of its Critical Nodes".
 */
public final class CompactMilpSolver implements Solver<CriticalProblem, CriticalSolution> {
  private final MilpSearch search;

  public CompactMilpSolver() {
    this(Backend.DEFAULT);
  }

  public CompactMilpSolver(Backend backend) {
    search = new MilpSearch(new Triangles(), backend);
  }

  @Override
  public CriticalSolution solve(CriticalProblem problem, Effort effort) {
    if (!reachMayBind(problem)) {
      return search.solve(problem, effort);
    }
    CriticalProblem relaxed =
        new CriticalProblem(problem.network().withoutReach(), problem.threat(), problem.count());
    Ranking ranking = new Ranking(problem, effort);
    search.solve(relaxed, effort.quiet()).failures().forEach(found -> ranking.add(found.nodes()));
    if (problem.threat().failures() == 0) {
      ranking.boundUnseen(Long.MAX_VALUE);
    }
    return ranking.solution();
  }

  // No path through the survivors is longer than the longest links that it could hold.
  private static boolean reachMayBind(CriticalProblem problem) {
    Network network = problem.network();
    long longestPath =
        network.withoutReach().links().stream()
            .map(link -> (long) Adjacency.stepOf(network, link))
            .sorted(Comparator.reverseOrder())
            .limit(Math.max(0, network.nodeCount() - problem.threat().failures() - 1))
            .reduce(0L, Long::sum);
    return longestPath > Adjacency.limitOf(network);
  }

  private static final class Triangles implements Formulation {
    @Override
    public void addInitialRows(PairModel model, Adjacency graph) {
      for (int a = 0; a < graph.nodeCount() && !model.isTooLarge(); a++) {
        for (int b = a + 1; b < graph.nodeCount(); b++) {
          if (graph.neighbours(a).length <= graph.neighbours(b).length) {
            addPair(model, graph.neighbours(a), a, b);
          } else {
            addPair(model, graph.neighbours(b), b, a);
          }
        }
      }
    }

    private static void addPair(PairModel model, int[] neighbours, int from, int to) {
      if (Arrays.stream(neighbours).noneMatch(node -> node == to)) {
        Arrays.stream(neighbours).forEach(via -> model.addTriangle(from, via, to));
      }
    }
  }
}
