package org.tonet.solvers.critical.memetic;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.tonet.solvers.graph.ShortestPaths;

/**
 * How much weight crosses each node on shortest paths, as a fading sum over random sources. Paths
 * near the reach count most, as the least detour breaks them.
 */
final class Loads {
  private static final long NODE_WORK = 15;
  private static final long DRAW_WORK = 40;
  private static final double RESCALE_AT = 1e100;

  private final Instance instance;
  private final ReachProbe probe;
  private final SplittableRandom random;
  private final Meter meter;
  private final int[] sources;
  private final int tautness;
  private final double[] load;
  private final double[] carried;
  // Later sources count for more, which fades the earlier ones without touching them.
  private double emphasis = 1;

  Loads(Instance instance, SplittableRandom random, Meter meter) {
    this.instance = instance;
    this.random = random;
    this.meter = meter;
    probe = new ReachProbe(instance, meter);
    sources = IntStream.range(0, instance.nodeCount()).filter(instance::hasWeight).toArray();
    tautness = random.nextInt(4);
    load = new double[instance.nodeCount()];
    carried = new double[load.length];
    meter.spend(NODE_WORK * load.length);
  }

  /** Adds one source's paths, and fades the rest so that about the latest so many sources count. */
  void observe(boolean[] failed, int memory) {
    int source = sources[random.nextInt(sources.length)];
    meter.spend(DRAW_WORK);
    if (failed[source]) {
      return;
    }
    probe.served(source, failed);
    fade(memory);
    ShortestPaths paths = probe.paths();
    int[] partners = instance.demands().partners(source);
    for (int i = 0; i < partners.length; i++) {
      carry(partners[i], instance.demands().weights(source)[i]);
    }
    for (int i = probe.reached() - 1; i > 0; i--) {
      int node = paths.reached(i);
      carry(node, instance.weights().base());
      carried[paths.previous(node)] += carried[node];
      // A path weighs in full at its middle, else each source's neighbours would stand out.
      load[node] += emphasis * carried[node] * Math.min(1, (double) i * memory / probe.reached());
      carried[node] = 0;
    }
    carried[source] = 0;
    meter.spend(NODE_WORK * (probe.reached() + partners.length));
  }

  /** The most loaded of so many random exposed survivors, or -1 if no draw met one. */
  int heaviest(boolean[] failed, int draws) {
    int[] exposed = instance.exposed();
    int best = -1;
    for (int i = 0; i < draws; i++) {
      int node = exposed[random.nextInt(exposed.length)];
      if (!failed[node] && (best < 0 || load[node] > load[best])) {
        best = node;
      }
    }
    meter.spend(8L * draws);
    return best;
  }

  private void carry(int target, long weight) {
    int distance = probe.paths().distance(target);
    if (distance != ShortestPaths.FAR) {
      double length = (distance + 1.0) / (instance.graph().limit() + 1.0);
      double share = weight;
      for (int i = 0; i < tautness; i++) {
        share *= length;
      }
      carried[target] += share;
    }
  }

  private void fade(int memory) {
    emphasis *= 1 + 1.0 / memory;
    if (emphasis > RESCALE_AT) {
      Arrays.setAll(load, node -> load[node] / emphasis);
      emphasis = 1;
    }
  }
}
