package org.tonet.solvers.topology.paper;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;
import org.tonet.solvers.critical.Failure;

/**
 * Algorithms 2 and 4: adds links across the worst failures while the budget lasts, removes those
 * that no longer matter, and repeats with the fibre so freed. Each link added costs one
 * critical-node solve. The two algorithms differ only in their {@link LinkChoice}.
 */
final class GreedySearch {
  private final Site site;
  private final Variant variant;
  private final CompactModel model;
  private final LinkChoice choice;
  private final RemovingPhase removingPhase;

  GreedySearch(Site site, Variant variant, Oracles oracles) {
    this.site = site;
    this.variant = variant;
    model = new CompactModel(site, oracles);
    choice = new LinkChoice(site, variant);
    removingPhase = new RemovingPhase(model);
  }

  CompactModel model() {
    return model;
  }

  /**
   * Searches from a draft, whose links count against the budget.
   *
   * @param pinned links that are never removed
   * @param banned links that are never added
   */
  RatedDraft run(Draft start, Set<Link> pinned, Set<Link> banned, Effort effort) {
    // The paper's stopping rule catches only the cycles of one round.
    Set<Draft> seen = new HashSet<>(Set.of(start));
    Draft draft = start;
    while (true) {
      List<Link> added = new ArrayList<>();
      RatedDraft full = addLinks(draft, banned, added, effort);
      if (added.isEmpty()) {
        return full;
      }
      draft = removingPhase.run(full, pinned, effort);
      if (lostOnlyTheLast(full.draft(), draft, added) || !seen.add(draft) || effort.isOver()) {
        return new RatedDraft(draft, full.value());
      }
    }
  }

  private RatedDraft addLinks(Draft start, Set<Link> banned, List<Link> added, Effort effort) {
    Draft draft = start;
    while (true) {
      List<Link> links =
          site.buildable(draft, effort).stream().filter(link -> !banned.contains(link)).toList();
      List<Failure> worst =
          model.worst(draft, links.isEmpty() ? 1 : variant.failureCount(), effort);
      Optional<Link> next =
          effort.isOver() ? Optional.empty() : choice.choose(draft, worst, links, effort);
      if (next.isEmpty()) {
        return new RatedDraft(draft, worst.get(0).value());
      }
      added.add(next.get());
      draft = draft.plus(next.get());
    }
  }

  private static boolean lostOnlyTheLast(Draft before, Draft after, List<Link> added) {
    int kept = added.size() - (before.links().size() - after.links().size());
    return kept >= 0 && Collections.disjoint(after.links(), added.subList(kept, added.size()));
  }
}
