package org.tonet.solvers.topology.paper;

import java.util.List;
import java.util.Set;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;

/**
 * Algorithm 5: for each link in turn, bans it and lets the greedy search spend its fibre anew, then
 * moves to the best result while that raises the value. A round costs one greedy search per link.
 */
record LocalSearch(GreedySearch greedy) {
  RatedDraft run(RatedDraft start, Effort effort) {
    RatedDraft current = start;
    while (true) {
      RatedDraft best = bestNeighbour(current, effort);
      if (best.value() <= current.value()) {
        return current;
      }
      current = best;
    }
  }

  private RatedDraft bestNeighbour(RatedDraft current, Effort effort) {
    RatedDraft best = current;
    List<Link> links = current.draft().links();
    for (int i = 0; i < links.size() && !effort.isOver(); i++) {
      Link link = links.get(i);
      RatedDraft other = greedy.run(current.draft().minus(link), Set.of(), Set.of(link), effort);
      // A search that was stopped may overrate its draft.
      if (!effort.isOver() && RatedDraft.BEST_FIRST.compare(other, best) < 0) {
        best = other;
      }
    }
    return best;
  }
}
