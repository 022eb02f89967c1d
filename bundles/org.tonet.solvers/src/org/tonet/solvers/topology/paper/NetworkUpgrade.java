package org.tonet.solvers.topology.paper;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.tonet.solvers.Effort;

/** Algorithm 10: the greedy search, the local search, then the repair under the reach. */
record NetworkUpgrade(Site site, List<GreedySearch> searches, Incumbent incumbent) {
  private static final double GREEDY_SHARE = 0.6;
  private static final double LOCAL_SEARCH_SHARE = 0.75;

  void run(Effort effort) {
    List<RatedDraft> greedy =
        Lanes.run(
            searches.size(),
            incumbent.leavingTimeToProve(effort, GREEDY_SHARE),
            (lane, part) -> searches.get(lane).run(Draft.EMPTY, Set.of(), Set.of(), part));
    // The local search takes far longer, and a stop during it should not return the empty upgrade.
    incumbent.offer(Collections.min(greedy, RatedDraft.BEST_FIRST).draft(), effort);
    List<RatedDraft> improved =
        incumbent.isOptimal()
            ? greedy
            : Lanes.run(
                searches.size(),
                incumbent.leavingTimeToProve(effort, LOCAL_SEARCH_SHARE),
                (lane, part) -> new LocalSearch(searches.get(lane)).run(greedy.get(lane), part));
    new ExactUpgrade(site, incumbent).run(improved, effort);
  }
}
