package org.tonet.solvers.topology.cover;

import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.topology.Frontier;
import org.tonet.solvers.topology.TopologyProblem;

/**
 * The least fibre for each level of resilience, up to the budget.
 *
 * <p>It asks the search and the proofs of {@link CoverTopologySolver} for each level in rising
 * order, so that the cuts of one level serve all later ones, and then goes over the unproved levels
 * again with twice the patience. The lanes start at different heights.
 */
public final class CoverFrontierSolver implements Solver<TopologyProblem, Frontier> {
  private static final int WORK_IN_UPGRADES = 3;

  @Override
  public Frontier solve(TopologyProblem problem, Effort whole) {
    Effort effort = whole.unlessTimed(WORK_IN_UPGRADES * Team.usualWork(problem));
    Team team = new Team(problem, effort);
    Ledger ledger = team.ledger();
    long start = ledger.bestValue() + 1;
    long highest = ledger.bound();
    team.run(
        (lane, number) ->
            new Thrift(lane, 0, highest, start + (highest - start) * number / team.size(), true),
        effort);
    List<Frontier.Point> points =
        ledger.found().stream()
            .map(topology -> new Frontier.Point(topology, ledger.lengthBound(topology.value())))
            .toList();
    boolean proved = ledger.firstOpenLevel(0) == Ledger.NO_LEVEL;
    if (points.isEmpty()) {
      return new Frontier(points, proved ? Status.INFEASIBLE : Status.UNKNOWN);
    }
    return new Frontier(points, proved ? Status.OPTIMAL : Status.FEASIBLE);
  }
}
