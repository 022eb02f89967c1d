package org.tonet.solvers.critical.milp;

import java.util.BitSet;
import org.tonet.solvers.graph.Adjacency;

/** The rows that tie the pair variables of a {@link PairModel} to its node variables. */
interface Formulation {
  /** Adds the rows that are there from the start. */
  default void addInitialRows(PairModel model, Adjacency graph) {}

  /** Adds rows that a solution violates, and says whether there were any. */
  default boolean addViolatedRows(PairModel model, Adjacency graph, BitSet ones) {
    return false;
  }
}
