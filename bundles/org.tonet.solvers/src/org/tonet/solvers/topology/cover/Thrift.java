package org.tonet.solvers.topology.cover;

import org.tonet.solvers.Effort;

/** Looks for the least fibre at one level after another, and proves it where it can. */
final class Thrift implements Plan {
  private static final long FIRST_PROOF = 100 * Effort.MILLISECOND;
  private static final double FIRST_SAVING = 0.2;

  private final Lane lane;
  private final long lowest;
  private final long highest;
  private final boolean proves;
  private long level;
  private Stride stride = new Stride(FIRST_SAVING);
  private long passLength = FIRST_PROOF;

  /** Goes round the levels from {@code lowest} to {@code highest}, starting at {@code first}. */
  Thrift(Lane lane, long lowest, long highest, long first, boolean proves) {
    this.lane = lane;
    this.lowest = lowest;
    this.highest = highest;
    this.proves = proves;
    level = first;
  }

  @Override
  public boolean isDone(Ledger ledger) {
    return ledger.firstOpenLevel(lowest) > highest;
  }

  @Override
  public void takeTurn(Ledger ledger, Effort effort) {
    level = ledger.firstOpenLevel(level);
    if (level > highest) {
      level = lowest;
      passLength *= 2;
      return;
    }
    lane.startFrom(ledger.cheapestAt(level));
    Goal goal = ledger.goalAt(level);
    long saving =
        ledger.cheapestAt(level) == null
            ? 0
            : stride.into(goal.budget() + 1 - ledger.lengthBound(level)) - 1;
    long patience = saving > 0 ? stride.patience() : Math.max(stride.patience(), passLength / 2);
    long before = effort.spent();
    boolean met = lane.seek(new Goal(level, goal.budget() - saving), patience, ledger, effort);
    stride.record(met, effort.spent() - before);
    if (!met && saving == 0) {
      if (proves) {
        lane.prove(goal, passLength, ledger, effort);
      }
      if (!ledger.isMet(goal)) {
        level = ledger.levelAfter(level);
        stride = new Stride(FIRST_SAVING);
      }
    }
  }
}
