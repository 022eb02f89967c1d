package org.tonet.solvers.critical.memetic;

import java.util.PriorityQueue;
import java.util.SplittableRandom;

/**
 * Shrinks a failure that is too large, by bringing back the node that joins least until the size is
 * right (Addis, Aringhieri, Grosso and Hosteins, Hybrid Constructive Heuristics for the Critical
 * Node Problem). Costs are checked again only when they reach the head of the queue, and large
 * mergers are priced at the mean weight of a pair.
 */
final class Reinsertion {
  private static final long QUEUE_WORK = 120;
  private static final double NOISE = 0.3;
  // A cost that grew by less does not send a node back into the queue, as the largest component's
  // growth would otherwise do to all its neighbours at every step.
  private static final double TOLERANCE = 1.02;

  private record Offer(int node, long cost, double noise) implements Comparable<Offer> {
    @Override
    public int compareTo(Offer other) {
      return Double.compare((cost + 1) * noise, (other.cost + 1) * other.noise);
    }
  }

  private Reinsertion() {}

  /**
   * Takes fragments in which every node has failed to a failure out of the given nodes, unless the
   * meter stops it.
   */
  static void shrink(
      Instance instance,
      Fragments fragments,
      int[] nodes,
      int size,
      SplittableRandom random,
      Meter meter) {
    boolean[] failed = instance.flags(nodes);
    PriorityQueue<Offer> queue = new PriorityQueue<>();
    for (int node = 0; node < failed.length && !meter.isOver(); node++) {
      if (failed[node]) {
        int degree = instance.graph().neighbours(node).length;
        queue.add(new Offer(node, degree / 2, 1 + NOISE * random.nextDouble()));
        meter.spend(QUEUE_WORK);
      } else {
        fragments.restore(node);
        fragments.commit();
      }
    }
    Surroundings around = new Surroundings(instance, fragments, meter);

    double meanWeight = (double) instance.totalWeight() / CutNodes.pairs(failed.length);
    while (queue.size() > size && !meter.isOver()) {
      Offer offer = queue.remove();
      around.survey(offer.node());
      long cost =
          around.absorbedNodes() <= Surroundings.SMALL_MERGER
              ? around.cost()
              : (long) (meanWeight * around.joinedPairs());
      if (cost > TOLERANCE * offer.cost()) {
        queue.add(new Offer(offer.node(), cost, offer.noise()));
      } else {
        fragments.restore(offer.node());
        fragments.commit();
      }
      meter.spend(QUEUE_WORK);
    }
  }
}
