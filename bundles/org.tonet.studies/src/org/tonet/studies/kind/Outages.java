package org.tonet.studies.kind;

import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.check.PlainOutage;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.critical.Outage;
import org.tonet.solvers.critical.OutageEvaluator;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;

/** Describes what a failure leaves, and checks the description. */
final class Outages {
  private Outages() {}

  /** The failure's value must have been checked: on a large network, once is slow enough. */
  static Outage checked(Network network, Failure failure, PairWeights weights) {
    Outage outage = new OutageEvaluator(network, weights).describe(failure.nodes());
    long pairs =
        weights.equals(PairWeights.COUNT)
            ? failure.value()
            : PlainOutage.value(network, failure.nodes(), PairWeights.COUNT);
    if (outage.pairs() != pairs || outage.value() != failure.value()) {
      throw new IllegalStateException(
          "%s leaves %s pairs, not %s of weight %s"
              .formatted(failure, pairs, outage.pairs(), outage.value()));
    }
    return outage;
  }

  /** What the worst failure leaves once the topology is built. */
  static Outage checked(TopologyProblem problem, Topology topology) {
    return checked(
        problem.base().plus(topology.links()), topology.worst(), problem.threat().weights());
  }
}
