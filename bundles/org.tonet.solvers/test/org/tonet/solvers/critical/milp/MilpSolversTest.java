package org.tonet.solvers.critical.milp;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tonet.solvers.BruteForce;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Link;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Network;
import org.tonet.solvers.RandomProblems;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;

class MilpSolversTest {
  private static final Limits LIMITS = Limits.repeatable(1);

  @ParameterizedTest
  @EnumSource(Backend.class)
  void rowGenerationListsTheWorstFailures(Backend backend) {
    for (int seed = 0; seed < 20; seed++) {
      assertExact(new RowGenerationSolver(backend), small(seed, seed % 5 > 0));
    }
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void compactModelListsTheWorstFailuresWithoutReach(Backend backend) {
    for (int seed = 0; seed < 20; seed++) {
      assertExact(new CompactMilpSolver(backend), small(seed, false));
    }
  }

  @Test
  void compactModelClaimsNoMoreThanItProvesUnderAReach() {
    int unproved = 0;
    for (int seed = 0; seed < 40; seed++) {
      CriticalProblem problem = small(seed, true);
      CriticalSolution solution = solve(new CompactMilpSolver(), problem, LIMITS, Monitor.NONE);
      assertTrue(solution.bound() <= BruteForce.worst(problem.network(), problem.threat()));
      if (solution.status() == Status.OPTIMAL) {
        assertEquals(worstValues(problem), values(solution), "seed " + seed);
      } else {
        unproved++;
      }
    }
    assertTrue(unproved > 0);
  }

  @Test
  void compactModelIsExactUnderAReachThatCannotBind() {
    CriticalProblem problem = small(7, false);
    Network network = problem.network();
    assertExact(
        new CompactMilpSolver(),
        new CriticalProblem(
            new Network(network.nodeCount(), network.links(), 10_000, 5), problem.threat()));
  }

  @ParameterizedTest
  @EnumSource(Backend.class)
  void answersWhenTimeRunsOut(Backend backend) {
    for (int millis : new int[] {0, 150}) {
      Limits limits = LIMITS.withTime(Duration.ofMillis(millis));
      CriticalSolution solution =
          solve(new CompactMilpSolver(backend), hard(), limits, Monitor.NONE);
      assertEquals(Status.FEASIBLE, solution.status());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"CP_SAT", "SCIP"})
  void stopsARunningSearchWhenCancelled(Backend backend) {
    AtomicInteger polls = new AtomicInteger();
    CriticalSolution solution =
        solve(new CompactMilpSolver(backend), hard(), LIMITS, () -> polls.incrementAndGet() > 2);
    assertEquals(Status.FEASIBLE, solution.status());
  }

  @Test
  void stopsByWorkAtTheSameStepOnAnyNumberOfThreads() {
    List<CriticalSolution> solutions =
        IntStream.of(1, 4)
            .mapToObj(threads -> Effort.of(LIMITS.withThreads(threads), Monitor.NONE))
            .map(
                effort -> new RowGenerationSolver().solve(hard(), effort.atMost(Effort.SECOND / 5)))
            .toList();
    assertEquals(Status.FEASIBLE, solutions.get(0).status());
    assertEquals(solutions.get(0), solutions.get(1));
  }

  @Test
  void answersWithoutAModelPastTheNodeLimit() {
    int nodes = PairModel.MAX_NODES + 1;
    List<Link> star = IntStream.range(1, nodes).mapToObj(leaf -> new Link(0, leaf, 1)).toList();
    CriticalProblem problem =
        new CriticalProblem(new Network(nodes, star, Network.UNLIMITED, 0), Threat.of(1), 2);
    assertEquals(
        new CriticalSolution(List.of(new Failure(List.of(0), 0)), 0, Status.FEASIBLE),
        solve(new RowGenerationSolver(), problem, LIMITS, Monitor.NONE));
  }

  private static CriticalProblem small(int seed, boolean withReach) {
    Random random = new Random(seed);
    int nodes = 3 + seed % 7;
    return new CriticalProblem(
        RandomProblems.network(random, nodes, withReach),
        RandomProblems.threat(random, nodes, seed % 4),
        1 + seed % 3);
  }

  private static CriticalProblem hard() {
    List<Link> links = RandomProblems.allLinks(new Random(1), 50).subList(0, 150);
    return new CriticalProblem(new Network(50, links, Network.UNLIMITED, 0), Threat.of(9), 3);
  }

  private static void assertExact(
      Solver<CriticalProblem, CriticalSolution> solver, CriticalProblem problem) {
    CriticalSolution solution = solve(solver, problem, LIMITS, Monitor.NONE);
    assertEquals(worstValues(problem), values(solution), problem::toString);
    assertEquals(Status.OPTIMAL, solution.status(), problem::toString);
  }

  private static CriticalSolution solve(
      Solver<CriticalProblem, CriticalSolution> solver,
      CriticalProblem problem,
      Limits limits,
      Monitor monitor) {
    CriticalSolution solution = solver.solve(problem, limits, monitor);
    CriticalCheck.verify(problem, solution);
    return solution;
  }

  private static List<Long> worstValues(CriticalProblem problem) {
    return BruteForce.values(problem.network(), problem.threat()).stream()
        .limit(problem.count())
        .toList();
  }

  private static List<Long> values(CriticalSolution solution) {
    return solution.failures().stream().map(Failure::value).toList();
  }
}
