package org.tonet.solvers.check;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.Status;
import org.tonet.solvers.Threat;
import org.tonet.solvers.critical.CriticalProblem;
import org.tonet.solvers.critical.CriticalSolution;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.Outage;

/** Recomputes failures and outages, and throws a {@link CheckFailure} where they differ. */
public final class CriticalCheck {
  private CriticalCheck() {}

  public static void verify(CriticalProblem problem, CriticalSolution solution) {
    List<Failure> failures = solution.failures();
    CheckFailure.unless(failures.size() <= problem.count(), "more failures than asked for");
    CheckFailure.unless(
        Set.copyOf(failures).size() == failures.size(), "a failure is listed twice");
    long least = solution.bound();
    for (Failure failure : failures) {
      verify(problem.network(), problem.threat(), failure);
      CheckFailure.unless(failure.value() >= least, failure + " lies below " + least);
      least = failure.value();
    }
    CheckFailure.unless(
        solution.status() != Status.OPTIMAL || solution.bound() == solution.worst().value(),
        "optimal, but the bound is " + solution.bound());
  }

  public static void verify(
      Network network, Collection<Integer> failed, PairWeights weights, Outage outage) {
    long value = PlainOutage.value(network, failed, weights);
    long pairs =
        weights.equals(PairWeights.COUNT)
            ? value
            : PlainOutage.value(network, failed, PairWeights.COUNT);
    CheckFailure.unless(
        outage.pairs() == pairs && outage.value() == value,
        "failing " + failed + " leaves " + pairs + " pairs of weight " + value);
  }

  static void verify(Network network, Threat threat, Failure failure) {
    Set<Integer> nodes = Set.copyOf(failure.nodes());
    CheckFailure.unless(
        nodes.size() == threat.failures() && nodes.size() == failure.nodes().size(),
        failure + " does not have " + threat.failures() + " distinct nodes");
    for (int node : nodes) {
      CheckFailure.unless(
          node >= 0 && node < network.nodeCount() && !threat.protectedNodes().contains(node),
          "node " + node + " cannot fail");
    }
    long value = PlainOutage.value(network, nodes, threat.weights());
    CheckFailure.unless(value == failure.value(), failure + " leaves " + value);
  }
}
