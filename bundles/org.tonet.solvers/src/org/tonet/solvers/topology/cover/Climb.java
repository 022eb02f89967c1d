package org.tonet.solvers.topology.cover;

import org.tonet.solvers.Effort;

/**
 * Raises the value within the budget. The lane that also proves does so between its searches, and
 * the more the nearer a proof seems: first just above the best value, and then, for a bound, at
 * levels that it finds by halving. Each such pass may take twice as long as the one before.
 */
final class Climb implements Plan {
  private static final long FIRST_PROOF = 250 * Effort.MILLISECOND;
  private static final int HALVINGS = 4;
  private static final double MOST_SEARCH_PER_PROOF = 5;

  private final Lane lane;
  private final boolean proves;
  private final Stride stride = new Stride(0.4);
  private long proofLength = FIRST_PROOF;
  private long searchBeforeProof;
  private long lastProofLevel = -1;
  private boolean hasBound;

  Climb(Lane lane, boolean proves) {
    this.lane = lane;
    this.proves = proves;
  }

  @Override
  public boolean isDone(Ledger ledger) {
    return ledger.bestValue() >= ledger.bound();
  }

  @Override
  public void takeTurn(Ledger ledger, Effort effort) {
    long best = ledger.bestValue();
    long step = stride.into(ledger.bound() - best);
    long before = effort.spent();
    boolean met =
        lane.seek(new Goal(best + step, ledger.budget()), stride.patience(), ledger, effort);
    stride.record(met, effort.spent() - before);
    searchBeforeProof -= effort.spent() - before;
    if (proves && !met && !hasBound) {
      hasBound = true;
      lowerBound(best + 1, ledger, effort);
    } else if (proves && !met && step == 1 && searchBeforeProof <= 0) {
      prove(best + 1, ledger, effort);
    }
  }

  private void prove(long level, Ledger ledger, Effort effort) {
    double linksShort = lane.prove(new Goal(level, ledger.budget()), proofLength, ledger, effort);
    searchBeforeProof =
        (long) (proofLength * Math.min(MOST_SEARCH_PER_PROOF, linksShort * linksShort / 10));
    if (level == lastProofLevel) {
      lowerBound(level, ledger, effort);
      proofLength *= 2;
    }
    lastProofLevel = level;
  }

  private void lowerBound(long unproved, Ledger ledger, Effort effort) {
    long floor = unproved;
    for (int i = 0; i < HALVINGS && floor < ledger.bound() && !effort.isOver(); i++) {
      Goal goal = new Goal(floor + (ledger.bound() - floor + 1) / 2, ledger.budget());
      // A search that cannot satisfy the cuts of lower levels would never find those of this one.
      Lane scout = lane.blank();
      if (!scout.seek(goal, proofLength / 10, ledger, effort)) {
        scout.prove(goal, proofLength / 4, ledger, effort);
      }
      floor = ledger.isRefuted(goal) ? floor : goal.level();
    }
  }
}
