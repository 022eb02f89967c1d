package org.tonet.studies;

import java.util.Collection;
import java.util.List;
import org.tonet.model.Node;
import org.tonet.model.query.FlatNetwork;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.critical.OutageEvaluator;
import org.tonet.studies.problem.NetworkInput;

/** The node pairs that stay in reach after a failure, found quickly enough to follow clicks. */
public record WhatIf(long pairs, long totalPairs) {
  /** The network must be valid. Names that it lacks are passed over. */
  public static WhatIf of(FlatNetwork network, Collection<String> failed) {
    NetworkInput input = new NetworkInput(network);
    List<Node> nodes = failed.stream().flatMap(name -> network.node(name).stream()).toList();
    return new WhatIf(
        new OutageEvaluator(input.network(), PairWeights.COUNT).value(input.numbers(nodes)),
        PairWeights.COUNT.total(network.nodes().size()));
  }
}
