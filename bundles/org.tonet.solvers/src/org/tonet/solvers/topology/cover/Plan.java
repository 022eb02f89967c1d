package org.tonet.solvers.topology.cover;

import org.tonet.solvers.Effort;

/** What one {@link Lane} does next. */
interface Plan {
  /** Whether the ledger leaves nothing to do. */
  boolean isDone(Ledger ledger);

  /** Works on one goal for a while. */
  void takeTurn(Ledger ledger, Effort effort);
}
