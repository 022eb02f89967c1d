package org.tonet.solvers.topology.paper;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Network;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;

/**
 * Rates drafts by connectivity alone, and remembers its answers. Each variant has its own: with a
 * shared one, a variant's work would depend on how far the others have come.
 */
final class CompactModel {
  private static final int CAPACITY = 10_000;
  private static final long WORK_PER_LINK = 200;

  private record Answer(int count, List<Failure> failures) {}

  private final Site site;
  private final Solver<CriticalProblem, CriticalSolution> solver;
  private final Map<Draft, Answer> answers = new HashMap<>();
  private final KnownFailures known;

  CompactModel(Site site, Oracles oracles) {
    this.site = site;
    solver = oracles.compact();
    known = new KnownFailures(site.threat().weights());
  }

  RatedDraft rate(Draft draft, Effort effort) {
    return new RatedDraft(draft, worst(draft, 1, effort).get(0).value());
  }

  /** So many of the worst failures, or, if the effort ends first, the worst found. */
  List<Failure> worst(Draft draft, int count, Effort effort) {
    Answer answer = answers.get(draft);
    if (answer != null && answer.count >= count) {
      return answer.failures.subList(0, Math.min(count, answer.failures.size()));
    }
    CriticalSolution solution =
        solver.solve(new CriticalProblem(network(draft, effort), site.threat(), count), effort);
    solution.failures().forEach(failure -> known.add(failure.nodes()));
    if (solution.status() == Status.OPTIMAL) {
      if (answers.size() == CAPACITY) {
        answers.clear();
      }
      answers.put(draft, new Answer(count, solution.failures()));
    }
    return solution.failures();
  }

  /** Whether it is proved that no failure leaves less than the level. */
  boolean keeps(Draft draft, long level, Effort effort) {
    if (!answers.containsKey(draft) && known.breakLevel(network(draft, effort), level, effort)) {
      return false;
    }
    return rate(draft, effort).value() >= level && answers.containsKey(draft);
  }

  private Network network(Draft draft, Effort effort) {
    Network network = site.network(draft).withoutReach();
    effort.spend(WORK_PER_LINK * (1L + network.links().size()));
    return network;
  }
}
