package org.tonet.solvers.critical;

import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.Network;
import org.tonet.solvers.Solver;
import org.tonet.solvers.Status;
import org.tonet.solvers.critical.exact.ExactCriticalSolver;
import org.tonet.solvers.critical.exact.FailureSearch;
import org.tonet.solvers.critical.exact.Findings;
import org.tonet.solvers.critical.memetic.MemeticCriticalSolver;
import org.tonet.solvers.graph.Adjacency;

/**
 * Finds critical nodes with a proof where one can be had, and by the heuristic elsewhere.
 *
 * <p>The exact search goes first, briefly. If it does not finish, the heuristic improves its sets,
 * and the exact search resumes from them. Where the search tree is far too large for a proof, the
 * heuristic gets all the effort.
 */
public final class BestCriticalSolver implements Solver<CriticalProblem, CriticalSolution> {
  private static final long PROOF_WORK = 120 * Effort.SECOND;
  private static final long HEURISTIC_WORK = 20 * Effort.SECOND;
  private static final long FIRST_TRY = Effort.SECOND / 2;

  // The exact search has ended on sparse networks with up to about 10^15 failure sets.
  private static final double MOST_SET_DIGITS = 18;
  // Under a reach each bound visits all pairs.
  private static final int MOST_NODES_UNDER_REACH = 5000;

  @Override
  public CriticalSolution solve(CriticalProblem problem, Effort whole) {
    Effort effort = whole.watchedBy(new BestSoFar(whole.monitor()));

    if (!isProvable(problem)) {
      long bound = piecesBound(problem, effort);
      Effort rest = effort.unlessTimed(HEURISTIC_WORK);
      return conclude(problem, new MemeticCriticalSolver().solve(problem, rest).failures(), bound);
    }
    Effort rest = effort.unlessTimed(PROOF_WORK);
    Findings findings = Findings.worst(problem.count());
    FailureSearch search = ExactCriticalSolver.start(problem, findings, rest);
    if (search.run(rest.share(0.1).atMost(FIRST_TRY))) {
      return search.solution();
    }
    long bound = piecesBound(problem, effort);
    Effort heuristic = rest.share(0.3).atMost(HEURISTIC_WORK / 10);
    new MemeticCriticalSolver().solve(problem, heuristic).failures().forEach(findings::offer);
    if (search.run(rest)) {
      return search.solution();
    }
    return conclude(problem, findings.failures(), Math.max(bound, search.solution().bound()));
  }

  private static long piecesBound(CriticalProblem problem, Effort effort) {
    long bound = new PiecesBound(new Adjacency(problem.network()), problem.threat()).bound();
    effort.monitor().bounded(bound);
    return bound;
  }

  private static CriticalSolution conclude(
      CriticalProblem problem, List<Failure> failures, long bound) {
    boolean proved =
        failures.size() == problem.count() && failures.get(failures.size() - 1).value() == bound;
    return new CriticalSolution(failures, bound, proved ? Status.OPTIMAL : Status.FEASIBLE);
  }

  private static boolean isProvable(CriticalProblem problem) {
    Network network = problem.network();
    return problem.threat().failures() == 0
        || (setDigits(problem) <= MOST_SET_DIGITS
            && (!network.hasReach() || network.nodeCount() <= MOST_NODES_UNDER_REACH));
  }

  /** The decimal logarithm of the number of failure sets. */
  private static double setDigits(CriticalProblem problem) {
    int exposed = problem.network().nodeCount() - problem.threat().protectedNodes().size();
    double digits = 0;
    for (int i = 0; i < problem.threat().failures(); i++) {
      digits += Math.log10((double) (exposed - i) / (i + 1));
    }
    return digits;
  }

  /** Passes on only what beats everything that any stage has reported. */
  private static final class BestSoFar implements Monitor {
    private final Monitor monitor;
    private long least = Long.MAX_VALUE;
    private long greatestBound;

    BestSoFar(Monitor monitor) {
      this.monitor = monitor;
    }

    @Override
    public boolean isCancelled() {
      return monitor.isCancelled();
    }

    @Override
    public synchronized void improved(long value) {
      if (value < least) {
        least = value;
        monitor.improved(value);
      }
    }

    @Override
    public synchronized void bounded(long bound) {
      if (bound > greatestBound) {
        greatestBound = bound;
        monitor.bounded(bound);
      }
    }
  }
}
