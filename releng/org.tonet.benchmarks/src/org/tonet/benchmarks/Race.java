package org.tonet.benchmarks;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tonet.solvers.Limits;
import org.tonet.solvers.Status;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.milp.Backend;

/**
 * Finds a baseline's fastest back end case by case. The last winner starts, and each other gets
 * only as long as the best so far.
 */
final class Race {
  private static final Duration WARM_UP = Duration.ofSeconds(1);

  /**
   * The outcome of one case.
   *
   * @param fastest the winner's seconds, or the time limit if none finished
   * @param cells each back end's seconds
   */
  record Result(double fastest, boolean isFinished, List<String> cells) {}

  private final Baseline baseline;
  private final Limits limits;
  private final List<Backend> order = new ArrayList<>(List.of(Backend.values()));

  Race(Baseline baseline, Limits limits) {
    this.baseline = baseline;
    this.limits = limits;
  }

  void warmUp(CriticalProblem problem) {
    order.forEach(
        backend -> Solved.critical(baseline.on(backend), problem, limits.withTime(WARM_UP)));
  }

  Result run(CriticalProblem problem, long optimum) {
    Map<Backend, String> cells = new EnumMap<>(Backend.class);
    double fastest = Objects.requireNonNull(limits.time()).toNanos() / 1e9;
    boolean isFinished = false;
    for (Backend backend : List.copyOf(order)) {
      Limits cut = limits.withTime(Duration.ofNanos((long) (1e9 * fastest)));
      Solved<CriticalSolution> solved = Solved.critical(baseline.on(backend), problem, cut);
      boolean isProved = solved.solution().status() == Status.OPTIMAL;
      if (isProved) {
        Solved.requireEqual(optimum, solved.solution().worst().value(), backend + "'s optimum");
      }
      cells.put(
          backend,
          isProved ? Cells.decimal(solved.seconds(), 2) : "> " + Cells.decimal(fastest, 2));
      if (isProved && solved.seconds() < fastest) {
        fastest = solved.seconds();
        isFinished = true;
        order.remove(backend);
        order.add(0, backend);
      }
    }
    return new Result(fastest, isFinished, List.copyOf(cells.values()));
  }
}
