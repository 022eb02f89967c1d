package org.tonet.solvers.critical.memetic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.tonet.solvers.BruteForce;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Link;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.RandomProblems;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;

class MemeticCriticalSolverTest {
  private static final long SHORT = 10 * Effort.MILLISECOND;
  private static final List<Long> REACHES = List.of(Network.UNLIMITED, 12L);

  @Test
  void findsTheWorstFailureOfSmallNetworks() {
    for (int seed = 0; seed < 150; seed++) {
      Random random = new Random(seed);
      int nodes = 6 + random.nextInt(8);
      Network network = RandomProblems.network(random, nodes, seed % 2 == 0);
      Threat threat = RandomProblems.threat(random, nodes, 1 + random.nextInt(4));
      CriticalSolution solution = solve(new CriticalProblem(network, threat), seed, 1, SHORT);
      assertEquals(BruteForce.worst(network, threat), solution.worst().value(), "seed " + seed);
    }
  }

  @Test
  void nearlyAlwaysListsTheWorstFewFailures() {
    int exact = 0;
    for (int seed = 0; seed < 60; seed++) {
      Random random = new Random(seed);
      Network network = RandomProblems.network(random, 11, seed % 2 == 0);
      Threat threat = RandomProblems.threat(random, 11, 3);
      CriticalSolution solution = solve(new CriticalProblem(network, threat, 4), seed, 1, SHORT);
      List<Long> values = solution.failures().stream().map(Failure::value).toList();
      assertEquals(4, values.size(), "seed " + seed);
      exact += values.equals(BruteForce.values(network, threat).subList(0, 4)) ? 1 : 0;
    }
    assertTrue(exact >= 57, exact + " of 60");
  }

  @Test
  void stretchesPathsWhereNothingCanBeDisconnected() {
    // A ring with chords to the second neighbours survives any three failures.
    int nodes = 30;
    Random random = new Random(1);
    List<Link> links = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      links.add(new Link(node, (node + 1) % nodes, 1 + random.nextInt(30)));
      links.add(new Link(node, (node + 2) % nodes, 1 + random.nextInt(30)));
    }
    Network network = new Network(nodes, links, 100, 2);
    List<Long> values = BruteForce.values(network, Threat.of(3));
    assertTrue(values.get(0) < values.get(values.size() / 100));
    CriticalSolution solution = solve(new CriticalProblem(network, Threat.of(3)), 1, 1, 5 * SHORT);
    assertEquals(values.get(0), solution.worst().value());
  }

  @Test
  void findsPoorlyLinkedNodesThatHoldRegionsTogether() {
    // Ten meshes in a row, each joined to the next through one node of two links.
    Network mesh = Grids.square(10, Network.UNLIMITED);
    List<Link> links = new ArrayList<>();
    for (int first = 0; first < 1010; first += 101) {
      for (Link link : mesh.links()) {
        links.add(new Link(first + link.from(), first + link.to(), 1));
      }
      if (first > 0) {
        links.add(new Link(first - 46, first - 1, 1));
        links.add(new Link(first - 1, first + 44, 1));
      }
    }
    Network network = new Network(1009, links, Network.UNLIMITED, 0);
    CriticalSolution solution = solve(new CriticalProblem(network, Threat.of(9)), 1, 2, 20 * SHORT);
    assertEquals(10 * PairWeights.COUNT.baseOf(100), solution.worst().value());
  }

  @Test
  void givesOneResultPerSeedOnAnyNumberOfThreads() {
    for (long reach : REACHES) {
      Threat threat = RandomProblems.threat(new Random(reach), 400, 25);
      CriticalProblem problem = new CriticalProblem(Grids.square(20, reach), threat, 3);
      CriticalSolution alone = solve(problem, 7, 1, 10 * SHORT);
      assertEquals(alone, solve(problem, 7, 2, 10 * SHORT));
      assertEquals(alone, solve(problem, 7, 5, 10 * SHORT));
    }
  }

  @Test
  void answersWheneverItIsCancelled() {
    for (long reach : REACHES) {
      CriticalProblem problem = new CriticalProblem(Grids.square(10, reach), Threat.of(8), 2);
      for (int polls : new int[] {0, 1, 3, 10, 30, 300}) {
        AtomicInteger left = new AtomicInteger(polls);
        Limits limits = Limits.repeatable(1).withTime(Duration.ofDays(1));
        CriticalCheck.verify(
            problem,
            new MemeticCriticalSolver().solve(problem, limits, () -> left.getAndDecrement() <= 0));
      }
    }
  }

  @Test
  void answersWithoutAnyTime() {
    for (long reach : REACHES) {
      CriticalProblem problem = new CriticalProblem(Grids.square(10, reach), Threat.of(8));
      Limits limits = Limits.repeatable(1).withTime(Duration.ZERO);
      CriticalCheck.verify(
          problem, new MemeticCriticalSolver().solve(problem, limits, Monitor.NONE));
    }
  }

  @Test
  void reportsFallingValuesDownToTheAnswer() {
    for (long reach : REACHES) {
      List<Long> reported = new ArrayList<>();
      Monitor monitor =
          new Monitor() {
            @Override
            public boolean isCancelled() {
              return false;
            }

            @Override
            public void improved(long value) {
              reported.add(value);
            }
          };
      CriticalProblem problem = new CriticalProblem(Grids.square(12, reach), Threat.of(10));
      Effort effort = Effort.of(Limits.repeatable(1), monitor).atMost(5 * SHORT);
      long value = new MemeticCriticalSolver().solve(problem, effort).worst().value();
      assertEquals(
          reported.stream().distinct().sorted(Comparator.reverseOrder()).toList(), reported);
      assertEquals(value, reported.get(reported.size() - 1));
    }
  }

  @Test
  void stopsAsOptimalOnceNothingIsLeft() {
    for (long reach : REACHES) {
      CriticalProblem problem = new CriticalProblem(Grids.square(3, reach), Threat.of(4));
      Limits limits = Limits.repeatable(1).withTime(Duration.ofDays(1));
      assertEquals(
          new CriticalSolution(List.of(new Failure(List.of(1, 3, 5, 7), 0)), 0, Status.OPTIMAL),
          new MemeticCriticalSolver().solve(problem, limits, Monitor.NONE));
    }
  }

  @Test
  void handlesProblemsWithLittleToChoose() {
    for (long reach : REACHES) {
      Network grid = Grids.square(3, reach);
      Network unlinked = grid.withLinks(List.of());
      assertValue(36, grid, Threat.of(0));
      assertValue(0, grid, Threat.of(9));
      assertValue(0, grid, Threat.of(8));
      assertValue(0, unlinked, Threat.of(2));
      assertValue(0, Grids.square(0, reach), Threat.of(0));
      assertValue(3, grid, new Threat(6, Set.of(0, 1, 2), PairWeights.COUNT));
      assertValue(0, grid, new Threat(2, Set.of(), new PairWeights(0, List.of())));
    }
  }

  private static void assertValue(long expected, Network network, Threat threat) {
    CriticalSolution solution = solve(new CriticalProblem(network, threat, 50), 1, 2, SHORT);
    assertEquals(expected, solution.worst().value());
  }

  private static CriticalSolution solve(
      CriticalProblem problem, long seed, int threads, long work) {
    Effort effort = Effort.of(new Limits(null, seed, threads), Monitor.NONE).atMost(work);
    CriticalSolution solution = new MemeticCriticalSolver().solve(problem, effort);
    CriticalCheck.verify(problem, solution);
    return solution;
  }
}
