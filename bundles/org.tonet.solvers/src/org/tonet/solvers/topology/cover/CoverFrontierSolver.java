package org.tonet.solvers.topology.cover;

import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.topology.Frontier;
import org.tonet.solvers.topology.Requirement;
import org.tonet.solvers.topology.TopologyProblem;

/**
 * The least fibre for each level of resilience, up to the budget.
 *
 * <p>It first sketches the whole curve, so that a run that is cut short still spans the budget. It
 * then asks the search and the proofs of {@link CoverTopologySolver} for each level in rising
 * order, so that the cuts of one level serve all later ones, and goes over the unproved levels
 * again with twice the patience. The lanes start at different heights.
 */
public final class CoverFrontierSolver implements Solver<TopologyProblem, Frontier> {
  private static final int WORK_IN_UPGRADES = 3;
  private static final double SKETCH_SHARE = 0.5;
  private static final double TOP_SHARE = 0.3;
  private static final int SKETCHED_LEVELS = 6;

  @Override
  public Frontier solve(TopologyProblem problem, Effort whole) {
    // First: if this uses the effort up, nothing may be left to search under a wrong requirement.
    Requirement requirement = Requirement.of(problem, whole);
    Effort effort = whole.unlessTimed(WORK_IN_UPGRADES * Team.usualWork(problem));
    Team team = new Team(problem, requirement, effort);
    Ledger ledger = team.ledger();
    long start = ledger.bestValue() + 1;
    sketch(team, start, effort.share(SKETCH_SHARE));
    long span = Math.max(0, ledger.bestValue() - start);
    long highest = ledger.bound();
    team.run(
        (lane, number) -> new Thrift(lane, 0, highest, start + span * number / team.size(), true),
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

  /** Climbs to the top, and saves fibre at a few evenly spaced levels on the way down. */
  private static void sketch(Team team, long start, Effort effort) {
    team.climb(effort.share(TOP_SHARE));
    long span = team.ledger().bestValue() - start;
    for (int left = SKETCHED_LEVELS; left > 0 && span >= 0; left--) {
      team.saveFibreAt(start + span * left / SKETCHED_LEVELS, effort.share(1.0 / left));
    }
  }
}
