package org.tonet.solvers.critical.milp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Solver;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.ShortestPaths;

/**
 * Critical nodes under the reach by a path model whose rows are found on demand. After each solve,
 * every pair that the solution calls lost but a shortest path still serves gets that path's row.
 * Each round costs one MILP with a variable per node pair. Beyond 300 nodes or 200,000 rows it
 * returns its best set so far, unproved.
 *
 * <p>Algorithm 1 of Barbosa, de Sousa and Agra, "Design/Upgrade of a Transparent Optical Network
 * Topology Resilient to the Simultaneous Failure of its Critical Nodes".
 */
public final class RowGenerationSolver implements Solver<CriticalProblem, CriticalSolution> {
  private final MilpSearch search;

  public RowGenerationSolver() {
    this(Backend.DEFAULT);
  }

  public RowGenerationSolver(Backend backend) {
    search = new MilpSearch(new Paths(), backend);
  }

  @Override
  public CriticalSolution solve(CriticalProblem problem, Effort effort) {
    return search.solve(problem, effort);
  }

  private static final class Paths implements Formulation {
    @Override
    public boolean addViolatedRows(PairModel model, Adjacency graph, BitSet ones) {
      int before = model.rows().size();
      boolean[] failed = new boolean[graph.nodeCount()];
      model.failedNodes(ones).forEach(node -> failed[node] = true);
      ShortestPaths paths = new ShortestPaths(graph);
      for (int source = 0; source < failed.length; source++) {
        int count = failed[source] ? 0 : paths.search(source, failed);
        for (int i = 1; i < count; i++) {
          int target = paths.reached(i);
          int pair = model.pair(source, target);
          if (source < target && model.cost(pair) > 0 && !ones.get(pair)) {
            model.addPath(pathTo(target, paths));
          }
        }
      }
      return model.rows().size() > before;
    }

    private static List<Integer> pathTo(int target, ShortestPaths paths) {
      List<Integer> path = new ArrayList<>(List.of(target));
      for (int node = target; paths.previous(node) != node; node = paths.previous(node)) {
        path.add(paths.previous(node));
      }
      return path;
    }
  }
}
