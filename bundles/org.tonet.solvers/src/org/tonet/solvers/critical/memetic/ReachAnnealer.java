package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.tonet.solvers.critical.Failure;

/**
 * Simulated annealing under the reach. A swap moves a failed node a step, or next to another failed
 * node, which builds walls that paths must go round, or to where shortest paths crowd.
 */
final class ReachAnnealer {
  private static final double HEAT = 0.06;
  private static final double BUILDING_SHARE = 0.2;
  private static final int MEMORY = 64;
  private static final int LEAST_SAMPLE = 32;
  private static final int FULL_TRIALS_PER_FAILURE = 50;
  private static final long STEP_WORK = 200;
  // Values here are relative to the start. This keeps them above zero.
  private static final long START_VALUE = Long.MAX_VALUE / 2;

  private final Instance instance;
  private final SplittableRandom random;
  private final Meter meter;
  private final Loads loads;

  ReachAnnealer(Instance instance, SplittableRandom random, Meter meter) {
    this.instance = instance;
    this.random = random;
    this.meter = meter;
    loads = new Loads(instance, random, meter);
  }

  /**
   * Completes the given nodes to a failure, and cools until the meter is over.
   *
   * @param searches about how many single-source searches the meter allows
   * @return the best sets first, with values that only compare them with each other
   */
  List<Failure> run(int[] start, long searches) {
    SwapTrials trials = new SwapTrials(instance, build(start), random, meter);
    long affordable = searches / FULL_TRIALS_PER_FAILURE / instance.failures();
    int sample = (int) Math.min(instance.nodeCount(), Math.max(LEAST_SAMPLE, affordable));
    NodeSet failed = trials.failed();
    Shortlist shortlist = new Shortlist(instance.count());
    long value = START_VALUE;
    shortlist.offer(failed, value);
    double usualRise = 0;
    while (!meter.isOver()) {
      meter.spend(STEP_WORK);
      int restored = failed.get(random.nextInt(failed.size()));
      int struck = propose(trials, restored);
      if (struck >= 0 && instance.canFail(struck) && !trials.flags()[struck]) {
        double temperature = HEAT * usualRise * (1 - meter.progress());
        double allowed = -temperature * StrictMath.log(1 - random.nextDouble());
        double rise = trials.attempt(restored, struck, allowed, sample);
        if (rise <= allowed) {
          value += Math.round(rise);
          shortlist.offer(failed, value);
        } else if (Double.isFinite(rise)) {
          shortlist.offerSwapped(failed, restored, struck, value + (long) Math.ceil(rise));
        }
        usualRise += (Math.abs(rise) - usualRise) / MEMORY;
      }
    }
    return shortlist.failures();
  }

  /** Fails the most loaded node, again and again. */
  private int[] build(int[] start) {
    boolean[] failed = instance.flags(start);
    int[] nodes = Arrays.copyOf(start, instance.failures());
    int count = start.length;
    int observed = 0;
    while (count < nodes.length && !meter.isOver()) {
      loads.observe(failed, MEMORY / 4);
      boolean isDue = meter.progress() > BUILDING_SHARE * (count + 1) / nodes.length;
      if (++observed >= MEMORY || isDue) {
        int node = loads.heaviest(failed, 2 * failed.length);
        if (node >= 0) {
          failed[node] = true;
          nodes[count++] = node;
          observed = 0;
        }
      }
    }
    return instance.completed(Arrays.copyOf(nodes, count));
  }

  private int propose(SwapTrials trials, int restored) {
    NodeSet failed = trials.failed();
    return switch (random.nextInt(3)) {
      case 0 -> near(restored);
      case 1 -> near(failed.get(random.nextInt(failed.size())));
      default -> {
        loads.observe(trials.flags(), MEMORY);
        // From one draw, which is blind, to as many as there are nodes.
        double draws = StrictMath.pow(instance.nodeCount(), random.nextDouble());
        yield loads.heaviest(trials.flags(), (int) draws);
      }
    };
  }

  private int near(int start) {
    int node = start;
    for (int steps = 1 + random.nextInt(2); steps > 0; steps--) {
      int[] neighbours = instance.graph().neighbours(node);
      node = neighbours.length == 0 ? node : neighbours[random.nextInt(neighbours.length)];
    }
    return node;
  }
}
