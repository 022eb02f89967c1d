package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Workers;
import org.tonet.solvers.topology.Requirement;
import org.tonet.solvers.topology.TopologyProblem;
import org.tonet.solvers.topology.TrivialBound;

/**
 * The lanes of one solve, and their common {@link Ledger}.
 *
 * <p>Against the clock, each core has a lane, and all write to the ledger at once. Without a clock
 * the result must not depend on the machine: a fixed number of lanes work on copies of the ledger,
 * which are merged in a fixed order after each round of counted work.
 */
final class Team {
  private static final int REPEATABLE_LANES = 4;
  private static final long BYTES_PER_LANE = 150_000_000;
  private static final int LARGE_NETWORK = 300;
  private static final long FIRST_ROUND = 30 * Effort.MILLISECOND;
  private static final long WORK_PER_NODE = 200 * Effort.MILLISECOND;
  private static final long MOST_WORK = 120 * Effort.SECOND;

  private final List<Lane> lanes = new ArrayList<>();
  private final Ledger ledger;

  /** Evaluates the network as it stands, so the ledger holds it if it is an allowed topology. */
  Team(TopologyProblem problem, Requirement requirement, Effort effort) {
    Candidates candidates = new Candidates(problem);
    SplittableRandom random = new SplittableRandom(effort.seed());
    // A lane holds its cuts, and on a large network as much again in distance matrices.
    long bytes = BYTES_PER_LANE * (candidates.nodeCount() > LARGE_NETWORK ? 2 : 1);
    long affordable = Math.max(1, Runtime.getRuntime().maxMemory() / bytes);
    long count = effort.isTimed() ? Math.min(effort.threads(), affordable) : REPEATABLE_LANES;
    while (lanes.size() < count) {
      lanes.add(new Lane(candidates, problem.threat(), requirement, random.split()));
    }
    ledger =
        new Ledger(
            problem.budget(),
            TrivialBound.of(candidates.nodeCount(), problem.threat()),
            effort.monitor());
    effort.monitor().bounded(ledger.bound());
    int[] own = candidates.numbers(problem.network().links());
    if (candidates.length(own) <= problem.budget() && candidates.keepsDegrees(own)) {
      lanes.get(0).evaluate(own, ledger, effort);
    }
  }

  /** The work of a solve without a time limit. */
  static long usualWork(TopologyProblem problem) {
    return Math.min(MOST_WORK, WORK_PER_NODE * (problem.network().nodeCount() + 10));
  }

  Ledger ledger() {
    return ledger;
  }

  int size() {
    return lanes.size();
  }

  /** Raises the value within the budget. */
  void climb(Effort effort) {
    run((lane, number) -> new Climb(lane, number == 0), effort);
  }

  /** Lowers the fibre that reaches one level. */
  void saveFibreAt(long level, Effort effort) {
    run((lane, number) -> new Thrift(lane, level, level, level, number == 0), effort);
  }

  /** Has each lane follow the plan made for it and its number, until done or out of effort. */
  void run(BiFunction<Lane, Integer, Plan> planner, Effort effort) {
    List<Plan> plans =
        IntStream.range(0, size()).mapToObj(i -> planner.apply(lanes.get(i), i)).toList();
    List<Effort> efforts =
        plans.stream()
            .map(plan -> effort.atMost(effort.remainingWork() / size()).onOneThread())
            .toList();
    if (effort.isTimed()) {
      Workers.map(
          size(), size(), i -> follow(plans.get(i), ledger, efforts.get(i), Long.MAX_VALUE));
      return;
    }
    long roundEnd = 0;
    while (!plans.get(0).isDone(ledger) && !efforts.stream().allMatch(Effort::isOver)) {
      roundEnd += FIRST_ROUND + roundEnd / 4;
      long end = roundEnd;
      Workers.map(
              effort.threads(),
              size(),
              i -> follow(plans.get(i), ledger.copy(), efforts.get(i), end))
          .forEach(ledger::addAll);
    }
  }

  private static Ledger follow(Plan plan, Ledger ledger, Effort effort, long untilSpent) {
    while (effort.spent() < untilSpent && !effort.isOver() && !plan.isDone(ledger)) {
      plan.takeTurn(ledger, effort);
    }
    return ledger;
  }
}
