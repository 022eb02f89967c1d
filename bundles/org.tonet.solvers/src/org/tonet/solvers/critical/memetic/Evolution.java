package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/**
 * The memetic frame of the search on connectivity. A child starts from the nodes of both parents,
 * sheds the least useful, and is annealed. Every generation has fewer members, and more effort for
 * each, than the one before: many short runs find out which regions to cut apart, and a few long
 * ones straighten the cuts. Between generations the best members trade nodes. If effort is left at
 * the end, it all starts anew.
 */
final class Evolution {
  private static final int GENERATIONS = 8;
  private static final int LAST_GENERATION_WEIGHT = 3;
  private static final int LARGEST_POPULATION = 64;
  private static final int MIXINGS = 3;
  private static final double MIXING_SHARE = 0.2;
  private static final double LISTING_SHARE = 0.1;

  // The shortest and the longest annealing that is worth its work.
  private static final int LEAST_PER_NODE = 30_000;
  private static final int LEAST_PER_LINK = 1000;
  private static final int MOST_PER_ELEMENT = 1_000_000;

  private static final double HOT = 0.27;
  private static final double WARM = 0.14;
  private static final double COOL = 0.03;

  // A run that starts with too many failed nodes tends to break the whole graph up. One with too
  // few keeps a dense core whole and trims it. Which is better depends on the graph, so it evolves.
  private static final double[] SURPLUSES = {-0.3, 0.3, 0.1, 0, 0.2};
  private static final double MUTATION = 0.4;

  private record Member(Failure failure, double surplus) {}

  private final Instance instance;
  private final Ranking ranking;
  private final Failure fallback;

  /** Ranks a first failure, the best linked nodes, even when the effort is over. */
  Evolution(Instance instance, Ranking ranking, Effort effort) {
    this.instance = instance;
    this.ranking = ranking;
    Meter meter = new Meter(effort);
    fallback = rank(instance.completed(), meter);
    meter.settle();
  }

  void run(Effort effort, SplittableRandom random) {
    RunnersUp runnersUp = new RunnersUp(instance, ranking);
    while (instance.hasChoice() && canGoOn(effort)) {
      if (instance.count() == 1) {
        evolve(effort, random);
      } else {
        evolve(effort.share(1 - LISTING_SHARE), random);
        runnersUp.search(effort);
      }
    }
  }

  private boolean canGoOn(Effort effort) {
    return !effort.isOver() && !ranking.isPerfect();
  }

  private void evolve(Effort effort, SplittableRandom random) {
    double shortest =
        (double) LEAST_PER_NODE * instance.nodeCount()
            + (double) LEAST_PER_LINK * instance.graph().linkCount();
    double runs = Generation.room(effort) / shortest;
    int fewest = Generation.size(effort, 1);
    int generations = (int) Math.max(1, Math.min(GENERATIONS, runs / (2 * fewest)));
    double founders = Math.max(fewest, Math.min(LARGEST_POPULATION, runs / generations));
    List<Member> population = List.of();
    for (int left = generations; left > 0 && canGoOn(effort); left--) {
      double youth = (left - 1.0) / Math.max(1, generations - 1);
      int size = Generation.size(effort, (int) (fewest * StrictMath.pow(founders / fewest, youth)));
      Effort share = effort.share(left == 1 ? 1 : 1.0 / (left - 1 + LAST_GENERATION_WEIGHT));
      population = next(population, size, share.share(1 - MIXING_SHARE), random);
      for (int rounds = MIXINGS; rounds > 0 && canGoOn(share); rounds--) {
        population = mixed(population, size, share.share(1.0 / rounds), random);
      }
    }
  }

  /** The parents and their children, the best first. */
  private List<Member> next(
      List<Member> population, int size, Effort effort, SplittableRandom random) {
    List<Member> parents = population.subList(0, Math.min(size, population.size()));
    List<Member> children =
        Generation.run(
            effort,
            size,
            MOST_PER_ELEMENT * instance.size(),
            random,
            (index, own, meter) -> breed(parents, index, own, meter));
    return ranked(Stream.concat(parents.stream(), children.stream()));
  }

  /**
   * Gives each of the best members the useful nodes of another, in a run too short and cool to
   * reshape it. The outcome can replace only that member, which keeps the population diverse.
   */
  private List<Member> mixed(
      List<Member> population, int size, Effort effort, SplittableRandom random) {
    List<Member> leaders =
        Generation.run(
            effort,
            size,
            MOST_PER_ELEMENT * instance.size() / 10,
            random,
            (index, own, meter) -> {
              Member old = population.get(index % population.size());
              Failure mix = raise(withPartner(population, index, own), 0, COOL, own, meter);
              return mix.value() < old.failure().value() ? new Member(mix, old.surplus()) : old;
            });
    return ranked(Stream.concat(leaders.stream(), population.stream().skip(size)));
  }

  private Member breed(List<Member> parents, int index, SplittableRandom random, Meter meter) {
    int[] nodes = instance.exposed();
    double surplus = SURPLUSES[index % SURPLUSES.length];
    if (parents.size() > 1) {
      nodes = withPartner(parents, index, random);
      surplus =
          random.nextDouble() < MUTATION
              ? SURPLUSES[random.nextInt(SURPLUSES.length)]
              : parents.get(index % parents.size()).surplus();
    }
    return new Member(raise(nodes, surplus, index % 2 == 0 ? HOT : WARM, random, meter), surplus);
  }

  /** The nodes of one member and of a random other one. Some may come twice. */
  private static int[] withPartner(List<Member> members, int index, SplittableRandom random) {
    int partner = index + 1 + random.nextInt(Math.max(1, members.size() - 1));
    return IntStream.of(index, partner)
        .flatMap(i -> Arrays.stream(members.get(i % members.size()).failure().nodeArray()))
        .toArray();
  }

  private static List<Member> ranked(Stream<Member> members) {
    Set<Failure> seen = new HashSet<>();
    return members
        .filter(member -> seen.add(member.failure()))
        .sorted(Comparator.comparing(Member::failure, Ranking.ORDER))
        .toList();
  }

  private Failure raise(
      int[] nodes, double surplus, double heat, SplittableRandom random, Meter meter) {
    if (meter.isOver()) {
      return fallback;
    }
    Fragments fragments = new Fragments(instance, meter);
    int size = (int) Math.round(instance.failures() * (1 + surplus));
    Reinsertion.shrink(instance, fragments, nodes, size, random, meter);
    int[] best = new Annealer(instance, fragments, random, meter).run(heat);
    return best.length == 0 ? fallback : rank(instance.completed(best), meter);
  }

  private Failure rank(int[] nodes, Meter meter) {
    Failure failure = Failure.of(nodes, Fragments.after(instance, nodes, meter).value());
    ranking.add(failure);
    return failure;
  }
}
