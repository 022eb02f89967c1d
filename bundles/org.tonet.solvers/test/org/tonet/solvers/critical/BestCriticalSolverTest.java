package org.tonet.solvers.critical;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonet.solvers.BruteForce;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Network;
import org.tonet.solvers.RandomProblems;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.graph.Adjacency;

class BestCriticalSolverTest {
  private static final Limits LIMITS = Limits.repeatable(0);
  private final BestCriticalSolver solver = new BestCriticalSolver();

  @Test
  void provesSmallCasesAndNoBoundExceedsTheOptimum() {
    int usefulBounds = 0;
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      Network network = RandomProblems.network(random, 14, seed % 2 == 0);
      Threat threat = RandomProblems.threat(random, 14, seed % 4);
      long optimum = BruteForce.worst(network, threat);
      CriticalSolution solution =
          solver.solve(new CriticalProblem(network, threat), LIMITS, Monitor.NONE);
      assertEquals(optimum, solution.worst().value());
      assertEquals(Status.OPTIMAL, solution.status());
      long bound = new PiecesBound(new Adjacency(network), threat).bound();
      assertTrue(bound <= optimum, "seed " + seed);
      usefulBounds += bound > 0 ? 1 : 0;
    }
    assertTrue(usefulBounds > 100);
  }

  @Test
  void turnsToTheHeuristicWhenFailuresAreMany() {
    for (int failures : new int[] {7, 30}) {
      Network network = RandomProblems.network(new Random(5), 300, false);
      CriticalProblem problem = new CriticalProblem(network, Threat.of(failures));
      CriticalSolution solution = solveBriefly(problem, 1);
      CriticalCheck.verify(problem, solution);
      assertEquals(Status.FEASIBLE, solution.status());
      assertTrue(solution.bound() > 0);
      assertEquals(solution, solveBriefly(problem, 3));
    }
  }

  @Test
  void answersWhenCancelledAtOnce() {
    for (int seed = 0; seed < 4; seed++) {
      Network network = RandomProblems.network(new Random(seed), 120, seed % 2 == 0);
      CriticalProblem problem = new CriticalProblem(network, Threat.of(seed < 2 ? 3 : 30));
      CriticalSolution solution = solver.solve(problem, LIMITS, () -> true);
      CriticalCheck.verify(problem, solution);
      assertEquals(Status.FEASIBLE, solution.status());
    }
  }

  private CriticalSolution solveBriefly(CriticalProblem problem, int threads) {
    Effort effort = Effort.of(LIMITS.withThreads(threads), Monitor.NONE);
    return solver.solve(problem, effort.atMost(20 * Effort.MILLISECOND));
  }
}
