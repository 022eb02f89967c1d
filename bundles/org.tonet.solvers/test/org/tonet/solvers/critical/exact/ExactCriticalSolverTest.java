package org.tonet.solvers.critical.exact;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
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
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;

class ExactCriticalSolverTest {
  private static final Limits LIMITS = Limits.repeatable(0);
  private final ExactCriticalSolver solver = new ExactCriticalSolver();

  @Test
  void listsTheWorstFailuresAsBruteForceDoes() {
    int reachBinds = 0;
    for (int seed = 0; seed < 900; seed++) {
      Random random = new Random(seed);
      int nodes = 1 + random.nextInt(15);
      Network network = RandomProblems.network(random, nodes, seed % 3 > 0);
      Threat threat = RandomProblems.threat(random, nodes, random.nextInt(Math.min(nodes, 4) + 1));
      long value = assertAgrees(new CriticalProblem(network, threat, seed % 2 * 6 + 1), seed);
      reachBinds += value < BruteForce.worst(network.withoutReach(), threat) ? 1 : 0;
    }
    assertTrue(reachBinds > 150, "the reach bound only " + reachBinds + " times");
  }

  @Test
  void agreesWithBruteForceAroundSixtyFourNodes() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      int nodes = 63 + seed / 2;
      Network network = RandomProblems.network(random, nodes, seed % 2 == 0);
      assertAgrees(new CriticalProblem(network, RandomProblems.threat(random, nodes, 2), 3), seed);
    }
  }

  @Test
  void groupTestingAgreesWithBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Network network = RandomProblems.network(random, 13, true);
      Threat threat = RandomProblems.threat(random, 13, seed % 5);
      Instance instance = new Instance(network, threat);
      Transit transit =
          seed % 2 == 0 ? new MatrixTransit(instance.graph) : new SearchTransit(instance.graph);
      GroupSearch search = new GroupSearch(instance, transit);
      Findings findings = Findings.worst(4);
      Deque<Subtree> open = new ArrayDeque<>(List.of(Subtree.ROOT));
      while (!open.isEmpty()) {
        open.addAll(search.visit(open.pop(), findings, 0, Effort.of(LIMITS, Monitor.NONE)).open());
      }
      assertEquals(
          BruteForce.values(network, threat).stream().limit(4).toList(),
          findings.failures().stream().map(Failure::value).toList(),
          "seed " + seed);
    }
  }

  @Test
  void stoppedEarlyItBracketsTheOptimumOnAnyNumberOfThreads() {
    int unfinished = 0;
    for (int seed = 0; seed < 12; seed++) {
      Random random = new Random(seed);
      Network network = RandomProblems.network(random, 40, seed % 2 == 0);
      CriticalProblem problem = new CriticalProblem(network, RandomProblems.threat(random, 40, 5));
      long optimum = solver.solve(problem, LIMITS, Monitor.NONE).worst().value();
      CriticalSolution solution = solveBriefly(problem, 1);
      CriticalCheck.verify(problem, solution);
      assertTrue(solution.bound() <= optimum && optimum <= solution.worst().value());
      assertEquals(solution, solveBriefly(problem, 5));
      unfinished += solution.status() == Status.FEASIBLE ? 1 : 0;
    }
    assertTrue(unfinished > 3);
  }

  @Test
  void answersWhenCancelledAtOnce() {
    Network network = RandomProblems.network(new Random(1), 30, true);
    CriticalProblem problem = new CriticalProblem(network, Threat.of(4));
    CriticalSolution solution = solver.solve(problem, LIMITS, () -> true);
    CriticalCheck.verify(problem, solution);
    assertEquals(Status.FEASIBLE, solution.status());
  }

  private CriticalSolution solveBriefly(CriticalProblem problem, int threads) {
    Effort effort = Effort.of(LIMITS.withThreads(threads), Monitor.NONE);
    return solver.solve(problem, effort.atMost(Effort.MILLISECOND));
  }

  private long assertAgrees(CriticalProblem problem, int seed) {
    CriticalSolution solution = solver.solve(problem, LIMITS, Monitor.NONE);
    CriticalCheck.verify(problem, solution);
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(
        BruteForce.values(problem.network(), problem.threat()).stream()
            .limit(problem.count())
            .toList(),
        solution.failures().stream().map(Failure::value).toList(),
        "seed " + seed);
    return solution.worst().value();
  }
}
