package org.tonet.solvers.topology.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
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
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.check.TopologyCheck;
import org.tonet.solvers.critical.milp.Backend;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TopologySolution;

class PaperTopologySolverTest {
  private static final Limits LIMITS = Limits.repeatable(1);
  private static final PaperTopologySolver SOLVER = new PaperTopologySolver();

  @ParameterizedTest
  @EnumSource(TopologyProblem.Task.class)
  void isSoundAndMostlyOptimalOnSmallProblems(TopologyProblem.Task task) {
    int solvable = 0;
    int found = 0;
    int optimal = 0;
    for (int seed = 0; seed < 150; seed++) {
      TopologyProblem problem = RandomProblems.topology(new Random(seed), task, 2 + seed % 5, 10);
      long optimum = optimum(problem);
      long value = value(solveSoundly(SOLVER, problem, optimum));
      if (optimum >= 0) {
        solvable++;
        found += value >= 0 ? 1 : 0;
        optimal += value == optimum ? 1 : 0;
      }
    }
    assertTrue(solvable >= 50, solvable + " solvable");
    assertTrue(found >= 0.9 * solvable, found + " found of " + solvable);
    assertTrue(optimal >= 0.85 * solvable, optimal + " optimal of " + solvable);
  }

  @ParameterizedTest
  @EnumSource(TopologyProblem.Task.class)
  void everySettingIsSound(TopologyProblem.Task task) {
    List<PaperTopologySolver> solvers = new ArrayList<>(List.of(SOLVER.withMultiStart(20)));
    Arrays.stream(Variant.values()).map(SOLVER::withVariant).forEach(solvers::add);
    for (int seed = 0; seed < 30; seed++) {
      TopologyProblem problem = RandomProblems.topology(new Random(seed), task, 6, 9);
      long optimum = optimum(problem);
      solvers.forEach(solver -> solveSoundly(solver, problem, optimum));
      if (seed < 5) {
        solveSoundly(SOLVER.withVariant(Variant.S1).withMilp(Backend.DEFAULT), problem, optimum);
      }
    }
  }

  @ParameterizedTest
  @EnumSource(TopologyProblem.Task.class)
  void repeatsOnAnyNumberOfThreadsWhereverTheWorkEnds(TopologyProblem.Task task) {
    for (int seed = 0; seed < 12; seed++) {
      TopologyProblem problem = medium(task, seed);
      long work = Effort.MILLISECOND / 4 << seed;
      List<TopologySolution> solutions =
          IntStream.of(1, 4)
              .mapToObj(threads -> Effort.of(LIMITS.withThreads(threads), Monitor.NONE))
              .map(effort -> SOLVER.solve(problem, effort.atMost(work)))
              .toList();
      assertEquals(solutions.get(0), solutions.get(1), "seed " + seed);
      assertExact(problem, solutions.get(0));
    }
  }

  @ParameterizedTest
  @EnumSource(TopologyProblem.Task.class)
  void returnsWhatItLastReportedWhenCancelled(TopologyProblem.Task task) {
    TopologyProblem problem = medium(task, 1);
    for (int wanted = 1; wanted <= 2; wanted++) {
      Recorder monitor = new Recorder(wanted);
      TopologySolution solution = SOLVER.solve(problem, LIMITS, monitor);
      assertExact(problem, solution);
      assertEquals(wanted, monitor.values.size());
      assertEquals(monitor.values.get(wanted - 1), value(solution));
    }
  }

  @Test
  void closesAChainIntoARing() {
    List<Link> chain = IntStream.range(0, 5).mapToObj(i -> new Link(i, i + 1, 10)).toList();
    List<Link> candidates = List.of(new Link(1, 3, 4), new Link(0, 5, 20), new Link(0, 2, 30));
    TopologyProblem problem =
        new TopologyProblem(
            TopologyProblem.Task.UPGRADE,
            new Network(6, chain, Network.UNLIMITED, 0),
            Threat.of(1),
            candidates,
            24,
            TopologyProblem.ANY_DEGREE);
    TopologySolution solution = SOLVER.solve(problem, LIMITS, Monitor.NONE);
    assertEquals(Status.OPTIMAL, solution.status());
    assertEquals(List.of(new Link(0, 5, 20)), solution.topology().links());
  }

