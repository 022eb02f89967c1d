package org.tonet.solvers.topology.paper;

import java.util.Comparator;

/**
 * A draft with what some failure leaves connected. That is its value in the compact model unless
 * the search was stopped, and never less than its value under the reach.
 */
record RatedDraft(Draft draft, long value) {
  static final Comparator<RatedDraft> BEST_FIRST =
      Comparator.comparingLong((RatedDraft rated) -> -rated.value)
          .thenComparingLong(rated -> rated.draft.length());
}
