package org.tonet.solvers.check;

/** A solver's answer is wrong: an internal error, never a result. */
public final class CheckFailure extends RuntimeException {
  private static final long serialVersionUID = 1;

  private CheckFailure(String message) {
    super(message);
  }

  static void unless(boolean holds, String fault) {
    if (!holds) {
      throw new CheckFailure(fault);
    }
  }
}