  @Test
  void provesThatNoDesignExists() {
    List<Link> ring = IntStream.range(0, 5).mapToObj(i -> new Link(i, (i + 1) % 5, 10)).toList();
    List<Link> chain = ring.subList(0, 4);
    assertEquals(Status.OPTIMAL, design(ring, ring, 50, 2, 40));
    assertEquals(Status.INFEASIBLE, design(ring, ring, 49, 2, 40), "no ring on this budget");
    assertEquals(Status.INFEASIBLE, design(ring, chain, 50, 2, 40), "no ring of candidates");
    assertEquals(Status.INFEASIBLE, design(chain, ring, 39, 2, 40), "no tree on this budget");
    assertEquals(Status.INFEASIBLE, design(chain, ring, 50, 1, 40), "no tree of this degree");
    assertEquals(Status.INFEASIBLE, design(chain, ring, 50, 2, 19), "no path in reach");
  }

  @Test
  void neighbourhoodGraphStaysConnectedOnTies() {
    List<Link> triangle = List.of(new Link(0, 1, 7), new Link(0, 2, 7), new Link(1, 2, 7));
    Site site = new Site(designProblem(new Network(3, List.of(), 100, 0), triangle, 100, 9));
    assertEquals(new Draft(triangle.subList(0, 2)), NeighbourhoodGraph.of(site));
  }

  private static Status design(
      List<Link> existing, List<Link> candidates, long budget, int maxDegree, long reach) {
    Network network = new Network(5, existing, reach, 0);
    return SOLVER
        .solve(designProblem(network, candidates, budget, maxDegree), LIMITS, Monitor.NONE)
        .status();
  }

  private static TopologyProblem designProblem(
      Network network, List<Link> candidates, long budget, int maxDegree) {
    return new TopologyProblem(
        TopologyProblem.Task.DESIGN, network, Threat.of(1), candidates, budget, maxDegree);
  }

  private static TopologyProblem medium(TopologyProblem.Task task, int seed) {
    Random random = new Random(seed);
    List<Link> all = RandomProblems.allLinks(random, 16);
    boolean isUpgrade = task == TopologyProblem.Task.UPGRADE;
    return new TopologyProblem(
        task,
        new Network(16, all.subList(0, 22), 220, 5),
        RandomProblems.threat(random, 16, 2),
        all.subList(isUpgrade ? 22 : 0, all.size()),
        isUpgrade ? 200 : 650,
        TopologyProblem.ANY_DEGREE);
  }

  private static TopologySolution solveSoundly(
      PaperTopologySolver solver, TopologyProblem problem, long optimum) {
    TopologySolution solution = solver.solve(problem, LIMITS, Monitor.NONE);
    assertExact(problem, solution);
    assertTrue(value(solution) <= optimum, problem::toString);
    assertTrue(
        solution.status() == Status.INFEASIBLE ? optimum < 0 : optimum <= solution.bound(),
        problem::toString);
    return solution;
  }

  private static void assertExact(TopologyProblem problem, TopologySolution solution) {
    TopologyCheck.verify(problem, solution);
    Topology topology = solution.topology();
    if (topology != null) {
      Network built = problem.base().plus(topology.links());
      assertEquals(BruteForce.worst(built, problem.threat()), topology.value(), problem::toString);
    }
  }

  private static long optimum(TopologyProblem problem) {
    return BruteForce.frontier(problem).keySet().stream().max(Long::compare).orElse(-1L);
  }

  private static long value(TopologySolution solution) {
    return solution.topology() == null ? -1 : solution.topology().value();
  }

  /** Cancels after so many improvements. */
  private static final class Recorder implements Monitor {
    private final List<Long> values = Collections.synchronizedList(new ArrayList<>());
    private final int wanted;

    Recorder(int wanted) {
      this.wanted = wanted;
    }

    @Override
    public boolean isCancelled() {
      return values.size() >= wanted;
    }

    @Override
    public void improved(long value) {
      values.add(value);
    }
  }
}
