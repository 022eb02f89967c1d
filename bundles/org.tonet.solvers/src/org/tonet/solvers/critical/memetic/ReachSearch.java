package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Monitor;
import org.tonet.solvers.critical.Failure;

/**
 * The search under a reach. It takes failures that disconnect well as seeds, and then anneals in
 * rounds: from those, from nothing, and from all or most of the best so far. Each round keeps back
 * enough effort to count its results exactly, since only counted failures are ever reported.
 */
final class ReachSearch {
  private static final double SEED_SHARE = 0.2;

  private static final int ROUNDS = 3;
  private static final double COUNTING_SHARE = 0.25;
  private static final double MARGIN = 1.5;
  private static final int COUNTS_PER_FAILURE = 200;

  private final Instance instance;
  private final Ranking ranking;
  private final Effort effort;
  private final SplittableRandom random;
  private final ReachCounter counter;
  private int started;

  ReachSearch(Instance instance, Ranking ranking, Effort effort, SplittableRandom random) {
    this.instance = instance;
    this.ranking = ranking;
    this.effort = effort;
    this.random = random;
    counter = new ReachCounter(instance, effort);
  }

  void run() {
    Ranking connectivity = new Ranking(instance.count(), Monitor.NONE);
    new Evolution(instance, connectivity, effort).run(effort.share(SEED_SHARE), random);
    List<Failure> seeds = connectivity.failures();
    ranking.add(counter.insist(seeds.get(0).nodeArray()));
    int rounds = ROUNDS;
    while (instance.hasChoice() && canGoOn()) {
      int affordable = (int) (COUNTING_SHARE / counter.share());
      round(seeds, 1.0 / Math.max(1, Math.min(rounds--, affordable)));
    }
  }

  private boolean canGoOn() {
    return !effort.isOver() && !ranking.isPerfect() && MARGIN * counter.share() < 1;
  }

  private void round(List<Failure> seeds, double share) {
    int jobs = Generation.size(effort, 1);
    double affordable = COUNTING_SHARE * share / counter.share();
    int counts = (int) Math.max(1, Math.min(affordable, (double) jobs * instance.count()));
    List<int[]> starts = Stream.generate(() -> nextStart(seeds)).limit(jobs).toList();
    long countWork = Math.max(counter.work(), instance.size());
    List<List<Failure>> found =
        Generation.run(
            effort.share(share - MARGIN * counts * counter.share()),
            jobs,
            (long) ((double) COUNTS_PER_FAILURE * instance.failures() * countWork),
            random,
            (index, own, meter) ->
                new ReachAnnealer(instance, own, meter)
                    .run(
                        starts.get(index), meter.allowance() / (countWork / instance.nodeCount())));
    for (int[] nodes : mostPromising(unranked(found), counts)) {
      counter.attempt(nodes).ifPresent(ranking::add);
    }
  }

  /** Leaves out what needs no counting, and the jobs that found nothing else. */
  private List<List<Failure>> unranked(List<List<Failure>> found) {
    Set<List<Integer>> known =
        ranking.failures().stream()
            .map(Failure::nodes)
            .collect(Collectors.toCollection(HashSet::new));
    return found.stream()
        .map(list -> list.stream().filter(failure -> known.add(failure.nodes())).toList())
        .filter(list -> !list.isEmpty())
        .toList();
  }

  /** The leaders of the jobs, then their runners-up, and so on. */
  private List<int[]> mostPromising(List<List<Failure>> found, int limit) {
    Stream<Failure> ordered;
    if (limit < found.size()) {
      ordered =
          found.stream()
              .map(list -> list.get(0).nodeArray())
              .map(nodes -> Failure.of(nodes, counter.estimate(nodes)))
              .sorted(Ranking.ORDER);
    } else {
      ordered =
          IntStream.range(0, found.stream().mapToInt(List::size).max().orElse(0))
              .boxed()
              .flatMap(place -> found.stream().flatMap(list -> list.stream().skip(place).limit(1)));
    }
    return ordered.limit(limit).map(Failure::nodeArray).toList();
  }

  /** Every other job goes on from the best. The rest look elsewhere. */
  private int[] nextStart(List<Failure> seeds) {
    int turn = started++;
    int[] best = ranking.failures().get(0).nodeArray();
    if (turn % 2 == 0) {
      return turn % 8 == 6 ? seeds.get(random.nextInt(seeds.size())).nodeArray() : best;
    }
    return turn % 4 == 1
        ? new int[0]
        : Arrays.stream(best).filter(node -> random.nextInt(4) > 0).toArray();
  }
}
