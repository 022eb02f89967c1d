package org.tonet.studies;

import java.math.BigDecimal;

/**
 * Watches a run and may stop it. Values count pairs, or demand where the study has traffic. Any
 * thread may call it.
 */
public interface RunMonitor {
  /** Never cancels and ignores progress. */
  RunMonitor NONE = () -> false;

  /** Once true, the run ends with its best solution so far. */
  boolean isCancelled();

  default void improved(BigDecimal value) {}

  default void bounded(BigDecimal bound) {}
}
