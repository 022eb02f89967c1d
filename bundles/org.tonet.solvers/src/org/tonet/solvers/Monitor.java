package org.tonet.solvers;

/** Watches a solver and may stop it. Any of the solver's threads may call it. */
public interface Monitor {
  /** Never cancels and ignores progress. */
  Monitor NONE = () -> false;

  /** Polled at least every 100 ms. Once true, the solver returns its best solution so far. */
  boolean isCancelled();

  /** A better solution of this value was found. */
  default void improved(long value) {}

  /** This bound on the value was proved. */
  default void bounded(long bound) {}
}
