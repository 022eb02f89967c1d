package org.tonet.solvers.topology.paper;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.tonet.solvers.Effort;

/**
 * Algorithm 9: the greedy search from the neighbourhood graph, the validation, then the repair
 * under the reach. Where the validation runs out of fibre, the paper gives the variant up; here it
 * searches again from a valid design, whose links stay.
 */
record NetworkDesign(Site site, List<GreedySearch> searches, Incumbent incumbent) {
  private static final double SEARCH_SHARE = 0.75;
  private static final double GREEDY_SHARE = 0.7;

  void run(Draft start, @Nullable Draft valid, Effort effort) {
    List<Optional<RatedDraft>> designs =
        Lanes.run(
            searches.size(),
            incumbent.leavingTimeToProve(effort, SEARCH_SHARE),
            (lane, part) -> design(searches.get(lane), start, valid, part));
    new ExactUpgrade(site, incumbent)
        .run(designs.stream().flatMap(Optional::stream).toList(), effort);
  }

  private Optional<RatedDraft> design(
      GreedySearch search, Draft start, @Nullable Draft valid, Effort effort) {
    RatedDraft greedy = search.run(start, Set.of(), Set.of(), effort.share(GREEDY_SHARE));
    Optional<Draft> validated = new Validation(site).meetRequirement(greedy.draft(), effort);
    if (validated.isEmpty() && valid != null) {
      return Optional.of(search.run(valid, Set.copyOf(valid.links()), Set.of(), effort));
    }
    return validated.map(draft -> search.model().rate(draft, effort));
  }
}
