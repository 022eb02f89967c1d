package org.tonet.solvers.critical.memetic;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Simulated annealing on connectivity. The number of failed nodes floats: each has a {@link Price},
 * which leads the number to the threat's. The temperature is a fraction of that price, so one
 * schedule fits all graphs and weights.
 *
 * <p>A move fails a node, restores one, or shifts a border: it restores a node and fails its
 * neighbours in one group. Most moves are refused on an estimate that costs only the node's degree.
 * The estimates know no demands, so with demands moves are made, weighed and undone.
 */
final class Annealer {
  private static final double COLD = 0.02;
  private static final double QUENCH = 0.1;
  // The part of a run in which the number of failed nodes is led to the threat's.
  private static final double APPROACH = 0.6;
  private static final int WORK_PER_REFRESH = 8;
  // A failure looks for pieces this much larger than expected, as the cut nodes' figures age.
  private static final int PIECE_SLACK = 3;
  private static final int BLIND_ODDS = 16;
  private static final int MOST_LINKS_SHIFTED_BLINDLY = 3;
  private static final int SWEEP = 64;
  private static final long STEP_WORK = 35;
  // Quantiles of the exponential distribution, as a logarithm per move would cost too much.
  private static final double[] EXPONENTIAL =
      IntStream.range(0, 1 << 12)
          .mapToDouble(i -> -StrictMath.log((i + 0.5) / (1 << 12)))
          .toArray();

  private final Instance instance;
  private final Fragments fragments;
  private final NodeSet failed;
  private final CutNodes cuts;
  private final Surroundings around;
  private final SplittableRandom random;
  private final Meter meter;

  private final boolean isUniform;
  private final long base;
  private final Price price;
  private int[] best = {};
  private long bestValue = Long.MAX_VALUE;

  private double temperature;

  Annealer(Instance instance, Fragments fragments, SplittableRandom random, Meter meter) {
    this.instance = instance;
    this.fragments = fragments;
    this.random = random;
    this.meter = meter;
    failed = fragments.failed();
    cuts = new CutNodes(instance.graph(), fragments, meter);
    around = new Surroundings(instance, fragments, meter);

    isUniform = instance.weights().isUniform();
    base = instance.weights().base();
    price = new Price(fragments.value(), instance.failures());
  }

  /**
   * Cools until the meter is over.
   *
   * @param heat the first temperature, as a fraction of the price
   * @return the best set, which may have too few nodes
   */
  int[] run(double heat) {
    int surplus = failed.size() - instance.failures();
    record();
    while (!meter.isOver() && bestValue > 0) {
      cuts.refresh();
      record();
      double progress = meter.progress();
      price.aimAt(instance.failures() + (int) (surplus * Math.max(0, 1 - progress / APPROACH)));
      long nextRefresh = meter.spent() + WORK_PER_REFRESH * cuts.work();
      while (meter.spent() < nextRefresh && !meter.isOver()) {
        temperature = cooled(heat, progress) * price.level();
        long before = meter.spent();
        sweep();
        price.steer(failed.size(), (double) (meter.spent() - before) / meter.allowance());
      }
    }
    return best;
  }

  /** Falls evenly, and at last to nothing, for the differences far smaller than the price. */
  private static double cooled(double heat, double progress) {
    double quench = Math.min(1, (1 - progress) / QUENCH);
    return (heat + (COLD - heat) * progress) * quench * quench * quench * quench;
  }

  private void sweep() {
    int[] exposed = instance.exposed();
    for (int step = 0; step < SWEEP && !meter.isOver(); step++) {
      tryFailing(exposed[below(exposed.length)]);
      if (failed.size() > 0) {
        tryRestoring(failed.get(below(failed.size())));
      }
      meter.spend(STEP_WORK);
    }
  }

  private void tryFailing(int node) {
    int group = fragments.groupOf(node);
    if (group == Fragments.FAILED) {
      return;
    }
    double allowed = luck() - priceOf(1);
    long gain = lostPairs(fragments.size(group), 1 + cuts.cutOff(node)) - cuts.pairsCutOff(node);
    if (!isUniform || -base * gain <= allowed) {
      long before = fragments.value();
      fail(node);
      if (!conclude(before + allowed)) {
        cuts.note(node, 0, 0);
      }
    }
  }

