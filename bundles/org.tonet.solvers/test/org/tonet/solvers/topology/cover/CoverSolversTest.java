package org.tonet.solvers.topology.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tonet.solvers.BruteForce;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Link;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Network;
import org.tonet.solvers.RandomProblems;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.check.TopologyCheck;
import org.tonet.solvers.topology.Frontier;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TopologyProblem.Task;
import org.tonet.solvers.topology.TopologySolution;

class CoverSolversTest {
  private static final Limits LIMITS = Limits.repeatable(0);
  private static final int CASES = Integer.getInteger("tonet.cases", 60);
  private final CoverTopologySolver solver = new CoverTopologySolver();

  @Test
  void provesTheUpgradesThatExhaustiveSearchFinds() {
    for (int seed = 0; seed < CASES; seed++) {
      assertProves(RandomProblems.topology(new Random(seed), Task.UPGRADE, 2 + seed % 8, 9), seed);
    }
  }

  @Test
  void provesTheDesignsThatExhaustiveSearchFinds() {
    int feasible = 0;
    for (int seed = 0; seed < CASES; seed++) {
      TopologyProblem problem =
          RandomProblems.topology(new Random(seed), Task.DESIGN, 2 + seed % 6, 12);
      feasible += assertProves(problem, seed) ? 1 : 0;
    }
    assertTrue(feasible > CASES / 5 && feasible < CASES, feasible + " were feasible");
  }

  @Test
  void provesTheFrontierThatExhaustiveSearchFinds() {
    for (int seed = 0; seed < CASES / 2; seed++) {
      TopologyProblem problem = RandomProblems.topology(new Random(seed), Task.UPGRADE, 8, 9);
      Frontier frontier = new CoverFrontierSolver().solve(problem, limits(seed), Monitor.NONE);
      TopologyCheck.verify(problem, frontier);
      Map<Long, Long> points = new TreeMap<>();
      for (Frontier.Point point : frontier.points()) {
        points.put(point.topology().value(), point.topology().length());
        assertEquals(Status.OPTIMAL, point.status(), "seed " + seed);
      }
      assertEquals(BruteForce.frontier(problem), points, "seed " + seed);
      assertEquals(Status.OPTIMAL, frontier.status());
    }
  }

  @Test
  void spansTheBudgetWithAFrontierThatIsCutShort() {
    TopologyProblem problem = large(Task.UPGRADE, 40);
    Effort brief = Effort.of(LIMITS, Monitor.NONE).atMost(300 * Effort.MILLISECOND);
    Frontier frontier = new CoverFrontierSolver().solve(problem, brief);
    TopologyCheck.verify(problem, frontier);
    long longest = frontier.points().get(frontier.points().size() - 1).topology().length();
    assertTrue(longest > problem.budget() / 2, longest + " of " + problem.budget());
  }

  @Test
  void keepsTheOwnLinksAmongTooManyCandidates() {
    List<Link> links = RandomProblems.allLinks(new Random(0), 300);
    List<Link> longest = links.subList(links.size() - 100, links.size());
    Network network = new Network(300, longest, Network.UNLIMITED, 0);
    Candidates candidates =
        new Candidates(
            new TopologyProblem(
                Task.DESIGN, network, Threat.of(1), links, 100_000, TopologyProblem.ANY_DEGREE));
    assertFalse(candidates.isComplete);
    assertEquals(longest, candidates.links(candidates.numbers(longest)));
  }

  @Test
  void givesOneResultOnAnyNumberOfThreads() {
    for (Task task : Task.values()) {
      TopologyProblem problem = large(task, 30);
      TopologySolution solution = solveBriefly(problem, 1);
      TopologyCheck.verify(problem, solution);
      assertEquals(solution, solveBriefly(problem, 3));
    }
  }

  @Test
  void reportsEachImprovementAndKeepsTheLastWhenCancelled() {
    List<Long> values = new ArrayList<>();
    Monitor untilThird =
        new Monitor() {
          @Override
          public synchronized boolean isCancelled() {
            return values.size() >= 3;
          }

          @Override
          public synchronized void improved(long value) {
            values.add(value);
          }
        };
    TopologyProblem problem = large(Task.UPGRADE, 70);
    TopologySolution solution =
        solver.solve(problem, LIMITS.withTime(Duration.ofHours(1)), untilThird);
    TopologyCheck.verify(problem, solution);
    assertEquals(values.stream().sorted().distinct().toList(), values);
    assertEquals(values.get(values.size() - 1), solution.topology().value());
  }

  @Test
  void claimsNothingWhenCancelledAtOnce() {
    assertEquals(Status.UNKNOWN, solver.solve(large(Task.DESIGN, 30), LIMITS, () -> true).status());
  }

  @Test
  void provesNothingFalseWhereverItIsCancelled() {
    for (int seed = 0; seed < CASES; seed++) {
      TopologyProblem problem =
          RandomProblems.topology(new Random(seed), Task.values()[seed % 2], 5, 8);
      NavigableMap<Long, Long> frontier = BruteForce.frontier(problem);
      for (int polls = 1; polls < 500 && !frontier.isEmpty(); polls *= 3) {
        AtomicInteger left = new AtomicInteger(polls);
        TopologySolution solution =
            solver.solve(problem, LIMITS.withThreads(1), () -> left.decrementAndGet() < 0);
        TopologyCheck.verify(problem, solution);
        assertNotEquals(Status.INFEASIBLE, solution.status(), "seed " + seed);
        assertTrue(solution.bound() >= frontier.lastKey(), "seed " + seed);
      }
    }
  }

  private static TopologyProblem large(Task task, int nodes) {
    Random random = new Random(nodes);
    List<Link> links = RandomProblems.allLinks(random, nodes);
    Network network = new Network(nodes, links.subList(0, 2 * nodes), 260, 5);
    List<Link> candidates = task == Task.DESIGN ? links : links.subList(2 * nodes, links.size());
    long budget = Link.totalLength(network.links()) / (task == Task.DESIGN ? 1 : 3);
    return new TopologyProblem(
        task, network, Threat.of(3), candidates, budget, TopologyProblem.ANY_DEGREE);
  }

  private TopologySolution solveBriefly(TopologyProblem problem, int threads) {
    Effort effort = Effort.of(LIMITS.withThreads(threads), Monitor.NONE);
    return solver.solve(problem, effort.atMost(400 * Effort.MILLISECOND));
  }

  /** Every other case runs against a clock that never rings, as the lanes then work differently. */
  private static Limits limits(int seed) {
    return seed % 2 == 0 ? LIMITS : LIMITS.withTime(Duration.ofHours(1));
  }

  private boolean assertProves(TopologyProblem problem, int seed) {
    TopologySolution solution = solver.solve(problem, limits(seed), Monitor.NONE);
    TopologyCheck.verify(problem, solution);
    NavigableMap<Long, Long> frontier = BruteForce.frontier(problem);
    if (frontier.isEmpty()) {
      assertEquals(Status.INFEASIBLE, solution.status(), "seed " + seed);
      return false;
    }
    Topology topology = solution.topology();
    assertEquals(Status.OPTIMAL, solution.status(), "seed " + seed);
    assertEquals(
        frontier.lastEntry(), Map.entry(topology.value(), topology.length()), "seed " + seed);
    assertEquals(
        BruteForce.worst(problem.base().plus(topology.links()), problem.threat()),
        topology.value());
    return true;
  }
}
