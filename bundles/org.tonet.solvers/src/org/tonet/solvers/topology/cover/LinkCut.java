package org.tonet.solvers.topology.cover;

import java.util.BitSet;

/** A cut that asks for any one of some links, by their numbers. Do not change the set. */
record LinkCut(BitSet links, long ceiling) implements Cut {
  @Override
  public int gateOf(int link) {
    return links.get(link) ? DECISIVE : NO_GATE;
  }

  @Override
  public int gateCount() {
    return 0;
  }

  @Override
  public int need() {
    return 1;
  }
}