  private void tryRestoring(int node) {
    around.survey(node);
    double luck = luck();
    if (isAffordable() && around.cost() <= luck - priceOf(-1)) {
      restore(node, Double.POSITIVE_INFINITY);
    } else if (around.survivorCount() > 0) {
      int neighbour = around.survivor(below(around.survivorCount()));
      if (below(BLIND_ODDS) == 0) {
        trySwapping(node, neighbour, luck);
      } else {
        tryShifting(node, fragments.groupOf(neighbour), luck);
      }
    }
  }

  /** Swaps with a survivor one or two links away, whatever the estimates say. */
  private void trySwapping(int node, int neighbour, double luck) {
    int[] further = instance.graph().neighbours(neighbour);
    int other = further[below(further.length)];
    if (fragments.groupOf(other) == Fragments.FAILED) {
      other = neighbour;
    }
    if (instance.canFail(other)) {
      long before = fragments.value();
      fail(other);
      around.survey(node);
      restore(node, before + luck);
    }
  }

  private void tryShifting(int node, int group, double luck) {
    double allowed = luck - priceOf(around.linksTo(group) - 1);
    if (!isWorthShifting(group, allowed)) {
      return;
    }
    long before = fragments.value();
    // A failure may move a later neighbour to a new group. That one stays, and joins the node.
    int count = failed.size();
    for (int i = 0; i < around.survivorCount(); i++) {
      int neighbour = around.survivor(i);
      if (fragments.groupOf(neighbour) == group && instance.canFail(neighbour)) {
        fail(neighbour);
      }
    }
    around.survey(node);
    restore(node, before + luck - price.between(count, failed.size() - 1));
  }

  private boolean isWorthShifting(int group, double allowed) {
    if (!isUniform) {
      return around.linksTo(group) <= MOST_LINKS_SHIFTED_BLINDLY;
    }
    int size = fragments.size(group);
    int lost = 0;
    long change = around.joinedPairsWithout(size);
    for (int i = 0; i < around.survivorCount(); i++) {
      int neighbour = around.survivor(i);
      if (fragments.groupOf(neighbour) == group) {
        lost += 1 + cuts.cutOff(neighbour);
        change += cuts.pairsCutOff(neighbour);
      }
    }
    meter.spend(3L * around.survivorCount());
    return base * (change - lostPairs(size, lost)) <= allowed;
  }

  private void fail(int node) {
    fragments.fail(node, cuts.cutOff(node) + PIECE_SLACK);
  }

  /** Ends a move by restoring the surveyed node, or undoes it if the value would pass the limit. */
  private void restore(int node, double limit) {
    if (isUniform ? fragments.value() + around.cost() > limit : !isAffordable()) {
      fragments.undo();
      return;
    }
    fragments.restore(node);
    if (conclude(limit)) {
      around.noteIn(cuts);
    }
  }

  /** With demands, only a merger's making tells its cost. So the larger, the rarer its trials. */
  private boolean isAffordable() {
    return isUniform || below(around.absorbedNodes() + 1) <= Surroundings.SMALL_MERGER;
  }

  private boolean conclude(double limit) {
    if (fragments.value() > limit) {
      fragments.undo();
      return false;
    }
    fragments.commit();
    record();
    return true;
  }

  private void record() {
    if (failed.size() <= instance.failures() && fragments.value() < bestValue) {
      best = failed.toArray();
      bestValue = fragments.value();
      meter.spend(best.length / 4);
    }
  }

  private double priceOf(int moreFailures) {
    return price.between(failed.size(), failed.size() + moreFailures);
  }

  private static long lostPairs(int size, int lostNodes) {
    return CutNodes.pairs(size) - CutNodes.pairs(Math.max(0, size - lostNodes));
  }

  /** By how much the next move may be worse. */
  private double luck() {
    return temperature * EXPONENTIAL[below(EXPONENTIAL.length)];
  }

  // Cheaper than nextInt(bound), which divides.
  private int below(int bound) {
    return (int) (((random.nextLong() >>> Integer.SIZE) * bound) >>> Integer.SIZE);
  }
}
