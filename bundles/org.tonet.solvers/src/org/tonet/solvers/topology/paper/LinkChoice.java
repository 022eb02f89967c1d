package org.tonet.solvers.topology.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;
import org.tonet.solvers.PairWeights;
import org.tonet.solvers.critical.Failure;
import org.tonet.solvers.graph.Adjacency;
import org.tonet.solvers.graph.Components;

/**
 * The next link of the greedy search: lines 9 to 11 of Algorithm 2, and 9 to 24 of Algorithm 4. A
 * link scores for each of the worst failures whose components it joins, the more the worse the
 * failure is, and the highest score for its cost wins. With one failure, that is the cheapest link
 * between two components. It costs O(candidates) per failure.
 */
record LinkChoice(Site site, Variant variant) {
  private static final long WORK_PER_SCORE = 10;

  /** Empty when none of the links joins components of the worst failure. */
  Optional<Link> choose(Draft draft, List<Failure> worstFirst, List<Link> links, Effort effort) {
    Components components = new Components(new Adjacency(site.network(draft)));
    long least = worstFirst.get(0).value();
    double[] scores = new double[links.size()];
    for (Failure failure : worstFirst) {
      if (failure.value() > least && variant.heedsOnlyTheWorst()) {
        break;
      }
      components.find(site.flags(failure.nodes()));
      int[] joining = joining(links, components);
      if (joining.length == 0 && failure.equals(worstFirst.get(0))) {
        return Optional.empty();
      }
      for (int i : joining) {
        scores[i] += failure.value() == least ? 1 : (double) least / failure.value();
      }
      effort.spend(WORK_PER_SCORE * (links.size() + site.threat().weights().demands().size()));
    }
    return Optional.of(best(links, scores, site.degrees(draft)));
  }

  // Under traffic, a link that brings some of it back goes before one that merely connects.
  private int[] joining(List<Link> links, Components components) {
    int[] joining =
        IntStream.range(0, links.size())
            .filter(i -> gap(links.get(i).from(), links.get(i).to(), components) >= 0)
            .toArray();
    PairWeights weights = site.threat().weights();
    if (weights.base() > 0) {
      return joining;
    }
    Set<Long> costlyGaps =
        weights.demands().stream()
            .filter(demand -> demand.weight() > 0)
            .map(demand -> gap(demand.from(), demand.to(), components))
            .collect(Collectors.toSet());
    int[] restoring =
        Arrays.stream(joining)
            .filter(
                i -> costlyGaps.contains(gap(links.get(i).from(), links.get(i).to(), components)))
            .toArray();
    return restoring.length > 0 ? restoring : joining;
  }

  /** Names the pair of components of two nodes; negative if they share one or one has failed. */
  private static long gap(int one, int other, Components components) {
    long low = Math.min(components.labelOf(one), components.labelOf(other));
    long high = Math.max(components.labelOf(one), components.labelOf(other));
    return low == Components.NONE || low == high ? -1 : low * components.count() + high;
  }

  private Link best(List<Link> links, double[] scores, int[] degrees) {
    int best = 0;
    double bestMerit = 0;
    for (int i = 0; i < scores.length; i++) {
      Link link = links.get(i);
      double factor = variant.weighsDegrees() ? degrees[link.from()] + degrees[link.to()] : 1;
      // A cost of zero would hide the score.
      double merit = scores[i] / Math.max(0.5, factor * (double) link.length());
      if (merit > bestMerit) {
        best = i;
        bestMerit = merit;
      }
    }
    return links.get(best);
  }
}
