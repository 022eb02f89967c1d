package org.tonet.solvers.critical.milp;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What a back end made of a model.
 *
 * @param ones the variables at 1 in the best solution, or null without a solution
 * @param bound no solution of the model has a lower objective
 * @param isComplete whether the search ran to its end
 */
record Answer(@Nullable BitSet ones, long bound, boolean isComplete) {
  static final Answer INFEASIBLE = new Answer(null, Long.MAX_VALUE, true);
  static final Answer UNKNOWN = new Answer(null, 0, false);
}
