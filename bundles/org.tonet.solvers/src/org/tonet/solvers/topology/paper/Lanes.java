package org.tonet.solvers.topology.paper;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.tonet.solvers.Effort;
import org.tonet.solvers.Workers;

/** Runs one job per variant side by side, each on an even part of an effort. */
final class Lanes {
  private Lanes() {}

  static <T> List<T> run(int count, Effort effort, BiFunction<Integer, Effort, T> job) {
    // Work is dealt out beforehand, so that no lane's part depends on the pace of another.
    long work = effort.remainingWork() / count;
    List<Effort> parts =
        IntStream.range(0, count).mapToObj(i -> effort.atMost(work).quiet().onOneThread()).toList();
    return Workers.map(
        effort.threads(),
        count,
        lane -> {
          Effort part = parts.get(lane);
          int turnsLeft = 1 + (count - 1 - lane) / effort.threads();
          return job.apply(
              lane, part.isTimed() ? part.slice(part.remainingNanos() / turnsLeft) : part);
        });
  }
}
