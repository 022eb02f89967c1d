package org.tonet.solvers.critical;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tonet.solvers.BruteForce;
import org.tonet.solvers.Link;
import org.tonet.solvers.Network;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.RandomProblems;
import org.tonet.solvers.check.PlainOutage;

class OutageEvaluatorTest {
  @Test
  void agreesWithTheCheckAndWithBruteForce() {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      Network network = RandomProblems.network(random, 14, seed % 3 > 0);
      PairWeights weights = RandomProblems.threat(random, 14, 0).weights();
      List<Integer> failed = random.ints(seed % 4, 0, 14).distinct().boxed().toList();
      long expected = BruteForce.value(network, failed, weights);
      assertEquals(expected, new OutageEvaluator(network, weights).value(failed), "seed " + seed);
      assertEquals(expected, PlainOutage.value(network, failed, weights), "seed " + seed);
    }
  }

  @Test
  void chargesDeltaForIntermediateNodesOnly() {
    List<Link> chain =
        List.of(new Link(0, 1, 5), new Link(1, 2, 10), new Link(2, 3, 11), new Link(3, 4, 1));
    Outage outage =
        new OutageEvaluator(new Network(6, chain, 18, 3), PairWeights.COUNT).describe(List.of(4));
    assertEquals(new Outage(4, 4, List.of(List.of(0, 1, 2, 3), List.of(5))), outage);
    assertEquals(2, outage.pairsLostToReach());
  }
}
