package org.tonet.solvers.topology.paper;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;

/**
 * Algorithms 6 and 7: while some pair is out of reach, intact or after one of the given failures,
 * adds the shortest link that brings the farthest such pair into reach.
 *
 * <p>A link never lengthens a path, so a failure's old farthest distance bounds its new one, and
 * only the failure that may be the worst is measured again.
 */
record Validation(Site site) {
  private record Repair(Draft draft, boolean isComplete) {}

  /** The draft with links added until it meets the requirement, or empty if that fails. */
  Optional<Draft> meetRequirement(Draft draft, Effort effort) {
    Repair repair =
        repair(draft, site.requirement().failuresToSurvive(site.nodeCount()), false, effort);
    return repair.isComplete ? Optional.of(repair.draft) : Optional.empty();
  }

  /** Makes each component that a failure leaves transparent, as far as the budget goes. */
  Draft shortenPaths(Draft draft, List<Integer> failed, Effort effort) {
    return repair(draft, List.of(failed), true, effort).draft;
  }

  private Repair repair(
      Draft start, List<List<Integer>> failures, boolean connectedOnly, Effort effort) {
    Queue<Stretches.Stretch> open =
        new PriorityQueue<>(Comparator.comparingInt(stretch -> -stretch.distance()));
    Draft draft = start;
    Stretches stretches = new Stretches(site, draft, effort);
    for (List<Integer> failed : failures) {
      stretches.farthest(failed, connectedOnly).ifPresent(open::add);
    }
    while (!open.isEmpty() && !effort.isOver()) {
      Stretches.Stretch old = open.remove();
      Optional<Stretches.Stretch> now = stretches.farthest(old.failed(), connectedOnly);
      now.ifPresent(open::add);
      if (now.isPresent() && now.get().distance() == old.distance()) {
        Optional<Link> link = remedy(stretches, now.get(), site.buildable(draft, effort));
        if (link.isEmpty()) {
          return new Repair(draft, false);
        }
        draft = draft.plus(link.get());
        stretches = new Stretches(site, draft, effort);
      }
    }
    return new Repair(draft, !effort.isOver());
  }

  // The paper may always link the pair itself. A list of candidates may need several links.
  private static Optional<Link> remedy(
      Stretches stretches, Stretches.Stretch stretch, List<Link> links) {
    return stretches.firstShortcut(stretch, links).or(() -> stretches.stepTowards(stretch, links));
  }
}
