package org.tonet.solvers.topology.paper;

import java.util.Set;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;

/**
 * Algorithm 3: takes out, the longest first, each link without which the value stays the same. It
 * costs at most one critical-node solve per link; known failures spare most of them.
 */
record RemovingPhase(CompactModel model) {
  Draft run(RatedDraft rated, Set<Link> pinned, Effort effort) {
    Draft draft = rated.draft();
    for (Link link : rated.draft().links()) {
      if (!pinned.contains(link) && !effort.isOver()) {
        Draft without = draft.minus(link);
        if (model.keeps(without, rated.value(), effort)) {
          draft = without;
        }
      }
    }
    return draft;
  }
}
