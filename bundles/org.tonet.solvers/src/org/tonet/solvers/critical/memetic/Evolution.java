package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.critical.Failure;

/** The memetic frame of the search on connectivity. */
final class Evolution {
  private static final int POPULATION = 4;
  private static final double HOT = 0.25;
  private static final double WARM = 0.12;
  private static final double LISTING_SHARE = 0.1;
  private static final int WORK_PER_ELEMENT = 1000000;
  private static final int GENERATIONS = 3;

  private final Instance instance;
  private final Ranking ranking;

  Evolution(Instance instance, Ranking ranking) {
    this.instance = instance;
    this.ranking = ranking;
  }

  /** Adds at least one failure to the ranking, even when the effort is over from the start. */
  void run(Effort effort, SplittableRandom random) {
    Meter meter = new Meter(effort);
    ranking.add(exact(instance.completed(), meter));
    meter.settle();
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
    List<Failure> population = List.of();
    int size = Generation.size(effort, POPULATION);
    long longest = WORK_PER_ELEMENT * instance.size();
    for (int left = GENERATIONS; left > 0 && canGoOn(effort); left--) {
      List<Failure> parents = population;
      List<Failure> children =
          Generation.run(
              effort.share(1.0 / left),
              size,
              longest,
              random,
              (index, own, meter) -> breed(parents, index, own, meter));
      population =
          Stream.concat(parents.stream(), children.stream())
              .distinct()
              .sorted(Ranking.ORDER)
              .limit(size)
              .toList();
    }
  }

  private Failure breed(List<Failure> parents, int index, SplittableRandom random, Meter meter) {
    int[] nodes = instance.exposed();
    if (parents.size() > 1) {
      int mother = index % parents.size();
      int father = (mother + 1 + random.nextInt(parents.size() - 1)) % parents.size();
      nodes =
          IntStream.concat(
                  Arrays.stream(parents.get(mother).nodeArray()),
                  Arrays.stream(parents.get(father).nodeArray()))
              .toArray();
    }
    Fragments fragments = new Fragments(instance, meter);
    long price = Reinsertion.shrink(instance, fragments, nodes, random, meter);
    int[] found =
        new Annealer(instance, fragments, random, meter)
            .run(price, parents.size() > 1 ? WARM : HOT);
    Failure child = exact(instance.completed(found), meter);
    ranking.add(child);
    return child;
  }

  private Failure exact(int[] nodes, Meter meter) {
    return Failure.of(nodes, Fragments.after(instance, nodes, meter).value());
  }
}
