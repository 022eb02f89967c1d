package org.tonet.solvers.topology.cover;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A linear consequence of a cut: even if some gates count as served, the links through the others
 * must make up the rest of the need. Together they describe the cut exactly.
 */
record Inequality(Cut cut, BitSet served) {
  private static final double TOLERANCE = 1e-3;

  private record Violation(Inequality inequality, double share) {}

  /** The least that the coefficients of the built links sum to. */
  int demand() {
    return cut.need() - served.cardinality();
  }

  int coefficient(int link) {
    int gate = cut.gateOf(link);
    if (gate == Cut.DECISIVE) {
      return demand();
    }
    return gate == Cut.NO_GATE || served.get(gate) ? 0 : 1;
  }

  /**
   * At most so many inequalities, one per cut, that a fractional choice violates most.
   *
   * @param amounts how much of each candidate is built
   */
  static List<Inequality> violatedBy(double[] amounts, Collection<Cut> cuts, int count) {
    int[] built = IntStream.range(0, amounts.length).filter(link -> amounts[link] > 0).toArray();
    List<Violation> violations = new ArrayList<>();
    for (Cut cut : cuts) {
      Violation violation = measure(cut, built, amounts);
      if (violation.share > TOLERANCE) {
        violations.add(violation);
      }
    }
    // Among equals the smallest sets go first: they leave the most, and ask the most.
    violations.sort(
        Comparator.comparingDouble((Violation violation) -> -violation.share)
            .thenComparingLong(violation -> -violation.inequality.cut.ceiling()));
    return violations.stream().limit(count).map(Violation::inequality).toList();
  }

  private static Violation measure(Cut cut, int[] built, double[] amounts) {
    double[] flow = new double[cut.gateCount()];
    double decisive = 0;
    for (int link : built) {
      int gate = cut.gateOf(link);
      if (gate == Cut.DECISIVE) {
        decisive += amounts[link];
      } else if (gate != Cut.NO_GATE) {
        flow[gate] += amounts[link];
      }
    }
    // Calling a gate served pays where it carries more than it takes off the demand.
    BitSet served = new BitSet();
    double through = 0;
    for (int gate = 0; gate < flow.length; gate++) {
      if (flow[gate] > 1 - decisive + TOLERANCE && served.cardinality() < cut.need() - 1) {
        served.set(gate);
      } else {
        through += flow[gate];
      }
    }
    Inequality inequality = new Inequality(cut, served);
    return new Violation(inequality, 1 - decisive - through / inequality.demand());
  }
}
