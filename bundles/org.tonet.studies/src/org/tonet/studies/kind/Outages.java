package org.tonet.studies.kind;

import java.util.List;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.check.CriticalCheck;
import org.tonet.solvers.critical.Outage;
import org.tonet.solvers.critical.OutageEvaluator;
import org.tonet.solvers.topology.Topology;
import org.tonet.solvers.topology.TopologyProblem;

/** Describes what a failure leaves, and has the description checked. */
final class Outages {
  private Outages() {}

  static Outage checked(Network network, List<Integer> failed, PairWeights weights) {
    Outage outage = new OutageEvaluator(network, weights).describe(failed);
    CriticalCheck.verify(network, failed, weights, outage);
    return outage;
  }

  /** What the worst failure leaves once the topology is built. */
  static Outage checked(TopologyProblem problem, Topology topology) {
    return checked(
        problem.base().plus(topology.links()),
        topology.worst().nodes(),
        problem.threat().weights());
  }
}
