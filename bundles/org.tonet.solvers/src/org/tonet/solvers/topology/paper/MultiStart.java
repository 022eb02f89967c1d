package org.tonet.solvers.topology.paper;

import java.util.List;
import java.util.Random;
import java.util.function.ToLongFunction;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Link;

/**
 * The baseline: spends the budget at random, again and again, and keeps the best valid result. Each
 * link starts at a node of the lowest degree, and short links between nodes of like degree are the
 * likeliest. A result costs a solve under the reach only if cheaper tests cannot dismiss it.
 *
 * <p>Algorithms 3 and 4 of Barbosa, de Sousa and Agra, "Evaluation and Design of Elastic Optical
 * Networks Resilient to Multiple Node Failures".
 */
final class MultiStart {
  private final Site site;
  private final Incumbent incumbent;
  private final CompactModel model;
  private final KnownFailures known;

  MultiStart(Site site, Oracles oracles, Incumbent incumbent) {
    this.site = site;
    this.incumbent = incumbent;
    model = new CompactModel(site, oracles);
    known = new KnownFailures(site.threat().weights());
  }

  void run(Draft start, int iterations, Effort effort) {
    Random random = new Random(effort.seed());
    for (int i = 0; i < iterations && !effort.isOver() && !incumbent.isOptimal(); i++) {
      Draft draft = generate(start, random, effort);
      long level = incumbent.value() + 1;
      if (model.keeps(draft, level, effort.quiet())
          && !known.breakLevel(site.network(draft), level, effort)) {
        // No link fits any more, so the validation only checks.
        new Validation(site)
            .meetRequirement(draft, effort)
            .flatMap(valid -> incumbent.offer(valid, effort))
            .ifPresent(worst -> known.add(worst.nodes()));
      }
    }
  }

  private Draft generate(Draft start, Random random, Effort effort) {
    Draft draft = start;
    List<Link> links = site.buildable(draft, effort);
    while (!links.isEmpty() && !effort.isOver()) {
      draft = draft.plus(draw(links, site.degrees(draft), random));
      links = site.buildable(draft, effort);
    }
    return draft;
  }

  private static Link draw(List<Link> links, int[] degrees, Random random) {
    ToLongFunction<Link> lowerDegree = link -> Math.min(degrees[link.from()], degrees[link.to()]);
    long lowest = links.stream().mapToLong(lowerDegree).min().orElseThrow();
    List<Link> eligible =
        links.stream().filter(link -> lowerDegree.applyAsLong(link) == lowest).toList();
    double ticket =
        random.nextDouble() * eligible.stream().mapToDouble(link -> odds(link, degrees)).sum();
    for (Link link : eligible) {
      ticket -= odds(link, degrees);
      if (ticket < 0) {
        return link;
      }
    }
    return eligible.get(eligible.size() - 1);
  }

  private static double odds(Link link, int[] degrees) {
    double length = (double) Math.max(1, link.length());
    return 1 / ((Math.abs(degrees[link.from()] - degrees[link.to()]) + 1) * length * length);
  }
}
