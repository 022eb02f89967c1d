package org.tonet.solvers.topology.paper;

import java.util.List;
import java.util.Optional;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/**
 * Algorithm 8: while the reach makes a draft's true value lower than its rating, spends spare fibre
 * on the paths that its worst failure stretches. Each round costs one solve under the reach.
 */
record ExactUpgrade(Site site, Incumbent incumbent) {
  /** Takes the best rated first, and leaves out those rated below a value already proved. */
  void run(List<RatedDraft> drafts, Effort effort) {
    for (RatedDraft rated : drafts.stream().sorted(RatedDraft.BEST_FIRST).toList()) {
      if (incumbent.mayLoseTo(rated)) {
        closeGap(rated, effort);
      }
    }
  }

  private void closeGap(RatedDraft rated, Effort effort) {
    Draft draft = rated.draft();
    while (true) {
      Optional<Failure> worst = incumbent.offer(draft, effort);
      if (worst.isEmpty() || worst.get().value() >= rated.value()) {
        return;
      }
      Draft longer = new Validation(site).shortenPaths(draft, worst.get().nodes(), effort);
      if (longer.equals(draft)) {
        return;
      }
      draft = longer;
    }
  }
}
