package org.tonet.solvers.critical.exact;

import java.util.List;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/** One way to branch over failures. For one thread. */
interface SubtreeSearch {
  /** What one visit found, left open and cost. */
  record Visit(List<Failure> found, List<Subtree> open, long work) {}

  /**
   * Searches a subtree depth first for a quota of work, and hands back the branches that it did not
   * reach. Unless the effort ends meanwhile, the visit depends on the other arguments alone. It
   * does not charge the effort.
   */
  Visit visit(Subtree subtree, Findings findings, long quota, Effort effort);
}
