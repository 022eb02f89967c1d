package org.tonet.solvers.critical.milp;

/** The OR-Tools solver under a model. */
public enum Backend {
  /** Stops promptly at any limit, and uses several threads when timed. */
  CP_SAT,
  /** Notices a cancellation only between two linear programs. */
  SCIP,
  /** Notices a cancellation only between two solves, and loses the solve that a limit ends. */
  HIGHS;

  /** The back end of a solver that names none. */
  public static final Backend DEFAULT = CP_SAT;
}
