package org.tonet.solvers.topology.cover;

import java.util.Arrays;

/**
 * A cut that asks some groups of nodes to have more neighbours than can fail, or a protected one,
 * or a link between two groups. Its gates are those neighbours. It stands for one {@link LinkCut}
 * per choice of failed neighbours, which makes hundreds.
 */
final class BorderCut implements Cut {
  /** The side of a node outside the groups. Groups are numbered from 0. */
  static final short OUTSIDE = -1;

  /** The side of an outside node that cannot fail. */
  static final short PROTECTED = -2;

  /** The side of an outside node that is a neighbour before anything is built. */
  static final short NEIGHBOUR = -3;

  private final Candidates candidates;
  private final short[] sides;
  private final int need;
  private final long ceiling;

  BorderCut(Candidates candidates, short[] sides, int need, long ceiling) {
    this.candidates = candidates;
    this.sides = sides;
    this.need = need;
    this.ceiling = ceiling;
  }

  @Override
  public int gateOf(int link) {
    int from = candidates.from[link];
    int to = candidates.to[link];
    int inner = Math.max(sides[from], sides[to]);
    int outer = Math.min(sides[from], sides[to]);
    if (inner < 0 || inner == outer || outer == NEIGHBOUR) {
      return NO_GATE;
    }
    if (outer != OUTSIDE) {
      return DECISIVE;
    }
    return sides[from] == OUTSIDE ? from : to;
  }

  @Override
  public int gateCount() {
    return sides.length;
  }

  @Override
  public int need() {
    return need;
  }

  @Override
  public long ceiling() {
    return ceiling;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof BorderCut cut && Arrays.equals(sides, cut.sides);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(sides);
  }
}
